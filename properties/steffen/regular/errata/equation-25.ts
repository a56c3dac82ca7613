import * as fc from 'fast-check';
import { boxPower, integerPower, integerSum } from '../../../../src/precision/integers.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { equalFractions, fractions, sizes } from '../exact.js';

interface Point {
  bands: number;
  order: number;
  z: number;
}

/** (1 + 1/z + ... + 1/z^(M-1))^K from its taps, against ((z^M - 1) / (z - 1))^K / z^delay. */
function bothForms({ bands, order, z }: Point, taps: readonly bigint[], delay: number) {
  const degree = taps.length - 1;
  const quotient = (integerPower(z, bands) - 1n) / BigInt(z - 1);
  return equalFractions(
    'the second form of (25)',
    fractions([quotient ** BigInt(order)], integerPower(z, delay)),
    fractions(
      [integerSum(taps.length, (n) => taps[n] * integerPower(z, degree - n))],
      integerPower(z, degree),
    ),
  );
}

export const delayOfSecondForm = erratum({
  id: 'steffen.erratum-eq-25',
  source: steffen('(25)'),
  printed: {
    statement: 'P^K = ((z^M - 1) / (z - 1))^K / (M^K z^(MK-1)), as printed in the text we used.',
    counterexample: { bands: 2, order: 2, z: 2 },
    measure: (point) => bothForms(point, boxPower(point.bands, point.order), point.bands * point.order - 1),
  },
  corrected: {
    statement: 'The power of z is (M - 1) K. The two differ by a delay of K - 1, which cancels in (30).',
    generator: fc
      .tuple(sizes({ max: 8 }, { max: 8 }), fc.integer({ min: 2, max: 9 }))
      .map(([{ bands, order }, z]): Point => ({ bands, order, z })),
    subject: { boxPower },
    measure: async (point, { boxPower }) =>
      bothForms(point, await boxPower(point.bands, point.order), (point.bands - 1) * point.order),
  },
});
