// The input of a law, as a counterexample stores it, and the call that it stands for.
import type { LawCase, Signal } from '../../../src/documents.js';
import { type BoundaryMode, resized, sizeOf } from '../../../src/transforms/index.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { type Call, rounderOf } from '../calls/call.js';
import { hasMode, type Transform } from '../calls/declared.js';

/** The input of a law about a transform. */
export type Case = LawCase & { mode: BoundaryMode; signal: Signal };

type Target = { transforms: readonly Transform[]; dilation: number; fineFirst?: Set<string> };

/** A multilevel operation at depth 1 stands in for a missing one-level one. */
export function callOf({ transforms, dilation, fineFirst: reversed }: Target, input: LawCase): Call {
  const { wavelet, mode = 'periodization', levels = 1, axis, origin, layout, transform: wanted } = input;
  const named = (name: string) => transforms.find((one) => one.name === name && hasMode(one, mode));
  const transform = wanted === undefined ? (named('dwt') ?? named('wavedec')) : named(wanted);
  if (!transform)
    throw new UnsupportedCase(`the library does not declare ${wanted ?? 'dwt'} for this wavelet and mode`);
  const { shape = [input.signal?.length ?? 2], precision = transform.precisions[0] } = input;
  const { axes = axis === undefined ? [...shape.keys()] : [axis] } = input;
  const fineFirst = reversed?.has(transform.name);
  return { transform, wavelet, mode, levels, axes, shape, origin, precision, layout, dilation, fineFirst };
}

/** The case of a call, with the signals of `like` brought to its size. What is the default is left out. */
export function caseOf(call: Call, like: Omit<Case, 'mode'>): Case {
  const { transform, wavelet, mode, levels, shape, axes, origin, precision, layout } = call;
  const { signal, other, factor, exact, after } = like;
  const sized = (one: Signal) => {
    const long = resized(one, sizeOf(shape));
    return transform.integers && Array.isArray(long) ? long.map(rounderOf(call)) : long;
  };
  const fields = Object.entries({
    transform: transform.name === 'dwt' && transform.released ? undefined : transform.name,
    ...{ wavelet, mode, levels: levels > 1 || transform.released?.multilevel ? levels : undefined },
    shape: shape.length > 1 ? shape : undefined,
    axes: String(axes) === String([...shape.keys()]) ? undefined : axes,
    precision: precision === transform.precisions[0] ? undefined : precision,
    ...{ origin, layout, signal: sized(signal), other: other && sized(other), factor, exact, after },
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as unknown as Case;
}
