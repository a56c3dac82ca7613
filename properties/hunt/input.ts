// Inputs are mostly plain JSON, but an arbitrary of fast-check can give any value.
import * as fc from 'fast-check';
import { sum } from '../../src/arrays.js';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** A copy of the lists and records in an input. `change` gets each number, and the list or record that holds it. */
export function copyInput(
  value: unknown,
  change?: (value: number, holder: object) => number,
  holder: object = [],
): unknown {
  if (typeof value === 'number') return change ? change(value, holder) : value;
  if (Array.isArray(value)) return value.map((part) => copyInput(part, change, value));
  if (value instanceof Float64Array) return value.map((part) => change?.(part, value) ?? part);
  if (!isRecord(value)) return value;
  const copy = { ...value };
  for (const key in copy) copy[key] = copyInput(copy[key], change, value);
  return copy;
}

/** Whether JSON holds the value, but for the sign of a zero. */
export function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJson);
  if (isRecord(value)) return Object.values(value).every(isJson);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** The input as JavaScript. */
export const inputText = (value: unknown): string => fc.stringify(copyInput(value));

/** Equal for equal inputs, and quicker than `inputText`. */
export const inputKey = (value: unknown): string =>
  isJson(value) ? JSON.stringify(value) : inputText(value);

/** How many numbers and other single values an input has. A complex number is one. */
export function inputSize(value: unknown): number {
  if (Array.isArray(value)) return sum(value.map(inputSize));
  if (value instanceof Float64Array) return value.length;
  if (!isRecord(value) || typeof value.im === 'number') return 1;
  return sum(Object.values(value).map(inputSize));
}
