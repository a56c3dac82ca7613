// The operations that have a name of their own, and how arrays and bands are written for them.
import type { Tensor } from '../../../src/transforms/index.js';
import type { OperationName } from '../library.js';
import { joined, malformed, split } from './samples.js';

export interface Released {
  forward: OperationName;
  inverse: OperationName;
  kind: string;
  /** The axes of its array, and how many of them it transforms. */
  rank: number;
  dimensions: number;
  multilevel?: boolean;
  complex?: boolean;
}

const LINE = { kind: 'decimated', rank: 1, dimensions: 1 };

/** The plainest first. */
export const RELEASED: readonly Released[] = [
  { ...LINE, forward: 'dwt', inverse: 'idwt' },
  { ...LINE, forward: 'wavedec', inverse: 'waverec', multilevel: true },
  { ...LINE, forward: 'dwtAxis', inverse: 'idwtAxis', rank: 2 },
  { ...LINE, forward: 'dwtComplex', inverse: 'idwtComplex', complex: true },
  { ...LINE, forward: 'dwt2', inverse: 'idwt2', rank: 2, dimensions: 2 },
  { ...LINE, forward: 'swt', inverse: 'iswt', kind: 'stationary', multilevel: true },
];

export type Wire = Float64Array | Float64Array[] | { re: Float64Array; im: Float64Array };

export function toWire({ shape, data, complex }: Tensor): Wire {
  if (!complex) return shape.length === 1 ? data : split(data, shape[0]);
  const [re, im] = split(data, 2);
  return { re, im };
}

export function fromWire(wire: Wire, rank: number, operation: string): Tensor {
  const complex = 're' in wire;
  const parts = (complex ? [wire.re, wire.im] : rank === 1 ? [wire] : [...wire]) as Float64Array[];
  const length = parts[0]?.length ?? 0;
  if (parts.some((part) => part.length !== length))
    throw malformed(`the ${complex ? 'parts' : 'rows'} that ${operation} gives are not of one length`);
  return { shape: rank === 1 ? [length] : [parts.length, length], data: joined(parts), complex };
}
