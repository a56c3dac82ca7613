import { expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { abs, log2, toDouble } from '../precision/big.js';
import { realField } from '../precision/real.js';
import { phaseChoices } from './regular-parameters.js';
import { preciseRegularFilter, regularFilter } from './regular.js';

const DIGITS = 60;
const field = realField(DIGITS);

/** The defining equations, each against the size of its own terms, so that the tiny end taps count in full. */
function worstEquation(taps, bands, order) {
  const relative = (a, b, target = 0) =>
    log2(field.subtract(field.dot(a, b), target)) - log2(field.dot(a.map(abs), b.map(abs)));
  const shifts = tabulate(order, (k) =>
    relative(taps.slice(bands * k), taps.slice(0, taps.length - bands * k), k === 0 ? 1 : 0),
  );
  const rules = tabulate(order, (k) =>
    relative(
      taps,
      taps.map((_, n) => field.round(BigInt([1, -1][n % bands] ?? 0) * BigInt(n) ** BigInt(k))),
    ),
  );
  return Math.max(...shifts, ...rules) * Math.log10(2);
}

test.for(tabulate(15, (i) => i + 2))(
  'filters of %i bands and up to 200 taps are correctly rounded',
  (bands) => {
    const highest = Math.floor(200 / bands);
    for (const order of [3, highest >> 1, highest - 1, highest]) {
      for (const phase of ['minimum', tabulate(phaseChoices(order), (j) => j % 3 === 1)]) {
        const taps = preciseRegularFilter({ bands, order, phase }, DIGITS);
        expect(worstEquation(taps, bands, order)).toBeLessThan(-DIGITS);
        expect(regularFilter({ bands, order, phase })).toEqual(taps.map(toDouble));
      }
    }
  },
);
