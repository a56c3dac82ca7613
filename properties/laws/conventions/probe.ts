// The calls by which conventions are measured. Any transform is seen as one of a line: along its first axis.
import { dot, maxAbs, tabulate } from '../../../src/arrays.js';
import type { Bank, WaveletArgument } from '../../../src/documents.js';
import { packed } from '../../../src/linalg/matrix.js';
import type { BoundaryMode } from '../../../src/transforms/boundaries.js';
import { PRECISIONS } from '../../../src/transforms/precisions.js';
import { type Band, cropped, sizeOf, type Tensor } from '../../../src/transforms/tensor.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import { arrayOf, noise } from '../calls/arrays.js';
import type { Call, Caller } from '../calls/caller.js';
import type { Transform } from '../calls/declared.js';
import { fitted, type Needs, workOf } from '../calls/sizes.js';
import { difference } from '../difference.js';

/** What a measurement of one wavelet has to go on. */
export interface Probe {
  caller: Caller;
  wavelet?: WaveletArgument;
  dilation: number;
  /** The length of the longest filter. */
  taps: number;
  /** The filters that every transform must apply, with the synthesis side that they have or imply. */
  table?: Bank;
  /** How far each of its taps may be from the one that was meant. */
  errors?: Pick<Bank, 'analysis' | 'synthesis'>;
  /** The released operations that list their bands in reverse. */
  fineFirst: Set<string>;
  /** What went wrong while measuring. */
  mishaps: SubjectFailure[];
}

/** Runs one step. An error of the library is recorded, and gives undefined. One that hung or broke down is not asked again. */
export async function attempt<T>(
  { mishaps }: Pick<Probe, 'mishaps'>,
  step: () => Promise<T>,
): Promise<T | undefined> {
  if (mishaps.some(({ cost }) => cost > 1)) return undefined;
  try {
    return await step();
  } catch (error) {
    if (error instanceof SubjectFailure) mishaps.push(error);
    else if (!(error instanceof UnsupportedCase)) throw error;
    return undefined;
  }
}

/** Undefined where the library does not support the request. */
export const ifSupported = <T>(answer: Promise<T>): Promise<T | undefined> =>
  answer.catch((error) => (error instanceof UnsupportedCase ? undefined : Promise.reject(error)));

const MOST_WORK = 5e8;

/** The plainest call that a transform takes with about these sides, in its finest precision. */
export function probeCall(
  probe: Probe,
  transform: Transform,
  mode: BoundaryMode,
  sides: number[],
  needs: Needs = {},
  levels = 1,
): Call | undefined {
  const { wavelet, dilation, taps, caller } = probe;
  const { released, precisions, dimensions } = transform;
  const count = Math.max(dimensions[0], sides.length);
  const [precision] = released
    ? precisions
    : precisions.toSorted((a, b) => PRECISIONS[a].roundoff - PRECISIONS[b].roundoff);
  const shape = tabulate(released?.rank ?? count, (axis) => sides[axis] ?? 1);
  const fineFirst = probe.fineFirst.has(transform.name);
  const call = fitted(
    {
      transform,
      wavelet,
      mode,
      levels,
      axes: tabulate(count, (axis) => axis),
      shape,
      precision,
      dilation,
      fineFirst,
    },
    needs,
  );
  return call && workOf(call, taps, caller.library.hello.packed) <= MOST_WORK ? call : undefined;
}

/** An integer transform is measured on large numbers, beside which its rounding is small. */
export const amplitudeOf = ({ integers }: Transform): number =>
  integers ? 2 ** Math.floor(Math.log2(Math.max(1, integers.max / 2))) : 1;

/** The relative error of a measured tap. Each lifting step of an integer transform rounds by up to 1. */
export const noiseOf = ({ taps }: Probe, { transform, precision, axes }: Call): number =>
  transform.integers
    ? (axes.length * (Math.min(taps, 16) + 2)) / amplitudeOf(transform)
    : 20 * axes.length * PRECISIONS[precision].roundoff;

/** From 1 to 2, with no symmetry that a mode could cancel. */
const weights = (count: number): number[] => tabulate(count, (j) => 1 + ((j * 0.618) % 1));

/** The bands of a line, each times a factor where other axes are transformed too. Those are only smoothed. */
export async function lineBands({ caller }: Probe, call: Call, line: readonly number[]): Promise<Band[]> {
  const amplitude = amplitudeOf(call.transform);
  const across = weights(sizeOf(call.shape.slice(1)));
  const samples = tabulate(
    line.length * across.length,
    (at) => amplitude * line[Math.floor(at / across.length)] * across[at % across.length],
  );
  const bands = await caller.forward(call, arrayOf(call, samples, { class: 'zero', length: samples.length }));
  return bands
    .filter(({ path = [] }) => path.every((step) => step.slice(1).every((filter) => filter === 0)))
    .map(({ shape: [length, ...rest], data, path }) => {
      const row = weights(sizeOf(rest));
      const values = tabulate(
        length,
        (k) => (row.length === 1 ? data[k] : dot(row, data.subarray(k * row.length))) / amplitude,
      );
      return { shape: [length], data: packed(values), path: path?.map(([filter]) => [filter]) };
    });
}

export const probeNoise = (call: Call, variant = 77_777): Tensor =>
  arrayOf(call, { ...noise(sizeOf(call.shape), variant), scale: amplitudeOf(call.transform) });

/** Whether the inverse undoes whatever factors the transform applies. The laws judge the rest of a round trip. */
export async function isUndone(probe: Probe, call: Call): Promise<boolean> {
  const array = probeNoise(call);
  const output = await attempt(probe, async () =>
    probe.caller.inverse(call, await probe.caller.forward(call, array)),
  );
  const tolerance = { unit: maxAbs(array.data), size: 1, conditioning: 1, roundoff: 0 };
  const tableError = probe.taps * maxAbs(probe.errors?.analysis.flat() ?? []);
  return (
    output !== undefined &&
    difference('', [cropped(output, call.shape)], [array], tolerance).value <=
      1e-3 + tableError + noiseOf(probe, call)
  );
}
