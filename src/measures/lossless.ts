// A lossless function is stable and has orthonormal rows (or columns, if it is tall) on the unit circle. Each point
// is judged beside its own sensitivity to the data, so a pole near the circle excuses an error only near itself.
// F F* - I is quadratic in F, which doubles the error of F.
import { maxAbs, sum, tabulate } from '../arrays.js';
import { isRationalBank, requireAnyBank } from '../banks/any-bank.js';
import { modulationAt } from '../banks/evaluate.js';
import { coefficientSensitivity, filterPoles, polyphasePoles } from '../banks/poles.js';
import type { ComplexBank, RationalBank, Scalar } from '../documents.js';
import { distance, maxNorm } from '../linalg/arithmetic.js';
import { conjugate, modulus, rootOfUnity, times } from '../linalg/complex.js';
import { columnLengths } from '../linalg/lengths.js';
import { equilibrate, ownRoundings, triangularize } from '../realizations/basis.js';
import type { Realization } from '../realizations/realization.js';
import { dual, resolvent, statePoles, transferFunction } from '../realizations/resolvent.js';
import { type DataOptions, realizationOf, requireRoundoff } from '../realizations/system.js';
import { doubt } from '../verdict/doubt.js';
import { allowance, ROUNDOFF } from '../verdict/judge.js';
import { exactly, type Residual } from '../verdict/residual.js';
import { orthonormalityGap, samplePoints, shiftColumns, worstPoint } from './circle.js';

const UNITARY = 'W(z) W(z)* - I';

function stability(poles: readonly Scalar[]): Residual {
  if (poles.some((pole) => Math.abs(1 - modulus(pole)) <= allowance({ size: poles.length })))
    doubt('a pole is within rounding of the unit circle');
  const outside = poles.filter((pole) => !(modulus(pole) < 1));
  return exactly('the number of poles on or outside the unit circle', outside.length, 0);
}

/** One rounding of the data and `steps` of our own, in units of the data's. */
function roundings(
  steps: number,
  { roundoff = ROUNDOFF.float64 }: DataOptions,
): Pick<Residual, 'size' | 'roundoff'> {
  requireRoundoff(roundoff);
  return { size: 2 * (1 + (steps * ROUNDOFF.float64) / roundoff), roundoff };
}

/** Points of the circle that settle an identity for the modulation matrix of a rational bank. */
export function bankPoints(bank: RationalBank): Scalar[] {
  const { dilation, analysis } = bank;
  const orders = filterPoles(bank).map(
    ({ poles }, i) => poles.length + Math.ceil(analysis[i].length / dilation),
  );
  return samplePoints(maxAbs(orders), polyphasePoles(bank), dilation);
}

/** The stability of a bank with scalar taps, and then the unitarity of its modulation matrix. */
export function losslessBank(given: RationalBank | ComplexBank, options: DataOptions = {}): Residual[] {
  requireAnyBank(given);
  const bank = isRationalBank(given) ? given : { ...given, denominators: given.analysis.map(() => [1]) };
  const { dilation, analysis, denominators } = bank;
  const sensitivity = coefficientSensitivity(bank);
  const scale = roundings(
    Math.sqrt(maxAbs([...analysis, ...denominators].map(({ length }) => length))),
    options,
  );
  const residuals = bankPoints(bank).map((z) => ({
    name: UNITARY,
    value: orthonormalityGap(modulationAt(bank, z)),
    // The error of a row is the root mean square over its entries.
    conditioning: Math.sqrt(
      sum(tabulate(dilation, (k) => sensitivity(times(z, rootOfUnity(k, dilation))) ** 2)) / dilation,
    ),
    ...scale,
  }));
  return [stability(polyphasePoles(bank)), ...worstPoint(residuals)];
}

/**
 * How far an entry of F(z) moves for one rounding in each matrix: with X = (zI - A)^-1 it is
 * |C X| (|A| + |z|) |X B| + |C| |X B| + |C X| |B| + |D|. For a realization with a triangular state matrix.
 */
export function stateSensitivity(triangular: Realization): (z: Scalar) => number {
  const { stateMatrix, inputMatrix, outputMatrix, feedthrough } = triangular;
  const turned = dual(triangular);
  const reachedAt = resolvent(stateMatrix, inputMatrix);
  const observedAt = resolvent(turned.stateMatrix, turned.inputMatrix);
  const [a, b, c, d] = [stateMatrix, inputMatrix, outputMatrix, feedthrough].map(maxNorm);
  return (z) => {
    const reached = maxAbs(columnLengths(reachedAt(z)));
    const observed = maxAbs(columnLengths(observedAt(conjugate(z))));
    return Math.max(1, observed * (a + modulus(z)) * reached + c * reached + observed * b + d);
  };
}

function sampled(realization: Realization, options: DataOptions) {
  const triangular = triangularize(equilibrate(realizationOf(realization)));
  const poles = statePoles(triangular);
  return {
    poles,
    points: samplePoints(poles.length, poles),
    valueAt: transferFunction(triangular),
    sensitivity: stateSensitivity(triangular),
    scale: roundings(ownRoundings(realization), options),
  };
}

/** The stability of a realization, and then the unitarity of its function. It need not be minimal or balanced. */
export function losslessRealization(realization: Realization, options: DataOptions = {}): Residual[] {
  const { poles, points, valueAt, sensitivity, scale } = sampled(realization, options);
  const residuals = points.map((z) => ({
    name: UNITARY,
    value: orthonormalityGap(valueAt(z)),
    conditioning: sensitivity(z),
    ...scale,
  }));
  return [stability(poles), ...worstPoint(residuals)];
}

/** W(exp(2 pi i / N) z) = W(z) P for a realization with N inputs: it is the modulation matrix of a bank. */
export function cyclicRealization(realization: Realization, options: DataOptions = {}): Residual[] {
  const { points, valueAt, sensitivity, scale } = sampled(realization, options);
  const turn = rootOfUnity(1, realization.feedthrough.columns);
  return worstPoint(
    points.map((z) => ({
      name: 'W(exp(2 pi i / N) z) - W(z) P',
      value: distance(valueAt(times(turn, z)), shiftColumns(valueAt(z))),
      conditioning: Math.max(sensitivity(z), sensitivity(times(turn, z))),
      ...scale,
    })),
  );
}
