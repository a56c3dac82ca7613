import type { AlpayParameters, Scalar } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { modulus } from '../linalg/complex.js';
import type { Matrix } from '../linalg/matrix.js';
import { unitVector } from '../linalg/orthogonal.js';
import { requireBands, requireDirection, requireFinite, requireList, requireUnitary } from '../validate.js';

export interface UnitFactor {
  /** A column of length 1. */
  direction: Matrix;
  pole: Scalar;
}

export interface AlpayOptions {
  /** Allow poles outside the unit disk (Remark 4). Default false. */
  unstable?: boolean;
}

/** A pole this close to the circle cancels its own zero in doubles. */
const ON_THE_CIRCLE = 1e-14;

function requirePole(name: string, pole: Scalar, unstable: boolean): void {
  requireFinite(name, pole);
  const radius = modulus(pole);
  if (Math.abs(radius - 1) < ON_THE_CIRCLE) {
    throw new ParameterError(name, 'lies on the unit circle. Give it a modulus below 1.');
  }
  if (radius > 1 && !unstable) {
    throw new ParameterError(
      name,
      `has modulus ${radius}. Give it a modulus below 1, or allow unstable filters.`,
    );
  }
}

/** Checks the parameters, and scales each vector to length 1. */
export function readAlpayParameters(
  { bands, factors, unitary }: AlpayParameters,
  { unstable = false }: AlpayOptions = {},
): { bands: number; factors: UnitFactor[]; unitary?: Matrix } {
  requireBands(bands);
  requireList('factors', factors, 0, LIMITS.factors);
  return {
    bands,
    factors: factors.map((factor, j) => {
      requireDirection(`factors[${j}].vector`, factor?.vector, bands);
      requirePole(`factors[${j}].pole`, factor.pole, unstable);
      return { direction: unitVector(factor.vector), pole: factor.pole };
    }),
    unitary: unitary && requireUnitary('unitary', unitary, bands),
  };
}
