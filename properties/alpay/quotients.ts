// Products and quotients of two cyclic functions.
import { rationalBanks } from '../../generators/rational.js';
import { modulationAt, paraconjugateAt } from '../../src/banks/evaluate.js';
import { multiply, timesAdjoint } from '../../src/linalg/arithmetic.js';
import { times } from '../../src/linalg/complex.js';
import { inverse } from '../../src/linalg/decompositions.js';
import { realizePolyphase } from '../../src/realizations/of-bank.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { modulated, ofPower } from './cyclic.js';
import { FEW_POINTS, invertible } from './inputs.js';
import { agree, combined, isOfPower, type Sampled } from './residuals.js';

/** b a^-1, for an a whose inverse has a norm below 2. */
const quotientOf = (b: Sampled, a: Sampled): Sampled =>
  combined([b, a], ([x, y]) => multiply(x, inverse(y)), 2);

/** Off the circle, where F(1 / conj z)* and F(z)* differ. */
export const OFF_CIRCLE = FEW_POINTS.map((z, k) => times(z, k % 2 === 0 ? 1.1 : 0.9));

export const cyclicProducts = theorem({
  id: 'alpay.cyclic-products',
  source: alpay('Lemma 2.1, part II'),
  statement: 'For cyclic F_a and F_b, neither F_b F_a* nor F_b F_a^-1 changes when z becomes e z.',
  generator: rationalBanks(2),
  cost: 2,
  subject: { modulationAt },
  async measure([first, second], { modulationAt }) {
    const [a, b] = [invertible(first), second].map((bank) => modulated(modulationAt, bank));
    const withAdjoint = combined([b, a], ([x, y]) => timesAdjoint(x, y));
    return [
      ...(await isOfPower('F_b F_a*', withAdjoint, first.dilation, OFF_CIRCLE)),
      ...(await isOfPower('F_b F_a^-1', quotientOf(b, a), first.dilation, FEW_POINTS)),
    ];
  },
});

export const cyclicQuotient = theorem({
  id: 'alpay.cyclic-quotient',
  source: alpay('Proposition 2.2, part I'),
  statement:
    'For cyclic F_a and F_b, F_b(z) F_a(z)^-1 is G(z^N), with G the quotient of their polyphase matrices.',
  generator: rationalBanks(2),
  cost: 2,
  subject: { modulationAt },
  measure([first, second], { modulationAt }) {
    const banks = [invertible(first), second];
    const [a, b] = banks.map((bank) => modulated(modulationAt, bank));
    const [p, q] = banks.map((bank) => ofPower(bank, realizePolyphase(bank)));
    return agree('F_b F_a^-1 - G(z^N)', quotientOf(b, a), quotientOf(q, p), FEW_POINTS);
  },
});

export const paraconjugateProduct = theorem({
  id: 'alpay.paraconjugate-product',
  source: alpay('Proposition 2.3'),
  statement: 'For cyclic F_a and F_b, F_b(z) F_a(1 / conj z)* is a function of z^N.',
  generator: rationalBanks(2),
  subject: { modulationAt, paraconjugateAt },
  measure([a, b], { modulationAt, paraconjugateAt }) {
    const whole = combined([modulated(modulationAt, b), modulated(paraconjugateAt, a)], ([x, y]) =>
      multiply(x, y),
    );
    return isOfPower('F_b F_a~', whole, a.dilation, OFF_CIRCLE);
  },
});
