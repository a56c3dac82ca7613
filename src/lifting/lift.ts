// A lifting step adds to the odd samples a filtered copy of the even ones, or the other way round:
//
//     target(k) += sum_j taps(j) source(k + start + j)
//
// The even samples end as the approximation and the odd ones as the detail, each times its entry of `scale`.
import { tabulate } from '../arrays.js';
import type { LiftingScheme, LiftingStep } from '../documents.js';
import { packed } from '../linalg/matrix.js';
import { BOUNDARIES, modulo } from '../transforms/boundaries.js';
import type { Level } from '../transforms/tree.js';

export const parityOf = ({ target }: LiftingStep): number => (target === 'odd' ? 1 : 0);

export interface LiftOptions {
  /** Round what each step adds, with halves upward, and leave out the scale. Whole numbers then stay whole. */
  integers?: boolean;
  /** Default `whole-sample`. In periodization the length must be even. */
  mode?: 'whole-sample' | 'periodization';
}

/** The scheme as one level of a tree. The parity of an index, counted from the origin, says which band a sample joins. */
export function liftingLevel({ steps, scale = [1, 1] }: LiftingScheme, options: LiftOptions = {}): Level {
  const { integers, mode = 'whole-sample' } = options;
  const { sample } = BOUNDARIES[mode];
  const firstOf = (band: number, origin: number) => modulo(band - origin, 2);
  const lengths: Level['lengths'] = (length, { origin }) =>
    [0, 1].map((band) => (length - firstOf(band, origin) + 1) >> 1);
  // A single sample is not lifted. JPEG 2000 doubles it at an odd index.
  const gainOf = (band: number, length: number) => (length === 1 ? 1 + band : integers ? 1 : scale[band]);

  function apply(x: Float64Array, step: LiftingStep, origin: number, sign: number): void {
    const parity = parityOf(step);
    for (let time = firstOf(parity, origin); time < x.length && x.length > 1; time += 2) {
      let total = 0;
      for (let j = 0, at = time + 1 - 2 * parity + 2 * step.start; j < step.taps.length; j++, at += 2)
        total += step.taps[j] * (at >= 0 && at < x.length ? x[at] : sample(x, at, 2));
      x[time] += sign * (integers ? Math.floor(total + 0.5) : total);
    }
  }

  return {
    dilation: 2,
    lengths,
    split(line, place) {
      const x = packed(line);
      for (const step of steps) apply(x, step, place.origin, 1);
      return lengths(x.length, place).map((count, band) =>
        packed(tabulate(count, (k) => gainOf(band, x.length) * x[2 * k + firstOf(band, place.origin)])),
      );
    },
    merge(lines, length, { origin }) {
      const bandAt = (time: number) => modulo(time + origin, 2);
      const x = packed(
        tabulate(length, (time) => lines[bandAt(time)][time >> 1] / gainOf(bandAt(time), length)),
      );
      for (const step of steps.toReversed()) apply(x, step, origin, -1);
      return x;
    },
  };
}
