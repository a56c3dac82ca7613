// A library answers a request to factor with parameters alone. How well they rebuild the filter is measured here.
import { constructAlpay } from '../../src/alpay/construct.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { maxAbs, maxDifference } from '../../src/arrays.js';
import { isRationalBank } from '../../src/banks/any-bank.js';
import { polynomialDistance } from '../../src/banks/distance.js';
import { modulationAt } from '../../src/banks/evaluate.js';
import { polyphase } from '../../src/banks/polyphase.js';
import { charinaMap, constructCharina } from '../../src/charina/construct.js';
import type {
  AlpayParameters,
  Bank,
  BankDocument,
  CharinaParameters,
  MansourParameters,
  MatrixBank,
  SteffenParameters,
} from '../../src/documents.js';
import { distance } from '../../src/linalg/arithmetic.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { samplePoints } from '../../src/measures/circle.js';
import { constructSteffen } from '../../src/steffen/householder.js';

/** In the taps for FIR factors of an FIR bank, and otherwise in W(z) on the circle. */
export function alpayError(parameters: AlpayParameters, given: BankDocument): number {
  const poles = parameters.factors.map(({ pole }) => pole);
  if (!isRationalBank(given) && poles.every((pole) => pole === 0))
    return polynomialDistance(polyphase(constructAlpay(parameters)), polyphase(given));
  const points = samplePoints(poles.length + 1, poles, parameters.bands);
  return maxAbs(
    evaluateAlpay(parameters, points).map((value, k) => distance(value, modulationAt(given, points[k]))),
  );
}

export function steffenError(parameters: SteffenParameters, given: Bank): number {
  const { dilation, analysis } = constructSteffen(parameters);
  const rebuilt = { dilation, analysis: analysis.slice(0, given.analysis.length) };
  return polynomialDistance(polyphase(rebuilt), polyphase(given));
}

export const charinaError = (parameters: CharinaParameters, given: MatrixBank): number =>
  polynomialDistance(constructCharina(parameters), charinaMap(given));

export const mansourError = (parameters: MansourParameters, given: Bank): number =>
  maxDifference(constructMansour(parameters), given.analysis[0]);
