import * as fc from 'fast-check';
import { steffenParameters } from '../../../generators/householder.js';
import { missTaps, nearMissOrNone } from '../../../generators/near-miss.js';
import { maxAbs, tabulate } from '../../../src/arrays.js';
import { polyphase } from '../../../src/banks/polyphase.js';
import type { SteffenParameters } from '../../../src/documents.js';
import { add, distance, multiply, timesAdjoint } from '../../../src/linalg/arithmetic.js';
import { singularValues } from '../../../src/linalg/decompositions.js';
import { build, fromRows, realRows } from '../../../src/linalg/matrix.js';
import { dctMatrix, reflection, unitVector } from '../../../src/linalg/orthogonal.js';
import { orthonormality, tapSum } from '../../../src/measures/orthonormality.js';
import { paraunitarity } from '../../../src/measures/unitarity.js';
import { factorSteffen } from '../../../src/steffen/factor.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { together } from '../sides.js';
import { rebuilds } from './householder.js';
import { smallBanks } from './pairs.js';

const scalingBank = (parameters: SteffenParameters) => ({
  dilation: parameters.bands,
  analysis: constructSteffen(parameters).analysis.slice(0, 1),
});

export const scalingFilterFactors = theorem({
  id: 'steffen.scaling-filter-factors',
  source: steffen('Fact 3, (13) and (16)'),
  statement:
    'Every unitary scaling filter of M K taps comes from at most K - 1 Householder factors and the constant vector v_0.',
  generator: steffenParameters({ degree: { max: 8 } }),
  cost: 2,
  subject: { factorSteffen },
  async measure(input, { factorSteffen }) {
    const bank = scalingBank(input);
    const { parameters } = await factorSteffen(bank);
    const [first] = parameters.unitary ?? realRows(dctMatrix(input.bands));
    const rebuilt = rebuilds(parameters, bank);
    return [
      exactly(
        'whether there are at most K - 1 factors',
        parameters.vectors.length <= input.vectors.length,
        true,
      ),
      rebuilt,
      {
        name: 'the entries of v_0',
        value: maxAbs(first.map((value) => value - input.bands ** -0.5)),
        size: rebuilt.size,
      },
    ];
  },
});

const DIFFERENCE_STEP = 1e-7;

/** Above this, the error of a difference quotient and the square of a vector's error are both negligible. */
const LEAST_SENSITIVITY = 1e-5;

/** The least that the taps move per unit of change in the directions: M - 1 singular values for each vector. */
function leastSensitivity(parameters: SteffenParameters, taps: readonly number[]): number {
  const { bands } = parameters;
  const vectors = parameters.vectors.map((vector) => [...unitVector(vector).re]);
  const derivatives = vectors.flatMap((vector, j) =>
    vector.map((value, i) => {
      const moved = vectors.with(j, vector.with(i, value + DIFFERENCE_STEP));
      return scalingBank({ bands, vectors: moved }).analysis[0].map(
        (tap, n) => (tap - taps[n]) / DIFFERENCE_STEP,
      );
    }),
  );
  return singularValues(fromRows(derivatives))[vectors.length * (bands - 1) - 1];
}

export const scalingFilterUniqueness = theorem({
  id: 'steffen.scaling-filter-uniqueness',
  source: steffen('Fact 3'),
  statement:
    'A unitary scaling filter of degree K - 1 determines its K - 1 projections, as accurately as its taps depend on them.',
  generator: steffenParameters({ bands: { max: 4 }, degree: { min: 1, max: 4 } }),
  examples: [
    {
      bands: 2,
      vectors: [
        [-1, 1],
        [1, 0],
      ],
    },
  ],
  cost: 2,
  subject: { factorSteffen },
  async measure(input, { factorSteffen }) {
    const bank = scalingBank(input);
    const { parameters } = await factorSteffen(bank);
    const rebuilt = rebuilds(parameters, bank);
    const sensitivity = leastSensitivity(input, bank.analysis[0]);
    // Where neighbours among v_0 and the vectors are orthogonal, the degree is lower and other projections serve too.
    const lastTaps = maxAbs(bank.analysis[0].slice(-input.bands));
    if (Math.min(sensitivity, lastTaps) < LEAST_SENSITIVITY) return rebuilt;
    if (parameters.vectors.length !== input.vectors.length)
      return exactly('the number of factors', parameters.vectors.length, input.vectors.length);
    return input.vectors.map((vector, j) => {
      const [given, found] = [vector, parameters.vectors[j]]
        .map(unitVector)
        .map((unit) => timesAdjoint(unit, unit));
      return {
        name: `projection ${j}`,
        value: distance(given, found),
        size: rebuilt.size,
        conditioning: 1 + 1 / sensitivity,
      };
    });
  },
});

export const quadraticConstraint = theorem({
  id: 'steffen.quadratic-constraint',
  source: steffen('Definition 1, (14) and (15)'),
  statement:
    'A filter is orthonormal to its shifts by M exactly when its polyphase vector has length 1 on the whole circle.',
  generator: fc.record({ parameters: steffenParameters(), miss: nearMissOrNone() }),
  subject: { constructSteffen },
  async measure({ parameters, miss }, { constructSteffen }) {
    const { bands } = parameters;
    const taps = missTaps((await constructSteffen(parameters)).analysis[0], miss);
    return together(
      [orthonormality(taps, bands), paraunitarity(polyphase({ dilation: bands, analysis: [taps] }))],
      !miss,
    );
  },
});

export const linearConstraint = theorem({
  id: 'steffen.linear-constraint',
  source: steffen('(14) and (16)'),
  statement:
    'The taps of a unitary filter sum to sqrt M exactly when every entry of v_0, its polyphase vector at z = 1, is 1 / sqrt M.',
  generator: fc.record({ parameters: smallBanks(), miss: nearMissOrNone() }),
  subject: { constructSteffen },
  async measure({ parameters, miss }, { constructSteffen }) {
    const { bands } = parameters;
    // A mirror that almost contains the constant vector turns v_0 by a small angle and keeps the filter unitary.
    const mirror = reflection(
      missTaps(
        tabulate(bands, (k) => [1, -1][k] ?? 0),
        miss,
      ),
    );
    const bank = await constructSteffen({
      ...parameters,
      unitary: realRows(multiply(dctMatrix(bands), mirror)),
    });
    const [taps] = bank.analysis;
    const atOne = polyphase({ dilation: bands, analysis: [taps] }).reduce(add);
    const flat = build(1, bands, () => bands ** -0.5);
    return together(
      [
        tapSum(taps, bands),
        { name: 'v_0 less the constant vector', value: distance(atOne, flat), size: taps.length },
      ],
      !miss,
    );
  },
});
