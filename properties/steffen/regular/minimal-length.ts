import { regularParameters } from '../../../generators/regular.js';
import { tabulate } from '../../../src/arrays.js';
import { big, toDouble } from '../../../src/precision/big.js';
import { boxPower, integerPower } from '../../../src/precision/integers.js';
import { realField } from '../../../src/precision/real.js';
import { solveLinear } from '../../../src/precision/solve.js';
import { remember } from '../../../src/remember.js';
import { expansionByFlatness } from '../../../src/steffen/regular-formulas.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { inPowersOfZ, sizes, toDoubles } from './exact.js';

/**
 * The lags 0 to K - 1 of Q's autocorrelation, by elimination from the K conditions of unitarity. It throws if they
 * have no unique solution.
 */
const solved = remember(256, (bands: number, order: number): number[] => {
  const field = realField(30 + 4 * order);
  const box = boxPower(bands, 2 * order);
  const at = (lag: number) => box[(bands - 1) * order + lag] ?? 0n;
  const matrix = tabulate(order, (k) =>
    tabulate(order, (j) => big(at(bands * k - j) + (j === 0 ? 0n : at(bands * k + j)))),
  );
  const right = tabulate(order, (k) => big(k === 0 ? integerPower(bands, 2 * order) : 0n));
  return solveLinear(field, matrix, right).map(toDouble);
});

export const uniqueSolution = theorem({
  id: 'steffen.regular-uniqueness',
  source: steffen('section 4, after (29)'),
  statement: 'Unitarity is K linear equations in the autocorrelation of Q, and their only solution is (37).',
  generator: sizes(),
  cost: 2,
  subject: { expansionByFlatness },
  async measure(size, { expansionByFlatness }) {
    const lags = toDoubles(inPowersOfZ(await expansionByFlatness(size))).slice(size.order - 1);
    return solved(size.bands, size.order).map((expected, j) => ({
      name: `lag ${j} of the autocorrelation of Q`,
      value: lags[j] / expected - 1,
      size: 3,
    }));
  },
});

export const minimalLength = theorem({
  id: 'steffen.regular-minimal-length',
  source: steffen('section 4'),
  statement:
    'The filter has M K taps, and no shorter unitary filter is K-regular: unitarity fixes the product of the first and last tap, and not at zero.',
  generator: regularParameters(),
  cost: 2,
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const { bands, order } = parameters;
    const taps = await regularFilter(parameters);
    const expected = solved(bands, order)[order - 1] / bands ** (2 * order);
    const [first, last] = [taps[0], taps[taps.length - 1]];
    const actual = first * last;
    return [
      exactly('the number of taps', taps.length, bands * order),
      exactly('whether unitarity allows an end tap to be zero', expected === 0, false),
      // An error e in each tap moves the product by e (|first| + |last|).
      {
        name: 'the product of the end taps',
        value: (actual - expected) / (Math.abs(first) + Math.abs(last)),
        size: bands * order,
        expected,
        actual,
      },
    ];
  },
});
