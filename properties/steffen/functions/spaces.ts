// The spaces W_(i,j) of (23) and (24), through the energy that they hold of a function and the functions that span them.
import { dot, maxAbs, maxDifference, sum, tabulate } from '../../../src/arrays.js';
import { cascade } from '../../../src/functions/cascade.js';
import { multiply } from '../../../src/linalg/arithmetic.js';
import { spectralRadius } from '../../../src/linalg/eigenvalues.js';
import { build, columnVector } from '../../../src/linalg/matrix.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { energiesAt } from './energies.js';
import { banksWithSteps, waveletBanks } from './inputs.js';

const COARSE_LEVELS = 3;

/**
 * Fine levels: once a function is narrower than a step, each level misses 1 / M of what the last one missed. Coarse
 * levels: the inner products of the unit box with the scaling functions of level -j are T^j times those of level 0, with
 * T(k, l) = h(M k - l). So both limits of (23) follow from a few levels.
 */
export const nestedSpaces = theorem({
  id: 'steffen.nested-spaces',
  source: steffen('(23)'),
  statement:
    'The energy that the scaling functions of level j hold of a function grows with j. It tends to all of it at fine levels, and to zero at coarse ones.',
  generator: banksWithSteps,
  cost: 2,
  subject: { cascade },
  async measure({ bank, steps }, { cascade }) {
    const { dilation: bands, analysis } = bank;
    const functions = await cascade(bank, { levels: COARSE_LEVELS });
    const held = (level: number, of = steps) => energiesAt(functions, bands, of, level).scaling;
    const energy = dot(steps, steps);
    const width = Math.round(functions.scaling.length * functions.step);
    const fine = Math.ceil(Math.log(width) / Math.log(bands));
    const all = tabulate(COARSE_LEVELS + fine + 2, (k) => held(k - COARSE_LEVELS));
    const [missed, missedNext] = all.slice(-2).map((value) => energy - value);

    const coarsening = build(width, width, (k, l) => analysis[0][bands * k - l] ?? 0);
    const cells = bands ** COARSE_LEVELS;
    let products = columnVector(
      tabulate(width, (k) => sum(functions.scaling.slice(k * cells, (k + 1) * cells)) / cells),
    );
    const coarse = tabulate(COARSE_LEVELS, (j) => {
      products = multiply(coarsening, products);
      return dot(products.re, products.re) - held(-1 - j, [1]);
    });
    const size = functions.scaling.length + 4 * analysis[0].length;
    const falls = all.slice(1).map((value, k) => Math.max(0, all[k] - value));
    return [
      { name: 'a fall in the energy from one level to the next', value: maxAbs(falls) / (energy || 1), size },
      {
        name: 'what a fine level misses, less 1 / M of the last',
        value: (missedNext - missed / bands) / (energy || 1),
        size,
      },
      { name: 'the energy of a coarse level against T^j', value: maxAbs(coarse), size },
      exactly('the powers of T tend to zero', spectralRadius(coarsening) < 1, true),
    ];
  },
});

/**
 * (17) and (19) put the coarse spaces in the fine one. This is the converse. The M expansions are a paraunitary matrix
 * acting on the M cosets of the fine shifts, which is invertible, so the sum is direct.
 */
export const directSum = theorem({
  id: 'steffen.direct-sum',
  source: steffen('(24)'),
  statement:
    'Each scaling function of level 1 is a sum of scaling functions and wavelets of level 0: sqrt(M) psi_0(M t - n) is the sum of h_i(n - M k) psi_i(t - k).',
  generator: waveletBanks,
  subject: { cascade },
  async measure(bank, { cascade }) {
    const { dilation: bands, analysis } = bank;
    const [{ scaling: narrow }, { scaling, wavelets }] = [
      await cascade(bank, { levels: 1 }),
      await cascade(bank, { levels: 2 }),
    ];
    const cells = bands ** 2;
    const reach = Math.ceil(Math.max(...analysis.map(({ length }) => length)) / bands);
    const times = tabulate(reach * cells + scaling.length, (m) => m - reach * cells);
    return tabulate(bands, (n) => {
      const expanded = times.map((m) =>
        sum(
          [scaling, ...wavelets].flatMap((means, i) =>
            tabulate(reach, (k) => (analysis[i][n + bands * k] ?? 0) * (means[m + k * cells] ?? 0)),
          ),
        ),
      );
      const expected = times.map((m) => Math.sqrt(bands) * (narrow[m - n * bands] ?? 0));
      const value = maxDifference(expanded, expected) / maxAbs(expected);
      return { name: 'a fine scaling function less its expansion', value, size: 2 * reach * bands };
    });
  },
});
