// The two measures that every kind of transform shares: its bands against the reference, and its round trip.
import { absoluteSum, maxAbs } from '../../src/arrays.js';
import { integerError } from '../../src/lifting/bounds.js';
import { familyOf } from '../../src/transforms/boundaries.js';
import { type Band, cropped, type Tensor, total } from '../../src/transforms/tensor.js';
import { holds, judge } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { UnsupportedCase } from '../engine/signals.js';
import { operationOf } from './calls/declared.js';
import { agreesWithTable, keepsEnough, schemesOf } from './conventions/conventions.js';
import { appliedDefect } from './conventions/defects.js';
import { planOf, predicted, withRotations } from './conventions/model.js';
import { ifSupported } from './conventions/probe.js';
import { difference, knownEntries, largestIn, type Tolerance } from './difference.js';
import { type Trial, unmeasured } from './law.js';
import { roundingOf } from './tolerance.js';

/** The operation at fault: one that is seen to misuse the table, or else the one whose answer is wrong. */
export function causeOf(
  { call: { transform }, model }: Pick<Trial, 'call' | 'model'>,
  direction: 'forward' | 'inverse',
): string {
  const { transform: base = transform, analysis, synthesis } = model?.conventions ?? {};
  const misuser = !agreesWithTable(analysis)
    ? 'forward'
    : direction === 'inverse' && !agreesWithTable(synthesis)
      ? 'inverse'
      : undefined;
  if (misuser) return `${operationOf(base, misuser)} does not apply the filters of its table`;
  return `${operationOf(transform, direction)} ${direction === 'forward' ? 'gives wrong bands' : 'does not return the signal'}`;
}

/** For a comparison of bands, of which `bands` are the right ones or as large. */
export function forwardTolerance({ call, array, profile, model }: Trial, bands: readonly Band[]): Tolerance {
  const { transform, levels, axes } = call;
  const { analysis = [], uncertainty = 0 } = model?.conventions ?? {};
  const rounding = roundingOf(profile, call, model?.reference.addsUp ? 'roundTrip' : 'forward');
  const unit = largestIn([array, ...bands]) || 1;
  const strongest =
    maxAbs(analysis.map(({ applied }) => absoluteSum(applied.taps))) / profile.magnification.forward[0];
  const conditioning =
    rounding.conditioning *
    Math.max(1, strongest) ** axes.length *
    Math.max(1, maxAbs([...(model?.gains.values() ?? [])]));
  const filters = analysis.map(({ applied }) => applied.taps);
  const whole = transform.integers && integerError(filters, profile.table, levels * axes.length);
  return {
    ...rounding,
    unit,
    conditioning,
    slack: uncertainty * levels * axes.length * conditioning,
    whole,
  };
}

/** Empty where there is no reference, or no coefficient that it knows. */
export async function agreement(trial: Trial, bands: Band[]): Promise<Residual[]> {
  const { call, array, profile, model } = trial;
  if (!model) return [];
  const { openEnds, reference } = model;
  const [expected] = predicted(model, call, array, bands);
  if (openEnds && knownEntries(expected) === 0) return [];
  const tolerance = { ...forwardTolerance(trial, expected), openEnds };
  const against = (wanted: Band[]) =>
    difference(`${call.transform.name} in mode ${call.mode}`, bands, wanted, tolerance);
  const plain = against(expected);
  const mayRotate =
    !holds(plain) && !plain.exact && !reference.decimates && !reference.addsUp && call.levels > 1;
  const turned = mayRotate && against(await withRotations(profile, model, call, expected));
  return [
    { ...(turned && judge(turned).verdict !== 'fail' ? turned : plain), cause: causeOf(trial, 'forward') },
  ];
}

/** An inverse may return as many samples as the longest signal that has the same band lengths. */
export function cutToShape(
  output: Tensor,
  { call: { shape, axes, mode, dilation = 2 }, model }: Pick<Trial, 'call' | 'model'>,
): Tensor {
  const surplus = [
    dilation - 1,
    ...(familyOf(mode) === 'expansive' ? (model?.conventions.surpluses.flat() ?? [0]) : []),
  ];
  const spare = (side: number) =>
    mode === 'own'
      ? Infinity
      : Math.max(...surplus.map((extra) => dilation - 1 - ((side + extra) % dilation)));
  const fits =
    output.shape.length === shape.length &&
    shape.every((side, axis) => output.shape[axis] <= side + (axes.includes(axis) ? spare(side) : 0));
  return fits ? cropped(output, shape) : output;
}

/** The two measures of a defect weigh the filters a little differently. */
const DEFECT_MARGIN = 4;

/** What the table makes of the array, where the library's filters are known on both sides and the table is all that is wrong with them. */
function tableRoundTrip(
  { call, array, profile, model }: Trial,
  bands: readonly Band[],
): Tensor | 'unknown' | 'at fault' {
  if (!model?.conventions.synthesis || model.openEnds || !model.reference.decimates || model.reference.addsUp)
    return 'unknown';
  const { reference, conventions } = model;
  const isFaithful = [conventions.analysis, conventions.synthesis].every(agreesWithTable);
  if (
    !isFaithful ||
    appliedDefect(schemesOf(conventions, call.mode)[0]) > DEFECT_MARGIN * profile.defects.excused
  )
    return 'at fault';
  const [own, scheme] = predicted({ ...model, gains: new Map() }, call, array, bands);
  const lengths = call.axes.flatMap((axis) => [call.shape[axis], call.shape[axis] + 1]);
  return lengths.every((length) => keepsEnough(scheme, length))
    ? reference.inverse(own, call.shape, planOf(reference, scheme, call))
    : 'unknown';
}

/** `output` against the array, or failing that against what the table makes of the array. */
export function returned(
  trial: Trial,
  output: Tensor,
  bands: readonly Band[],
  name = trial.call.transform.released ? 'the round trip' : `the round trip of ${trial.call.transform.name}`,
): Residual {
  const { input, call, array, profile } = trial;
  const { transform, levels, axes } = call;
  const { excused } = profile.defects;
  const rounding = transform.integers
    ? { size: 0, conditioning: 1, roundoff: 0 }
    : roundingOf(profile, call, 'roundTrip');
  const tolerance = { ...rounding, unit: largestIn([array]) || 1 };
  const cause = causeOf(trial, 'inverse');
  const against = (wanted: Tensor, slack = 0) =>
    difference(name, [cutToShape(output, trial)], [wanted], { ...tolerance, slack });
  const exact = { ...against(array), cause };
  // A miss by one whole number is no loss of digits.
  if (transform.integers) return { ...exact, value: exact.value * (exact.exact ? 1 : tolerance.unit) };
  if (holds(exact) || exact.exact || excused === 0) return exact;
  const made = tableRoundTrip(trial, bands);
  if (made === 'at fault') return exact;
  // An error of d in each of the 2 taps / dilation identities that meet in a sample, magnified as roundings are.
  const slack = excused * profile.taps * levels * axes.length * rounding.conditioning;
  const lenient = made === 'unknown' ? against(array, slack) : against(made);
  const isTable = holds(lenient) || (made === 'unknown' && exact.value <= slack);
  if (input.exact) return isTable ? { ...exact, cause: 'the table does not reconstruct' } : exact;
  if (isTable && !holds(lenient)) throw new UnsupportedCase('the table is too far off to judge a round trip');
  return { ...lenient, cause };
}

/** The inverse of the bands, or for parts that add up their sum, against the array. Empty where there is neither. */
export async function roundTrip(trial: Trial, bands: Band[]): Promise<Residual[]> {
  const { reference } = trial.call.transform;
  const output = await ifSupported(trial.inverse(bands));
  const residuals = output ? [returned(trial, output, bands)] : [];
  if (!reference?.addsUp) return residuals;
  const parts = bands.map((band) => cutToShape(band, trial));
  const sum = returned(trial, total(parts), bands, `the sum of the parts of ${trial.call.transform.name}`);
  return [{ ...sum, cause: causeOf(trial, 'forward') }, ...residuals];
}

export async function bothWays(trial: Trial, given?: Band[]): Promise<Residual[]> {
  const bands = given ?? (await trial.forward());
  const forward = await agreement(trial, bands);
  if (!trial.model || trial.model.openEnds) {
    const finite = exactly(
      'every coefficient is finite',
      bands.every(({ data }) => Number.isFinite(maxAbs(data))),
      true,
    );
    if (!holds(finite) || !trial.call.transform.reference)
      forward.unshift({ ...finite, cause: causeOf(trial, 'forward') });
  }
  if (forward.length > 0 && judge(forward).verdict === 'fail') return forward;
  const residuals = [...forward, ...((await ifSupported(roundTrip(trial, bands))) ?? [])];
  if (residuals.length === 0) throw unmeasured();
  return residuals;
}
