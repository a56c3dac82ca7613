import { real } from '../../../generators/real.js';
import type { MatrixPolynomial } from '../../../src/banks/polyphase.js';
import { circulantUnitary } from '../../../src/charina/abcd.js';
import { roundings } from '../../../src/charina/identities.js';
import { D6_PARAMETER, SIX_TAP_RANGE, sixTapFamily, sixTapMap } from '../../../src/charina/six-taps.js';
import { unitarityError } from '../../../src/measures/unitarity.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { charina } from '../../sources.js';
import { daubechies, hasFilter } from '../scalar-examples.js';

/** The family with the two coefficients in question left open. They are 256 and 32. */
export function openFamily(t: number, inRoot: number, inTap: number): MatrixPolynomial {
  const root = Math.sqrt(-inRoot * t ** 2 + 32 * t + 7);
  return sixTapMap((1 + root) / 16, (2 - 8 * t + root) / 8, t, -(1 + inTap * t - root) / 16);
}

const unitaryCirculant = (map: MatrixPolynomial): Residual => ({
  name: 'U U* - I',
  value: unitarityError(circulantUnitary(map)),
  size: roundings(map),
});

export const d6Parameters = erratum({
  id: 'charina.erratum-d6',
  source: charina('section 4.2'),
  printed: {
    statement:
      'As printed in the text we used, a_t has -255 t^2 and q_1 has 8t, and D6 comes with either sign of the last root in t.',
    counterexample: { t: D6_PARAMETER },
    measure: ({ t }) => unitaryCirculant(openFamily(t, 255, 8)),
  },
  corrected: {
    statement: 'With -256 t^2 and 32t, U is unitary for every t. The map is D6 for the minus sign.',
    generator: real(SIX_TAP_RANGE),
    examples: [D6_PARAMETER],
    subject: { sixTapFamily },
    async measure(t, { sixTapFamily }) {
      const map = await sixTapFamily(t);
      return [unitaryCirculant(map), ...(t === D6_PARAMETER ? hasFilter(map, daubechies(3)) : [])];
    },
  },
});
