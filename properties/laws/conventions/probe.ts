// The calls by which conventions are measured. Any transform is seen as one of a line: along its first axis.
import { dot, maxAbs, tabulate } from '../../../src/arrays.js';
import type { Bank, WaveletArgument } from '../../../src/documents.js';
import {
  type Band,
  type BoundaryMode,
  cropped,
  lineOf,
  PRECISIONS,
  sizeOf,
} from '../../../src/transforms/index.js';
import { ifSupported, SubjectFailure } from '../../engine/signals.js';
import { amplitudeOf, arrayOf, type Call, probeNoise } from '../calls/call.js';
import type { Caller } from '../calls/caller.js';
import type { Transform } from '../calls/declared.js';
import { fitted, type Needs, workOf } from '../calls/sizes.js';
import { misfit } from '../difference.js';

const MOST_WORK = 5e8;

/** From 1 to 2, with no symmetry that a mode could cancel. */
const weights = (count: number): number[] => tabulate(count, (j) => 1 + ((j * 0.618) % 1));

/** What a measurement of one wavelet has to go on. */
export class Probe {
  dilation = 2;
  /** The length of the longest filter. Filters that are not known are taken to be this long. */
  taps = 16;
  /** The filters that every transform must apply, with the synthesis side that they have or imply. */
  table?: Bank;
  /** How far each of its taps may be from the one that was meant. */
  errors: Record<'analysis' | 'synthesis', number[][]> = { analysis: [], synthesis: [] };
  /** The released operations that list their bands in reverse. */
  readonly fineFirst = new Set<string>();
  /** What went wrong while measuring. */
  readonly mishaps: SubjectFailure[] = [];

  constructor(
    readonly caller: Caller,
    readonly wavelet?: WaveletArgument,
  ) {}

  /** Runs one step. An error of the library is recorded, and gives undefined. One that hung or broke down is not asked again. */
  async attempt<T>(step: () => Promise<T>): Promise<T | undefined> {
    if (this.mishaps.some(({ cost }) => cost > 1)) return undefined;
    const record = (error: unknown) =>
      error instanceof SubjectFailure ? void this.mishaps.push(error) : Promise.reject(error);
    return ifSupported(step()).catch(record);
  }

  /** The plainest call that a transform takes with about these sides, in its finest precision. */
  callFor(
    transform: Transform,
    mode: BoundaryMode,
    sides: number[],
    levels = 1,
    needs?: Needs,
  ): Call | undefined {
    const [{ wavelet, dilation, taps }, { released, precisions, dimensions }] = [this, transform];
    const axes = tabulate(Math.max(dimensions[0], sides.length), (axis) => axis);
    const shape = tabulate(released?.rank ?? axes.length, (axis) => sides[axis] ?? 1);
    const finest = precisions.toSorted((a, b) => PRECISIONS[a].roundoff - PRECISIONS[b].roundoff);
    const [[precision], fineFirst] = [released ? precisions : finest, this.fineFirst.has(transform.name)];
    const call = fitted(
      { transform, wavelet, mode, levels, axes, shape, precision, dilation, fineFirst },
      needs,
    );
    return call && workOf(call, taps, this.caller.library.hello.packed) <= MOST_WORK ? call : undefined;
  }

  /** The relative error of a measured tap. Each lifting step of an integer transform rounds by up to 1. */
  noiseOf(call: Call): number {
    if (call.transform.integers)
      return (call.axes.length * (Math.min(this.taps, 16) + 2)) / amplitudeOf(call);
    return 20 * call.axes.length * PRECISIONS[call.precision].roundoff;
  }

  /** The bands of a line, each times a factor where other axes are transformed too. Those are only smoothed. */
  async lineBands(call: Call, line: (time: number) => number): Promise<Band[]> {
    const [amplitude, length, across] = [
      amplitudeOf(call),
      sizeOf(call.shape),
      weights(sizeOf(call.shape.slice(1))),
    ];
    const sample = (at: number) =>
      amplitude * line(Math.floor(at / across.length)) * across[at % across.length];
    const bands = await this.caller.forward(
      call,
      arrayOf(call, tabulate(length, sample), { class: 'zero', length }),
    );
    return bands
      .filter(({ path = [] }) => path.every((step) => step.slice(1).every((filter) => filter === 0)))
      .map(({ shape: [count, ...rest], data, path }) => {
        const row = weights(sizeOf(rest));
        const value = (k: number) =>
          (row.length === 1 ? data[k] : dot(row, data.subarray(k * row.length))) / amplitude;
        return { ...lineOf(tabulate(count, value)), path: path?.map(([filter]) => [filter]) };
      });
  }

  /** Whether the inverse undoes whatever factors the transform applies. The laws judge the rest of a round trip. */
  async isUndone(call: Call): Promise<boolean> {
    const [{ caller, taps, errors }, array] = [this, probeNoise(call)];
    const output = await this.attempt(async () => caller.inverse(call, await caller.forward(call, array)));
    const allowed = 1e-3 + taps * maxAbs(errors.analysis.flat()) + this.noiseOf(call);
    return output !== undefined && misfit([array], [cropped(output, call.shape)]) <= allowed;
  }
}
