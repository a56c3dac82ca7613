// The filters that a library really applies, read from its answers to impulses in the middle of a long signal.
import { maxAbs, norm, sum, tabulate } from '../../../src/arrays.js';
import { packed } from '../../../src/linalg/matrix.js';
import { modulo } from '../../../src/transforms/boundaries.js';
import type { Window } from '../../../src/transforms/scheme.js';
import type { Call } from '../calls/caller.js';
import { malformed } from '../calls/released.js';
import type { Usage } from './conventions.js';
import { place, type Scaling, trimmed } from './fit.js';
import { lineBands, noiseOf, type Probe } from './probe.js';
import type { Band } from '../../../src/transforms/tensor.js';

const impulse = (length: number, at: number): number[] => tabulate(length, (time) => Number(time === at));

/** Values by time as a window as long as the signal. On a circle it is centred on the peak, so no filter is cut in two. */
function windowOf(
  { shape: [length], mode }: Call,
  operation: string,
  values: [time: number, value: number][],
): Window {
  const taps = tabulate(length, () => 0);
  const half = length >> 1;
  const wraps = mode === 'periodization';
  for (const [time, value] of values) {
    const at = wraps ? modulo(time + half, length) : time + half;
    if (at >= 0 && at < length) taps[at] = value;
  }
  const largest = maxAbs(taps);
  if (!Number.isFinite(largest)) throw malformed(`the response of ${operation} to an impulse is not finite`);
  if (largest === 0) throw malformed(`the response of ${operation} to an impulse is zero in one band`);
  const turn = wraps ? taps.findIndex((tap) => Math.abs(tap) === largest) - half : 0;
  return { taps: tabulate(length, (j) => taps[modulo(j + turn, length)]), start: turn - half };
}

/** A multiple of `stride` near the middle. */
const middleOf = (length: number, stride: number): number => stride * Math.floor(length / (2 * stride));

/** Seen through other axes, each takes the length of the table's filter, or all take a low-pass sum of sqrt(dilation). */
function rescaled(responses: Window[], { table, dilation }: Probe): Window[] {
  const [{ taps: low }] = responses;
  const common = Math.sqrt(dilation) / (Math.abs(sum(low)) > 0.1 * norm(low) ? sum(low) : norm(low));
  return responses.map(({ taps, start }, band) => {
    const factor = table?.analysis[band] ? norm(table.analysis[band]) / norm(taps) : common;
    return { taps: taps.map((tap) => factor * tap), start };
  });
}

/** With the bands of one impulse, which show their lengths. */
export async function analysisResponses(probe: Probe, call: Call): Promise<[Window[], Band[]]> {
  const { transform, shape, axes } = call;
  const stride = transform.reference?.decimates ? probe.dilation : 1;
  const values = tabulate(probe.dilation, (): [number, number][] => []);
  let bands: Band[] = [];
  for (let phase = 0; phase < stride; phase++) {
    const time = middleOf(shape[0], stride) + phase;
    bands = await lineBands(probe, call, impulse(shape[0], time));
    bands.forEach(({ data }, band) =>
      data.forEach((value, k) => values[band].push([time - stride * k, value])),
    );
  }
  const responses = values.map((list) => windowOf(call, transform.name, list));
  return [axes.length > 1 ? rescaled(responses, probe) : responses, bands];
}

/** Of a decimated transform of lines, whose bands have these lengths. */
export async function synthesisResponses(
  { caller, dilation }: Probe,
  call: Call,
  counts: readonly number[],
): Promise<Window[]> {
  const [length] = call.shape;
  const time = middleOf(length, dilation);
  const responses: Window[] = [];
  for (let band = 0; band < dilation; band++) {
    const bands = counts.map((count, b) => ({
      shape: [count],
      data: packed(impulse(count, b === band ? time / dilation : -1)),
      path: [[b]],
    }));
    const { data } = await caller.inverse(call, bands);
    responses.push(
      windowOf(
        call,
        'the inverse',
        [...data.subarray(0, length)].map((value, t) => [t - time, value]),
      ),
    );
  }
  return responses;
}

/** Undefined where there is no table and a response does not die out. `reversed` is the order to assume at first. */
export function usagesOf(
  responses: readonly Window[],
  side: 'analysis' | 'synthesis',
  probe: Probe,
  call: Call,
  scaling: Scaling,
  reversed: boolean,
): Usage[] | undefined {
  const noise = noiseOf(probe, call);
  const usages = responses.map((response, band): Usage | undefined => {
    const taps = probe.table?.[side]?.[band];
    const measured = trimmed(response);
    if (!taps) return measured && { applied: measured, agrees: true };
    const stated = place(taps, response, scaling, reversed, noise / 20);
    reversed = stated.reversed;
    if (stated.error <= noise) return { stated, applied: stated, agrees: true };
    const errors = probe.errors?.[side]?.[band] ?? [];
    // A factor that was measured has the error of the largest tap.
    const shared =
      noise * maxAbs(stated.taps) +
      (call.axes.length > 1 || scaling(1.01 * stated.scale) === 1.01 * stated.scale ? 2 * maxAbs(errors) : 0);
    const agrees = response.taps.every((value, i) => {
      const j = response.start + i - stated.start;
      const allowed = Math.abs(stated.scale) * (errors[stated.reversed ? taps.length - 1 - j : j] ?? 0);
      return Math.abs(value - (stated.taps[j] ?? 0)) <= allowed + shared;
    });
    return { stated, applied: measured ?? stated, agrees };
  });
  return usages.every((usage) => usage !== undefined) ? usages : undefined;
}
