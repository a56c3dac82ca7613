// Theorem 4.2, part III. A factorization is judged by the filter that it rebuilds, not by its factors.
import { alpayParameters } from '../../generators/alpay.js';
import { losslessRealizations } from '../../generators/rational.js';
import { constructAlpay } from '../../src/alpay/construct.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { factorAlpay } from '../../src/alpay/factor.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { maxAbs } from '../../src/arrays.js';
import type { AlpayParameters, Complex } from '../../src/documents.js';
import { modulus } from '../../src/linalg/complex.js';
import { positiveConditioning } from '../../src/measures/stein.js';
import { modulate } from '../../src/realizations/of-bank.js';
import { fromRealizationDocument } from '../../src/realizations/realization.js';
import { observabilityGramian } from '../../src/realizations/stein.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { ofBank } from './banks.js';
import { bankParameters, pointsFor, SMALL } from './inputs.js';
import { agree, evaluated, realized, type Sampled } from './residuals.js';

/**
 * The parameters have the given size and rebuild the filter. An error of the data at one frequency is not lossless,
 * and the nearest lossless filter spreads it over the others, so each point is allowed that of the worst.
 */
async function rebuilds(
  found: AlpayParameters,
  bands: number,
  index: number,
  given: Sampled,
  points: Complex[],
): Promise<Residual[]> {
  const counts = [
    exactly('the number of bands', found.bands, bands),
    exactly('the number of factors', found.factors.length, index),
    exactly(
      'every pole is inside the circle',
      found.factors.every(({ pole }) => modulus(pole) < 1),
      true,
    ),
  ];
  if (counts.some(({ value }) => value !== 0)) return counts;
  const worst = maxAbs(points.map(given.roundings));
  const rebuilt = await evaluated(evaluateAlpay, found, points);
  return [
    ...counts,
    ...(await agree(
      'the rebuilt filter less the given one',
      rebuilt,
      { ...given, roundings: () => worst },
      points,
    )),
  ];
}

async function factorsBank(parameters: AlpayParameters, found: AlpayParameters): Promise<Residual[]> {
  const given = ofBank(constructAlpay(parameters), parameters);
  return rebuilds(found, parameters.bands, parameters.factors.length, given, pointsFor(parameters));
}

export const completeness = theorem({
  id: 'alpay.completeness',
  source: alpay('Theorem 4.2, part III'),
  statement:
    'From its coefficients alone, a wavelet filter of index m is factored into m elementary factors that rebuild it.',
  generator: bankParameters({ bands: { max: 5 } }),
  cost: 5,
  subject: { factorAlpay },
  measure: async (parameters, { factorAlpay }) =>
    factorsBank(parameters, (await factorAlpay(constructAlpay(parameters))).parameters),
});

export const firCompleteness = theorem({
  id: 'alpay.completeness-fir',
  source: alpay('Theorem 4.2, part III, with rho = 0'),
  statement: 'An FIR wavelet filter is a product of elementary factors whose poles are all zero.',
  generator: alpayParameters({ bands: { max: 5 } }).map(({ bands, factors }) => ({
    bands,
    factors: factors.map(({ vector }) => ({ vector, pole: 0 })),
  })),
  cost: 4,
  subject: { factorAlpay },
  async measure(parameters, { factorAlpay }) {
    const found = (await factorAlpay(constructAlpay(parameters))).parameters;
    const largest = maxAbs(found.factors.map(({ pole }) => modulus(pole)));
    return [...(await factorsBank(parameters, found)), { name: 'the largest pole', value: largest }];
  },
});

export const realizationCompleteness = theorem({
  id: 'alpay.completeness-realization',
  source: alpay('Theorem 4.2, part III, and section 8'),
  statement:
    'The parameters of a wavelet filter are recovered from its step-by-step realization, however near the circle its poles lie.',
  generator: alpayParameters(SMALL),
  cost: 8,
  // Not under the name factorAlpay, which an outside implementation need answer for banks only.
  subject: { factorRealization: factorAlpay },
  async measure(parameters, { factorRealization }) {
    const realization = realizeAlpay(parameters);
    const found = (await factorRealization(realization)).parameters;
    const given = realized(realization);
    // Balancing changes the basis by a matrix with the square root of the condition number of H.
    const spread = Math.sqrt(positiveConditioning(observabilityGramian(realization)));
    const roundings = (z: Complex): number => spread * given.roundings(z);
    return rebuilds(
      found,
      parameters.bands,
      parameters.factors.length,
      { ...given, roundings },
      pointsFor(parameters),
    );
  },
});

export const anyLossless = theorem({
  id: 'alpay.completeness-any',
  source: alpay('Proposition 4.1 and Theorem 4.2, part III'),
  statement:
    'Any stable unitary U of degree m, drawn without elementary factors, gives a wavelet filter U(z^N) E(z) of the form (4.1).',
  generator: losslessRealizations(),
  cost: 10,
  subject: { factorRealization: factorAlpay },
  async measure(document, { factorRealization }) {
    const bands = document.feedthrough.length;
    const realization = modulate(fromRealizationDocument(document), bands);
    const found = (await factorRealization(realization)).parameters;
    return rebuilds(found, bands, document.stateMatrix.length, realized(realization), pointsFor(found));
  },
});
