import type { JsonNumber } from './documents.js';

/** JSON has no NaN or Infinity, so they travel as strings. */
export const toJsonNumber = (value: number): JsonNumber =>
  Number.isFinite(value) ? value : (String(value) as JsonNumber);

/** `JSON.stringify` that keeps non-finite numbers and writes typed arrays as lists. */
export function stringify(value: unknown, indent?: number): string {
  return JSON.stringify(
    value,
    (_, part: unknown) => {
      if (typeof part === 'number') return toJsonNumber(part);
      return part instanceof Float64Array || part instanceof Float32Array ? Array.from(part) : part;
    },
    indent,
  );
}

/** A plain JSON copy. */
export const toJson = (value: unknown): unknown =>
  value === undefined ? undefined : JSON.parse(stringify(value));
