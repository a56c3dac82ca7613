// Remarks 4 to 6 of section 9.
import * as fc from 'fast-check';
import { alpayParameters } from '../../generators/alpay.js';
import { rationalBanks } from '../../generators/rational.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { constructNonSquare, evaluateNonRational } from '../../src/alpay/variants.js';
import { leftInverseAt, modulationAt } from '../../src/banks/evaluate.js';
import type { AlpayParameters, Complex } from '../../src/documents.js';
import { multiply } from '../../src/linalg/arithmetic.js';
import { argument, minus, modulus, polar, power, times } from '../../src/linalg/complex.js';
import { hermitianEigenvalues } from '../../src/linalg/decompositions.js';
import { determinant } from '../../src/linalg/determinant.js';
import { fromRows, identity } from '../../src/linalg/matrix.js';
import { observabilityGramian } from '../../src/realizations/stein.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { ofBank } from './banks.js';
import { isWaveletFilter } from './closure.js';
import { circlePoints } from './conditioning.js';
import { modulated } from './cyclic.js';
import { bankParameters, FEW_POINTS, invertible, pointsFor } from './inputs.js';
import { agree, combined, evaluated, filterRoundings, plain, realized, type Sampled } from './residuals.js';
import { steinGap, steinSensitivity } from './stein-matrix.js';

const UNSTABLE = { unstable: true };

/**
 * Poles below 0.5 or from 1.1 to 1.8. So none is the mirror image 1 / conj(pole) of another, with which it could
 * cancel and leave a realization that is not minimal.
 */
const mixedPoles = fc
  .tuple(alpayParameters({ bands: { max: 3 }, index: { min: 1, max: 4 } }), fc.integer({ min: 1, max: 15 }))
  .map(([{ bands, factors }, outside]) => ({
    bands,
    factors: factors.map(({ vector, pole }, j) => ({
      vector,
      pole: (outside >> j) % 2 === 1 ? polar(1.1 + 0.7 * modulus(pole), argument(pole)) : times(pole, 0.5),
    })),
  }));

export const unstable = theorem({
  id: 'alpay.unstable',
  source: alpay('section 9, Remark 4, and Theorem 10.1'),
  statement:
    'With k poles outside the disk the product is still cyclic and unitary on the circle, and H has k N negative eigenvalues.',
  generator: mixedPoles,
  cost: 3,
  subject: { realizeUnstable: (parameters: AlpayParameters) => realizeAlpay(parameters, UNSTABLE) },
  async measure(parameters, { realizeUnstable }) {
    const { bands, factors } = parameters;
    const realization = await realizeUnstable(parameters);
    const h = observabilityGramian(realization);
    const eigenvalues = hermitianEigenvalues(h);
    const outside = factors.filter(({ pole }) => modulus(pole) > 1).length;
    const points = pointsFor(parameters);
    const w = await evaluated((...given) => evaluateAlpay(given[0], given[1], UNSTABLE), parameters, points);
    return [
      ...(await isWaveletFilter('W', w, bands, points)),
      ...(await agree('D + C (zI - A)^-1 B - W(z)', realized(realization), w, points)),
      steinGap(realization, h, steinSensitivity(realization)),
      exactly(
        'the number of negative eigenvalues of H',
        eigenvalues.filter((value) => value < 0).length,
        outside * bands,
      ),
    ];
  },
});

/** Not z = 1, where the factor has its singularity. */
const REGULAR_POINTS = circlePoints(7).slice(1);

export const nonRational = theorem({
  id: 'alpay.non-rational',
  source: alpay('section 9, Remark 5'),
  statement:
    'A wavelet filter stays cyclic and unitary after a factor with the gain exp((z^N + 1) / (z^N - 1)), which multiplies its determinant.',
  generator: alpayParameters({ index: { min: 1 } }),
  cost: 2,
  subject: { evaluateNonRational },
  async measure({ bands, factors: [{ vector }, ...factors] }, { evaluateNonRational }) {
    const parameters = { bands, factors };
    const roundings = (z: Complex): number =>
      // The exponent has the slope 2 / |z^N - 1|^2.
      filterRoundings(parameters, z) + bands * (1 + 2 / modulus(minus(power(z, bands), 1)) ** 2);
    const w: Sampled = {
      at: async (z) => (await evaluateNonRational(parameters, { vector }, [z]))[0],
      roundings,
    };
    // On the circle the exponent is -i cot(t / 2), for z^N = exp(i t).
    const expected = combined([await evaluated(evaluateAlpay, parameters, REGULAR_POINTS)], ([value], z) =>
      fromRows([[times(determinant(value), polar(1, -1 / Math.tan(argument(power(z, bands)) / 2)))]]),
    );
    const actual = combined([w], ([value]) => fromRows([[determinant(value)]]), bands);
    return [
      ...(await isWaveletFilter('W', w, bands, REGULAR_POINTS)),
      ...(await agree('det W less the gain times that of the filter', actual, expected, REGULAR_POINTS)),
    ];
  },
});

export const nonSquare = theorem({
  id: 'alpay.non-square',
  source: alpay('section 9, Remark 6'),
  statement:
    'A bank of l filters at dilation N can be cyclic with F F* = I on the circle for l < N, and with F* F = I for l > N.',
  generator: fc.record({
    parameters: bankParameters({ bands: { min: 3, max: 5 }, index: { max: 4 } }),
    fewer: fc.integer({ min: 1, max: 3 }),
    oversampled: fc.boolean(),
  }),
  cost: 2,
  subject: { constructNonSquare },
  async measure({ parameters, fewer, oversampled }, { constructNonSquare }) {
    const { bands, factors } = parameters;
    const filters = oversampled ? bands : Math.max(1, bands - fewer);
    const dilation = oversampled ? Math.max(2, bands - fewer) : bands;
    const bank = await constructNonSquare(parameters, { filters, dilation });
    const atRate = { bands: dilation, factors };
    return [
      exactly('the number of filters', bank.analysis.length, filters),
      exactly('the dilation', bank.dilation, dilation),
      ...(await isWaveletFilter('F', ofBank(bank, atRate), dilation, pointsFor(atRate))),
    ];
  },
});

export const leftInverse = theorem({
  id: 'alpay.left-inverse',
  source: alpay('section 9, Remark 6'),
  statement:
    'For a cyclic F of full rank with more filters than N, (F~ F)^-1 F~ is a left inverse on the circle.',
  generator: fc.record({ banks: rationalBanks(2), extra: fc.integer({ min: 1, max: 4 }) }),
  subject: { leftInverseAt },
  measure({ banks: [first, second], extra }, { leftInverseAt }) {
    const { dilation, analysis, denominators } = invertible(first);
    const bank = {
      dilation,
      analysis: [...analysis, ...second.analysis.slice(0, extra)],
      denominators: [...denominators, ...second.denominators.slice(0, extra)],
    };
    const parts = [leftInverseAt, modulationAt].map((valueAt) => modulated(valueAt, bank));
    // No singular value of F is below 1/2.
    const roundTrip = combined(parts, ([synthesis, value]) => multiply(synthesis, value), 2);
    return agree(
      'Sy(z) An(z) - I',
      roundTrip,
      plain(() => identity(dilation), 0),
      FEW_POINTS,
    );
  },
});
