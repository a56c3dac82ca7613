// The filters that a library really applies, read from its answers to impulses in the middle of a long signal.
import { maxAbs, norm, sum, tabulate } from '../../../src/arrays.js';
import { type Band, lineOf, modulo, type Window } from '../../../src/transforms/index.js';
import type { Call } from '../calls/call.js';
import { malformed } from '../calls/samples.js';
import type { Side, Usage } from './conventions.js';
import { preferring, type Scaling, slide, trimmed } from './fit.js';
import type { Probe } from './probe.js';

/** Values by time as a window as long as the signal. On a circle it is centred on the peak, so no filter is cut in two. */
function windowOf(
  { shape: [length], mode }: Call,
  name: string,
  values: [time: number, value: number][],
): Window {
  const [taps, half, wraps] = [tabulate(length, () => 0), length >> 1, mode === 'periodization'];
  for (const [time, value] of values) {
    const at = wraps ? modulo(time + half, length) : time + half;
    if (at >= 0 && at < length) taps[at] = value;
  }
  const largest = maxAbs(taps);
  if (!Number.isFinite(largest)) throw malformed(`the response of ${name} to an impulse is not finite`);
  if (largest === 0) throw malformed(`the response of ${name} to an impulse is zero in one band`);
  const turn = wraps ? taps.findIndex((tap) => Math.abs(tap) === largest) - half : 0;
  return { taps: tabulate(length, (j) => taps[modulo(j + turn, length)]), start: turn - half };
}

/** A multiple of `stride` near the middle. */
const middleOf = ({ shape: [length] }: Call, stride: number): number =>
  stride * Math.floor(length / (2 * stride));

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
  const stride = call.transform.reference?.decimates ? call.dilation : 1;
  const values = tabulate(call.dilation, (): [number, number][] => []);
  let bands: Band[] = [];
  for (const time of tabulate(stride, (phase) => middleOf(call, stride) + phase)) {
    bands = await probe.lineBands(call, (t) => Number(t === time));
    bands.forEach(({ data }, b) => data.forEach((value, k) => values[b].push([time - stride * k, value])));
  }
  const responses = values.map((list) => windowOf(call, call.transform.name, list));
  return [call.axes.length > 1 ? rescaled(responses, probe) : responses, bands];
}

/** Of a decimated transform of lines, whose bands have these lengths. */
export async function synthesisResponses({ caller }: Probe, call: Call, counts: number[]): Promise<Window[]> {
  const time = middleOf(call, call.dilation);
  const responses: Window[] = [];
  for (const band of counts.keys()) {
    const lines = counts.map((count, b) =>
      tabulate(count, (k) => Number(b === band && k === time / call.dilation)),
    );
    const { data } = await caller.inverse(
      call,
      lines.map((line, b) => ({ ...lineOf(line), path: [[b]] })),
    );
    const values = Array.from(data.subarray(0, call.shape[0]), (value, t): [number, number] => [
      t - time,
      value,
    ]);
    responses.push(windowOf(call, 'the inverse', values));
  }
  return responses;
}

/** Undefined where there is no table and a response does not die out. `reversed` is the order to assume at first. */
export function usagesOf(
  probe: Probe,
  call: Call,
  side: Side,
  responses: Window[],
  scaling: Scaling,
  reversed = true,
) {
  const noise = probe.noiseOf(call);
  const usages = responses.map((response, band): Usage | undefined => {
    const [taps, errors = [], measured] = [
      probe.table?.[side]?.[band],
      probe.errors[side].at(band),
      trimmed(response),
    ];
    if (!taps) return measured && { applied: measured, agrees: true };
    const [assumed, other] = [reversed, !reversed].map((order) => slide(taps, response, scaling, order));
    const stated = preferring(assumed, other, noise / 20);
    reversed = stated.reversed;
    if (stated.error <= noise) return { stated, applied: stated, agrees: true };
    // A factor that was measured has the error of the largest tap.
    const isMeasured = call.axes.length > 1 || scaling(1.01 * stated.scale) === 1.01 * stated.scale;
    const shared = noise * maxAbs(stated.taps) + (isMeasured ? 2 * maxAbs(errors) : 0);
    const agrees = response.taps.every((value, i) => {
      const j = response.start + i - stated.start;
      const allowed = Math.abs(stated.scale) * (errors[stated.reversed ? taps.length - 1 - j : j] ?? 0);
      return Math.abs(value - (stated.taps[j] ?? 0)) <= allowed + shared;
    });
    return { stated, applied: measured ?? stated, agrees };
  });
  return usages.every((usage) => usage !== undefined) ? usages : undefined;
}
