// Theorem 4.2, part III: from a wavelet filter back to its parameters.
import { maxAbs } from '../arrays.js';
import { isRationalBank, requireAnyBank } from '../banks/any-bank.js';
import { trimmed } from '../banks/complex-polynomial.js';
import { modulationAt } from '../banks/evaluate.js';
import { type FirBank, isMatrixBank, type MatrixPolynomial, polyphase } from '../banks/polyphase.js';
import type { AlpayParameters, BankDocument, RationalBank, Scalar } from '../documents.js';
import { ParameterError, WavecheckError } from '../errors.js';
import { type Factored, factorFir } from '../factoring/fir.js';
import { LIMITS } from '../limits.js';
import { distance, matrixPower, maxNorm, scale, transpose } from '../linalg/arithmetic.js';
import { over } from '../linalg/complex.js';
import { type Matrix, toRows } from '../linalg/matrix.js';
import { samplePoints } from '../measures/circle.js';
import { bankPoints, cyclicRealization, losslessBank, losslessRealization } from '../measures/lossless.js';
import { paraunitarity } from '../measures/unitarity.js';
import { balance } from '../realizations/balance.js';
import { equilibrate, triangularize } from '../realizations/basis.js';
import { firstInput, splitPhases } from '../realizations/rates.js';
import { impulseResponse, type Realization } from '../realizations/realization.js';
import { statePoles, transferFunction } from '../realizations/resolvent.js';
import { type DataOptions, isBank, realizationOf, type System } from '../realizations/system.js';
import { describeJudgement, judge, ROUNDOFF } from '../verdict/judge.js';
import type { Residual } from '../verdict/residual.js';
import { evaluateAlpay } from './evaluate.js';
import { potapovFactors } from './potapov.js';

/** Below this, A^states of a balanced realization may be rounding, and factors with zero poles are tried. */
const NILPOTENT = 1e-10;

function requireHolds(residuals: Residual[], advice: string): void {
  const judgement = judge(residuals);
  if (judgement.verdict === 'fail') {
    throw new WavecheckError(`this is not a wavelet filter: ${describeJudgement(judgement)}. ${advice}`);
  }
}

const LOSSLESS =
  'It must be stable, and unitary on the circle. Check its scale; if it is only rounded, give its roundoff.';

function fromTaps(matrix: MatrixPolynomial): Factored<AlpayParameters> {
  const { parameters, error } = factorFir(matrix, 'the bank');
  const factors = parameters.bases.flatMap((basis) =>
    toRows(transpose(basis)).map((vector) => ({ vector, pole: 0 })),
  );
  return { parameters: { bands: matrix[0].columns, factors, unitary: toRows(parameters.constant) }, error };
}

/** Factors a polyphase matrix, and measures the result against the values of the filter as it was given. */
function fromPolyphase(
  system: System,
  points: Scalar[],
  valueAt: (z: Scalar) => Matrix,
  options: DataOptions,
): Factored<AlpayParameters> {
  const balanced = balance(system, options);
  const index = balanced.stateMatrix.rows;
  if (index > LIMITS.factors) {
    throw new WavecheckError(
      `the filter needs ${index} factors, but at most ${LIMITS.factors} are supported.`,
    );
  }
  const values = points.map(valueAt);
  const measured = (parameters: AlpayParameters): Factored<AlpayParameters> => ({
    parameters,
    error: maxAbs(evaluateAlpay(parameters, points).map((value, k) => distance(value, values[k]))),
  });
  const bands = balanced.feedthrough.columns;
  const general = measured({ bands, ...potapovFactors(balanced) });
  if (maxNorm(matrixPower(balanced.stateMatrix, index)) > NILPOTENT) return general;
  const taps = impulseResponse(balanced, index + 1);
  if (paraunitarity(taps).value > NILPOTENT) return general;
  const finite = measured(fromTaps(taps).parameters);
  return finite.error <= 4 * (general.error + ROUNDOFF.float64 * bands * index) ? finite : general;
}

/** The same bank without denominators, if they are all constant. */
function withoutDenominators(bank: RationalBank): FirBank | undefined {
  const { dilation, analysis, denominators } = bank;
  if (denominators.some((denominator) => trimmed(denominator).length > 1)) return undefined;
  return {
    dilation,
    analysis: analysis.map((filter, i) => filter.map((tap) => over(tap, denominators[i][0]))),
  };
}

function fromBank(bank: BankDocument, options: DataOptions): Factored<AlpayParameters> {
  requireAnyBank(bank);
  if (isMatrixBank(bank) && bank.multiplicity > 1) {
    throw new ParameterError(
      'multiplicity',
      `is ${bank.multiplicity}, but the taps must be scalars. Use factorCharina.`,
    );
  }
  if (bank.analysis.length !== bank.dilation) {
    throw new ParameterError(
      'analysis',
      `must have ${bank.dilation} filters, one for each band, but has ${bank.analysis.length}. completeBank completes a low-pass filter.`,
    );
  }
  if (!isRationalBank(bank)) return fromTaps(polyphase(bank));
  const finite = withoutDenominators(bank);
  if (finite) return fromTaps(polyphase(finite));
  requireHolds(losslessBank(bank, options), LOSSLESS);
  return fromPolyphase(bank, bankPoints(bank), (z) => modulationAt(bank, z), options);
}

function fromRealization(given: Realization, options: DataOptions): Factored<AlpayParameters> {
  const { rows, columns: bands } = given.feedthrough;
  if (rows !== bands || bands < 2 || bands > LIMITS.bands) {
    throw new ParameterError(
      'feedthrough',
      `must be square, with 2 to ${LIMITS.bands} bands, but is ${rows} x ${bands}.`,
    );
  }
  requireHolds(losslessRealization(given, options), LOSSLESS);
  requireHolds(
    cyclicRealization(given, options),
    'If this is a polyphase matrix, pass it through modulate first.',
  );
  const realization = triangularize(equilibrate(given));
  // The first column of W(z) holds the filters, over sqrt N.
  const phases = splitPhases(firstInput(realization), bands);
  const gain = Math.sqrt(bands);
  const system = {
    ...phases,
    inputMatrix: scale(phases.inputMatrix, gain),
    feedthrough: scale(phases.feedthrough, gain),
  };
  const poles = statePoles(realization);
  return fromPolyphase(system, samplePoints(poles.length, poles), transferFunction(realization), options);
}

/**
 * The parameters of a wavelet filter, given as an FIR or rational bank or as a realization of its modulation matrix
 * W(z). They are one choice among many. An FIR bank gets zero poles, and its `error` is the largest change of a tap.
 * Otherwise `error` is the largest change of an entry of W(z) on the circle, next to each pole included.
 */
export function factorAlpay(filter: System, options: DataOptions = {}): Factored<AlpayParameters> {
  return isBank(filter) ? fromBank(filter, options) : fromRealization(realizationOf(filter), options);
}
