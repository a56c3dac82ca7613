// The comparison of spec/vectors.md.
import { schemaProblem } from '../../readers/schemas.js';
import type { RealizationDocument, Scalar, ValueCase } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { minus, modulus } from '../../src/linalg/complex.js';
import { toRows } from '../../src/linalg/matrix.js';
import { fromRealizationDocument, impulseResponse } from '../../src/realizations/realization.js';
import { isPaperOperation, resultSchema } from '../papers/operations.js';
import { referenceResult } from '../papers/reference.js';
import { isRecord } from '../protocol/channel.js';

/** The largest difference, and where it is. */
export interface Difference {
  size: number;
  path: string;
  expected?: unknown;
  actual?: unknown;
}

const isScalar = (value: unknown): value is Scalar =>
  Number.isFinite(value) || (isRecord(value) && Number.isFinite(value.re) && Number.isFinite(value.im));

const zerosLike = (value: unknown): unknown => (Array.isArray(value) ? value.map(zerosLike) : 0);

/** Throws a `WavecheckError` where the shapes differ. With `padded`, a list may go on with zeros. */
export function largestDifference(
  expected: unknown,
  actual: unknown,
  padded: boolean,
  path = 'result',
): Difference {
  const misfit = (wanted: string) =>
    new WavecheckError(actual === undefined ? `${path} is missing` : `${path} must be ${wanted}`);
  if (isScalar(expected)) {
    if (!isScalar(actual)) throw misfit('a finite number');
    return { size: modulus(minus(actual, expected)), path, expected, actual };
  }
  let parts: Difference[];
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual)) throw misfit('a list');
    if (actual.length < expected.length || (actual.length > expected.length && !padded))
      throw misfit(`a list of ${expected.length}, but has ${actual.length} entries`);
    parts = actual.map((part, i) =>
      largestDifference(expected[i] ?? zerosLike(part), part, padded, `${path}[${i}]`),
    );
  } else {
    if (!isRecord(actual)) throw misfit('an object');
    parts = Object.entries(expected as object).map(([key, part]) =>
      largestDifference(part, actual[key], padded, `${path}.${key}`),
    );
  }
  return parts.reduce((a, b) => (b.size > a.size ? b : a), { size: 0, path });
}

/** What is compared of a result: itself, or where it is not unique, the filter that it stands for. */
export function comparable(
  { request, through }: Pick<ValueCase, 'request' | 'through'>,
  result: unknown,
): unknown {
  if (!through || !isPaperOperation(request.op)) return result;
  const problem = schemaProblem(resultSchema(request.op), result);
  if (problem) throw new WavecheckError(`in the result, ${problem}`);
  const { parameters, realization } = result as { parameters: unknown; realization: RealizationDocument };
  return isPaperOperation(through.op)
    ? referenceResult(through.op, { ...through, parameters })
    : { terms: impulseResponse(fromRealizationDocument(realization), Number(through.count)).map(toRows) };
}
