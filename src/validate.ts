import type { Rows, Scalar } from './documents.js';
import { ParameterError } from './errors.js';
import { LIMITS } from './limits.js';
import { adjointTimes, distanceFromIdentity } from './linalg/arithmetic.js';
import { imaginary, real } from './linalg/complex.js';
import { fromRows, type Matrix } from './linalg/matrix.js';

const show = (value: unknown): string =>
  typeof value === 'number' || value === undefined ? String(value) : JSON.stringify(value).slice(0, 60);

export function requireInteger(name: string, value: number, min: number, max: number): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new ParameterError(name, `must be a whole number from ${min} to ${max}, but is ${show(value)}.`);
  }
}

export function requireBands(bands: number): void {
  requireInteger('bands', bands, 2, LIMITS.bands);
}

export function requireFinite(name: string, value: Scalar): void {
  if (!isFiniteScalar(value))
    throw new ParameterError(name, `must be a finite number, but is ${show(value)}.`);
}

const isFiniteScalar = (value: Scalar | null | undefined): boolean =>
  value !== null && value !== undefined && Number.isFinite(real(value)) && Number.isFinite(imaginary(value));

export function requireList(name: string, list: readonly unknown[], min: number, max: number): void {
  if (!Array.isArray(list)) throw new ParameterError(name, `must be a list, but is ${show(list)}.`);
  if (list.length < min || list.length > max) {
    const wanted = min === max ? min : `from ${min} to ${max}`;
    throw new ParameterError(name, `must have ${wanted} entries, but has ${list.length}.`);
  }
}

/** A list of finite numbers, with `min` to `max` entries. */
export function requireVector(name: string, vector: readonly Scalar[], min: number, max = min): void {
  requireList(name, vector, min, max);
  const bad = vector.findIndex((entry) => !isFiniteScalar(entry));
  if (bad >= 0) requireFinite(`${name}[${bad}]`, vector[bad]);
}

/** A vector that gives a direction: of the right length, finite and not zero. */
export function requireDirection(name: string, vector: readonly Scalar[], length: number): void {
  requireVector(name, vector, length);
  if (vector.every((entry) => real(entry) === 0 && imaginary(entry) === 0)) {
    throw new ParameterError(name, 'is the zero vector, which has no direction. Make an entry non-zero.');
  }
}

/** Loose enough for a matrix stored in float32, tight enough to refuse one that was never unitary. */
const UNITARY_TOLERANCE = 1e-6;

export function requireUnitary(name: string, rows: Rows, side: number): Matrix {
  requireList(name, rows, side, side);
  rows.forEach((row, i) => requireVector(`${name}[${i}]`, row, side));
  const matrix = fromRows(rows);
  const error = distanceFromIdentity(adjointTimes(matrix, matrix));
  if (!(error <= UNITARY_TOLERANCE)) {
    throw new ParameterError(
      name,
      `must be unitary, but U* U is off the identity by ${error.toExponential(1)}.`,
    );
  }
  return matrix;
}
