// One case on one library.
import { absoluteSum, maxAbs } from '../../src/arrays.js';
import { integerError } from '../../src/lifting/bounds.js';
import { type Band, cropped, familyOf, type Tensor } from '../../src/transforms/index.js';
import type { Residual } from '../../src/verdict/residual.js';
import { UnsupportedCase } from '../engine/signals.js';
import { type Call, stagesOf } from './calls/call.js';
import { operationOf } from './calls/declared.js';
import type { Case } from './cases/case.js';
import { agreesWithTable } from './conventions/conventions.js';
import type { Model } from './conventions/model.js';
import type { Profile } from './conventions/profile.js';
import { difference, largestIn, type Tolerance } from './difference.js';
import { type Rounding, roundingOf, type Way } from './tolerance.js';

export const unmeasured = (): UnsupportedCase => new UnsupportedCase('the conventions could not be measured');

export class Trial {
  constructor(
    readonly input: Case,
    readonly call: Call,
    readonly array: Tensor,
    readonly profile: Profile,
    /** Absent where the library cannot be compared with a reference. */
    readonly model?: Model,
  ) {}

  with({ call = this.call, array = this.array, model = this.model }: Partial<Trial>): Trial {
    return new Trial(this.input, call, array, this.profile, model);
  }

  readonly forward = (array = this.array): Promise<Band[]> => this.profile.caller.forward(this.call, array);

  readonly inverse = (bands: readonly Band[]): Promise<Tensor> =>
    this.profile.caller.inverse(this.call, bands);

  /** The operation at fault: one that is seen to misuse the table, or else the one whose answer is wrong. */
  cause(direction: 'forward' | 'inverse' = 'forward'): string {
    const { transform: base = this.call.transform, analysis, synthesis } = this.model?.conventions ?? {};
    const misuser = !agreesWithTable(analysis)
      ? 'forward'
      : direction === 'inverse' && !agreesWithTable(synthesis) && direction;
    if (misuser) return `${operationOf(base, misuser)} does not apply the filters of its table`;
    const fault = direction === 'forward' ? 'gives wrong bands' : 'does not return the signal';
    return `${operationOf(this.call.transform, direction)} ${fault}`;
  }

  /** What rounding alone explains, relative to the largest entry of these arrays. */
  rounding(way: Way, arrays: readonly Tensor[] = []): Rounding & { unit: number } {
    const { size, conditioning, roundoff } = roundingOf(this.profile, this.call, way);
    return { size, conditioning, roundoff, unit: largestIn(arrays) || 1 };
  }

  /** For a comparison of bands, of which `bands` are the right ones or as large. */
  tolerance(bands: readonly Band[] = []): Tolerance {
    const { call, array, profile, model } = this;
    const { analysis = [], uncertainty = 0 } = model?.conventions ?? {};
    const {
      size,
      roundoff,
      unit,
      conditioning: usual,
    } = this.rounding(model?.reference.addsUp ? 'roundTrip' : 'forward', [array, ...bands]);
    const filters = analysis.map(({ applied }) => applied.taps);
    const strength = maxAbs(filters.map(absoluteSum)) / profile.magnification.forward[0];
    const conditioning =
      usual * Math.max(1, strength) ** call.axes.length * maxAbs([1, ...(model?.gains.values() ?? [])]);
    const whole = call.transform.integers && integerError(filters, profile.table, stagesOf(call));
    return { size, roundoff, unit, conditioning, slack: uncertainty * stagesOf(call) * conditioning, whole };
  }

  /** Bands against the right ones. */
  compare(
    name: string,
    bands: Band[],
    expected: Band[],
    changes?: Partial<Tolerance>,
    cause = this.cause(),
  ): Residual {
    const tolerance = Object.assign(this.tolerance(expected), changes);
    return Object.assign(difference(name, bands, expected, tolerance), { cause });
  }

  /** An inverse may return as many samples as the longest signal that has the same band lengths. */
  cutToShape(output: Tensor): Tensor {
    const { shape, axes, mode, dilation } = this.call;
    const measured = familyOf(mode) === 'expansive' ? (this.model?.conventions.surpluses.flat() ?? [0]) : [];
    const spares = (side: number) =>
      [dilation - 1, ...measured].map((extra) => dilation - 1 - ((side + extra) % dilation));
    const longest = (side: number) => (mode === 'own' ? Infinity : side + Math.max(...spares(side)));
    const fits = shape.every(
      (side, axis) => output.shape[axis] <= (axes.includes(axis) ? longest(side) : side),
    );
    return fits && output.shape.length === shape.length ? cropped(output, shape) : output;
  }
}
