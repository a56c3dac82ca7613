// The Hankel singular values of a stable lossless system are all 1 or 0, so the sum of their squares is its
// McMillan degree. That sum is trace(H W) for the two Gramians, and sum n |F_n|^2 for an FIR system. Neither
// depends on how many states the realization happens to have.
import type { MatrixPolynomial } from '../banks/polyphase.js';
import { innerProduct, maxNorm } from '../linalg/arithmetic.js';
import type { Realization } from '../realizations/realization.js';
import { controllabilityGramian, observabilityGramian } from '../realizations/stein.js';
import { exactly, type Residual } from '../verdict/residual.js';
import type { SteinOptions } from './stein.js';

/** The sum of the squared Hankel singular values of an FIR system. */
export const firHankelEnergy = (matrix: MatrixPolynomial): number =>
  matrix.reduce((total, coefficient, n) => total + n * innerProduct(coefficient, coefficient), 0);

/** The sum of the squared Hankel singular values of a stable system, and |H| |W|, which bounds its error. */
export function hankelEnergy(realization: Realization): { energy: number; conditioning: number } {
  const observability = observabilityGramian(realization);
  const controllability = controllabilityGramian(realization);
  return {
    energy: innerProduct(observability, controllability),
    conditioning: Math.max(1, maxNorm(observability) * maxNorm(controllability)),
  };
}

/** A stable lossless system has this McMillan degree. Each state's share moves by `memory` roundings. */
export function losslessDegree(
  realization: Realization,
  expected: number,
  { memory = 1 }: SteinOptions = {},
): Residual[] {
  const { energy, conditioning } = hankelEnergy(realization);
  return [
    exactly('the McMillan degree', Math.round(energy), expected),
    {
      name: 'the sum of the squared Hankel singular values',
      value: (energy - expected) / Math.max(1, expected),
      size: realization.stateMatrix.rows + realization.feedthrough.rows,
      conditioning: conditioning * memory,
      expected,
      actual: energy,
    },
  ];
}
