// The transform of the scaling function on whole periods: its sum over them, and one on which it has no zero.
import * as fc from 'fast-check';
import { unitaryFilters } from '../../../generators/families.js';
import { frameCases } from '../../../generators/frames.js';
import { real } from '../../../generators/real.js';
import { sum, tabulate } from '../../../src/arrays.js';
import { congruentSet } from '../../../src/functions/congruent-set.js';
import { lawtonMatrix } from '../../../src/functions/lawton.js';
import { powerAt } from '../../../src/functions/scaling-filter.js';
import { scalingSpectrum } from '../../../src/functions/spectrum.js';
import { matrixPower, multiply } from '../../../src/linalg/arithmetic.js';
import { modulus } from '../../../src/linalg/complex.js';
import { build } from '../../../src/linalg/matrix.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { productRounding } from './fourier.js';
import { minimalRegular } from './inputs.js';

const LEAST_TERMS = 100;

const scalingFilters = fc.oneof(
  minimalRegular.map((parameters) => ({ bands: parameters.bands, taps: regularFilter(parameters) })),
  unitaryFilters({ taps: { min: 6, max: 12 }, order: { min: 2, max: 4 } }).map((taps) => ({
    bands: 2,
    taps,
  })),
);

/**
 * The M^J terms nearest 0 add up to T^J applied to the squared transform on one period, with T the map of (58). There
 * Bernstein's inequality puts that within (pi W / 2)^2 (1 - cos omega) of 1, for a support of width W. So the sum lacks
 * at most that constant times T^J (1 - cos), which is below 1e-6 for the smoother filters here and tends to 0 for a basis.
 */
export const spectrumSum = theorem({
  id: 'steffen.spectrum-sum',
  source: steffen('(54)'),
  statement:
    "The squares of the transform at the shifts of a frequency by multiples of 2 pi add up to 1, but for a tail that Lawton's matrix bounds.",
  generator: fc.record({ filter: scalingFilters, turns: real({ min: -0.5, max: 0.5 }) }),
  cost: 4,
  subject: { scalingSpectrum },
  async measure({ filter: { bands, taps }, turns }, { scalingSpectrum }) {
    const levels = Math.ceil(Math.log(LEAST_TERMS) / Math.log(bands));
    const first = Math.ceil(-(bands ** levels) / 2 - turns);
    const frequencies = tabulate(bands ** levels, (k) => 2 * Math.PI * (turns + first + k));
    const values = await scalingSpectrum({ dilation: bands, analysis: [taps] }, frequencies);
    const total = sum(values.map((value) => modulus(value) ** 2));

    // Zeros make room in the matrix for the cosine, which the Haar filter's has not.
    const matrix = lawtonMatrix([...taps, ...tabulate(bands, () => 0)], bands);
    const { re } = multiply(
      matrixPower(matrix, levels),
      build(matrix.rows, 1, (k) => [1, -0.5][k] ?? 0),
    );
    const atFrequency = sum(
      re.map((value, k) => (k === 0 ? 1 : 2) * value * Math.cos(2 * Math.PI * turns * k)),
    );
    const constant = ((Math.PI * (taps.length - 1)) / (bands - 1) / 2) ** 2;
    const size = productRounding(taps.length) + 10 * taps.length;
    return [
      { name: 'the sum (54) above 1', value: Math.max(0, total - 1), size },
      {
        name: 'the sum (54) below 1, past its tail',
        value: Math.max(0, 1 - total - constant * atFrequency),
        size: size + constant * levels * matrix.rows,
      },
    ];
  },
});

/** Past these, omega / M^j is too near 0 to matter to a least value. */
const MORE_LEVELS = 8;

export const boundedFactors = theorem({
  id: 'steffen.congruent-set',
  source: steffen('Theorem 4, items 2 and 3'),
  statement:
    'Exactly for a basis, there is a set congruent to one period, with 0 inside it, on which every factor H_0(omega / M^j) / sqrt M stays above some B > 0, as in (56). The transform then stays above some C > 0, as in (55), and B is at least C.',
  generator: frameCases(),
  cost: 10,
  subject: { congruentSet },
  async measure({ bank, isBasis }, { congruentSet }) {
    const { dilation: bands, analysis } = bank;
    const cells = await congruentSet(analysis[0], bands);
    const exists = exactly('there is such a set', cells !== undefined, isBasis);
    if (!cells || !isBasis) return exists;
    const starts = cells.map(({ centre, radius }) => centre - radius - Math.floor(centre));
    const ends = cells.map(({ centre, radius }) => centre + radius - Math.floor(centre));
    const factor = (turns: number, j: number) =>
      Math.sqrt(powerAt(analysis[0], (2 * Math.PI * turns) / bands ** j) / bands);
    // A factor that keeps over half of its value at the centre is clear of zero, however small that value is.
    const samples = cells.flatMap(({ centre, radius, levels }) =>
      [-1, -0.4, 0.4, 1].map((side) => {
        const turns = centre + side * radius;
        const factors = tabulate(levels + MORE_LEVELS, (j) => factor(turns, j + 1));
        const isClear = factors.every((value, j) => value > (j < levels ? factor(centre, j + 1) : 1) / 2);
        return { omega: 2 * Math.PI * turns, least: Math.min(...factors), isClear };
      }),
    );
    const moduli = scalingSpectrum(
      bank,
      samples.map(({ omega }) => omega),
    ).map(modulus);
    const excess = Math.max(0, ...samples.map(({ least }, i) => moduli[i] - least));
    return [
      exists,
      exactly('the cells make up half a turn', String([0, ...ends]), String([...starts, 0.5])),
      exactly('the first starts at 0', cells[0].centre - cells[0].radius, 0),
      exactly(
        'every factor is clear of zero',
        samples.every(({ isClear }) => isClear),
        true,
      ),
      exactly('the transform has no zero there', Math.min(...moduli) > 0, true),
      {
        name: 'the transform above its least factor',
        value: excess,
        size: productRounding(analysis[0].length),
      },
    ];
  },
});
