// The input of a law, as a counterexample stores it, and the call that it stands for.
import type { EarlierRequest, LawCase, Signal } from '../../../src/documents.js';
import type { BoundaryMode } from '../../../src/transforms/boundaries.js';
import { resized } from '../../../src/transforms/samples.js';
import { sizeOf } from '../../../src/transforms/tensor.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { rounderOf } from '../calls/arrays.js';
import type { Call } from '../calls/caller.js';
import type { Transform } from '../calls/declared.js';
import type { Probe } from '../conventions/probe.js';

/** The input of a law about a transform. */
export interface Case extends LawCase {
  mode: BoundaryMode;
  signal: Signal;
}

export const hasSignal = (input: LawCase): input is Case => input.signal !== undefined;

type Target = Pick<Probe, 'dilation'> & { transforms: readonly Transform[]; fineFirst?: Probe['fineFirst'] };

/** A multilevel operation at depth 1 stands in for a missing one-level one. */
export function callOf(
  { transforms, dilation, fineFirst }: Target,
  input: Omit<EarlierRequest, 'operation'> & Pick<LawCase, 'signal' | 'axis'>,
): Call {
  const {
    wavelet,
    mode = 'periodization',
    levels = 1,
    shape = [input.signal?.length ?? 2],
    axis,
    origin,
    layout,
  } = input;
  const named = (name: string) =>
    transforms.filter(
      (one) => one.name === name && (one.domains.forward.has(mode) || one.domains.inverse.has(mode)),
    );
  const [transform] =
    input.transform === undefined ? [...named('dwt'), ...named('wavedec')] : named(input.transform);
  if (!transform)
    throw new UnsupportedCase(
      `the library does not declare ${input.transform ?? 'dwt'} for this wavelet and mode`,
    );
  const { axes = axis === undefined ? [...shape.keys()] : [axis], precision = transform.precisions[0] } =
    input;
  return {
    transform,
    wavelet,
    mode,
    levels,
    shape,
    axes,
    origin,
    precision,
    layout,
    dilation,
    fineFirst: fineFirst?.has(transform.name),
  };
}

/** The case of a call, with the signals of `like` brought to its size. What is the default is left out. */
export function caseOf(call: Call, like: Omit<Case, 'mode'>): Case {
  const { transform, wavelet, mode, levels, shape, axes, origin, precision, layout } = call;
  const { signal, other, factor, exact, after } = like;
  const sized = (one: Signal) => {
    const long = resized(one, sizeOf(shape));
    return transform.integers && Array.isArray(long) ? long.map(rounderOf(call)) : long;
  };
  const fields = {
    transform: transform.name === 'dwt' && transform.released ? undefined : transform.name,
    ...{ wavelet, mode, levels: levels > 1 || transform.released?.multilevel ? levels : undefined },
    shape: shape.length > 1 ? shape : undefined,
    axes: String(axes) === String([...shape.keys()]) ? undefined : axes,
    precision: precision === transform.precisions[0] ? undefined : precision,
    ...{ origin, layout, signal: sized(signal), other: other && sized(other), factor, exact, after },
  };
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as unknown as Case;
}
