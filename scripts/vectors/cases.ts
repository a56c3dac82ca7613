// A released case is never changed or removed: add one beside it. Inputs must come out the same everywhere, so they
// are literals, whole-number arithmetic or correctly rounded taps.
import type { RejectCase, VectorRequest } from '../../src/documents.js';
import { allowance } from '../../src/verdict/judge.js';

export interface Draft {
  id: string;
  request: VectorRequest;
  through?: VectorRequest;
  tolerance: number;
}

/** `roundings` is the size times the conditioning of the result, times its magnitude where that exceeds 1. */
export function draft(
  name: string,
  request: VectorRequest,
  roundings: number,
  through?: VectorRequest,
): Draft {
  const tolerance = Number(allowance({ size: roundings }).toPrecision(2));
  return { id: `${request.op}.${name}`, request, ...(through && { through }), tolerance };
}

export const refusal = (name: string, request: VectorRequest, reject: string): RejectCase => ({
  id: `${request.op}.reject-${name}`,
  request,
  reject,
});

/** A value that is known to hold only short decimals, with the rounding of its computation removed. */
export const shortDecimals = <T>(value: T): T =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (typeof part === 'number' ? Number(part.toFixed(12)) : part)),
  );
