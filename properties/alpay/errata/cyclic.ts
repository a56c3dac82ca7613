// Section 2.
import * as fc from 'fast-check';
import { rationalBanks } from '../../../generators/rational.js';
import { modulationAt } from '../../../src/banks/evaluate.js';
import type { Bank, RationalBank } from '../../../src/documents.js';
import { add, multiply, timesAdjoint } from '../../../src/linalg/arithmetic.js';
import { conjugate, modulus } from '../../../src/linalg/complex.js';
import { solve } from '../../../src/linalg/decompositions.js';
import { determinant } from '../../../src/linalg/determinant.js';
import { identity, zeros } from '../../../src/linalg/matrix.js';
import { shiftColumns } from '../../../src/measures/circle.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { erratum } from '../../erratum.js';
import { alpay } from '../../sources.js';
import { missed, modulated, type Modulation, polyphaseIdentity, rightFactor } from '../cyclic.js';
import { FEW_POINTS, invertible, missSize } from '../inputs.js';
import { OFF_CIRCLE } from '../quotients.js';
import { agree, combined, isCyclic, isOfPower, type Sampled, side } from '../residuals.js';

const asRational = ({ dilation, analysis }: Bank): RationalBank => ({
  dilation,
  analysis,
  denominators: analysis.map(() => [1]),
});

const leftQuotient = (a: Sampled, b: Sampled): Sampled => combined([a, b], ([x, y]) => solve(x, y), 2);

export const proposition22 = erratum({
  id: 'alpay.erratum-prop-2-2',
  source: alpay('Proposition 2.2, part II'),
  printed: {
    statement: 'If F_b F_a^-1 = G(z^N) and G commutes with P, then F_a^-1 F_b is a function of z^N too.',
    // F_a is the elementary filter and F_b = P F_a, so G = P.
    counterexample: [
      {
        dilation: 2,
        analysis: [
          [1, 0],
          [0, 1],
        ],
      },
      {
        dilation: 2,
        analysis: [
          [0, 1],
          [1, 0],
        ],
      },
    ],
    measure(banks) {
      const [a, b] = banks.map((bank) => modulated(modulationAt, asRational(bank)));
      return isOfPower('F_a^-1 F_b', leftQuotient(a, b), 2, FEW_POINTS);
    },
  },
  corrected: {
    statement:
      'For cyclic F_a and F_b, F_a^-1 F_b is a function of z^N exactly when it commutes with P itself.',
    generator: fc.record({ banks: rationalBanks(2), miss: missSize() }),
    cost: 3,
    subject: { modulationAt },
    async measure({ banks: [first, second], miss }, { modulationAt }) {
      const bands = first.dilation;
      const a = modulated(modulationAt, invertible(first));
      // F_b = F_a R(z^N) with R circulant. A near miss adds to it a cyclic function: the first row of F_a.
      const b = combined([a, rightFactor(second, 0)], ([f, r]) =>
        add(multiply(f, r), multiply(missed(zeros(bands), miss), f)),
      );
      const quotient = leftQuotient(a, b);
      const permutation = shiftColumns(identity(bands));
      const before = combined([quotient], ([x]) => multiply(x, permutation));
      const after = combined([quotient], ([x]) => multiply(permutation, x));
      return [
        ...(await isCyclic('F_b', b, bands, FEW_POINTS)),
        ...side(miss, await agree('F_a^-1 F_b P - P F_a^-1 F_b', before, after, FEW_POINTS)),
        ...side(miss, await isOfPower('F_a^-1 F_b', quotient, bands, FEW_POINTS)),
      ];
    },
  },
});

function conjugateProduct(modulation: Modulation, [a, b]: RationalBank[]) {
  const mirrored = modulated((bank, z) => modulation(bank, conjugate(z)), a);
  const whole = combined([modulated(modulation, b), mirrored], ([x, y]) => timesAdjoint(x, y));
  return isOfPower('F_b(z) F_a(conj z)*', whole, a.dilation, OFF_CIRCLE);
}

export const proposition23 = erratum({
  id: 'alpay.erratum-prop-2-3',
  source: alpay('Proposition 2.3'),
  printed: {
    statement: 'For cyclic F_a and F_b and any N, F_b(z) F_a(conj z)* is a function of z^N.',
    counterexample: { dilation: 3, analysis: [[1], [0, 1], [0, 0, 1]] },
    measure: (bank) => conjugateProduct(modulationAt, [bank, bank].map(asRational)),
  },
  corrected: {
    statement:
      'That holds for N = 2. For more bands only F_b(z) F_a(1 / conj z)* is always a function of z^N.',
    generator: rationalBanks(2, { bands: 2 }),
    subject: { modulationAt },
    measure: (banks, { modulationAt }) => conjugateProduct(modulationAt, banks),
  },
});

export const corollary24 = erratum({
  id: 'alpay.erratum-cor-2-4',
  source: alpay('Corollary 2.4, (2.10)'),
  printed: {
    statement: 'Every cyclic F is L(z^N) E(z) for an invertible L, and so is invertible itself.',
    counterexample: { dilation: 2, analysis: [[1], [1]] },
    measure(bank) {
      const volumes = FEW_POINTS.map((z) => ({
        name: 'det F',
        value: modulus(determinant(modulationAt(bank, z))),
      }));
      return exactly('det F vanishes at every point', holds(volumes), false);
    },
  },
  corrected: polyphaseIdentity,
});
