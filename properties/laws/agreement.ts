// The two measures that every kind of transform shares: its bands against the reference, and its round trip.
import { maxAbs } from '../../src/arrays.js';
import { type Band, type Tensor, total } from '../../src/transforms/index.js';
import { holds, judge } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { ifSupported, UnsupportedCase } from '../engine/signals.js';
import { sidesOf, stagesOf } from './calls/call.js';
import { agreesWithTable, keepsEnough, schemesOf } from './conventions/conventions.js';
import { appliedDefect, NOTICEABLE } from './conventions/defects.js';
import { mayRotate, planOf, predicted, withRotations } from './conventions/model.js';
import { difference, knownEntries } from './difference.js';
import { type Trial, unmeasured } from './trial.js';

/** Empty where there is no reference, or no coefficient that it knows. */
export async function agreement(trial: Trial, bands: Band[]): Promise<Residual[]> {
  const { call, array, profile, model } = trial;
  if (!model) return [];
  const [[expected], { openEnds }] = [predicted(model, call, array, bands), model];
  if (openEnds && knownEntries(expected) === 0) return [];
  const against = (wanted: Band[]) =>
    trial.compare(`${call.transform.name} in mode ${call.mode}`, bands, wanted, { openEnds });
  const plain = against(expected);
  if (!mayRotate(call) || plain.exact || holds(plain)) return [plain];
  const turned = against(await withRotations(profile, model, call, expected));
  return [judge(turned).verdict === 'fail' ? plain : turned];
}

export async function forwardOnly(trial: Trial, bands?: Band[]): Promise<Residual[]> {
  const residuals = await agreement(trial, bands ?? (await trial.forward()));
  return residuals.length > 0 ? residuals : Promise.reject(unmeasured());
}

/** The two measures of a defect weigh the filters a little differently. */
const DEFECT_MARGIN = 4;

/** What the table makes of the array, where the library's filters are known on both sides and the table is all that is wrong with them. */
function tableRoundTrip(
  { call, array, profile, model }: Trial,
  bands: Band[],
): Tensor | 'unknown' | 'at fault' {
  if (!model?.conventions.synthesis || model.openEnds) return 'unknown';
  const { reference, conventions } = model;
  if (!reference.decimates || reference.addsUp) return 'unknown';
  if (![conventions.analysis, conventions.synthesis].every(agreesWithTable)) return 'at fault';
  if (appliedDefect(schemesOf(conventions, call.mode)[0]) > DEFECT_MARGIN * profile.defects.excused)
    return 'at fault';
  const [own, scheme] = predicted({ ...model, gains: new Map() }, call, array, bands);
  const isEnough = sidesOf(call).every((side) => keepsEnough(scheme, side) && keepsEnough(scheme, side + 1));
  return isEnough ? reference.inverse(own, call.shape, planOf(model, scheme, call)) : 'unknown';
}

/** `output` against the array, or failing that against what the table makes of the array. */
function returned(trial: Trial, name: string, output: Tensor, bands: Band[], cause: string): Residual {
  const { input, call, array, profile } = trial;
  const tolerance = trial.rounding('roundTrip', [array]);
  const against = (wanted: Tensor, changes?: object) =>
    Object.assign(difference(name, [trial.cutToShape(output)], [wanted], { ...tolerance, ...changes }), {
      cause,
    });
  // A miss by one whole number is no loss of digits.
  if (call.transform.integers) return against(array, { size: 0, conditioning: 1, roundoff: 0, unit: 1 });
  const exact = against(array);
  // A generated bank is valid, so nothing excuses its round trip.
  const excused = typeof call.wavelet === 'object' ? 0 : profile.defects.excused;
  const made = holds(exact) || exact.exact || excused === 0 ? 'at fault' : tableRoundTrip(trial, bands);
  if (made === 'at fault') return exact;
  // An error of d in each of the 2 taps / dilation identities that meet in a sample, magnified as roundings are.
  const slack = excused * profile.taps * stagesOf(call) * tolerance.conditioning;
  const lenient = made === 'unknown' ? against(array, { slack }) : against(made);
  const isTable = holds(lenient) || (made === 'unknown' && exact.value <= slack);
  if (input.exact) return isTable ? { ...exact, cause: 'the table does not reconstruct' } : exact;
  if (isTable && !holds(lenient)) throw new UnsupportedCase('the table is too far off to judge a round trip');
  return holds(lenient) || excused > NOTICEABLE ? lenient : exact;
}

/** The inverse of the bands, or for parts that add up their sum, against the array. Empty where there is neither. */
export async function roundTrip(trial: Trial, bands: Band[]): Promise<Residual[]> {
  const { reference, released, name } = trial.call.transform;
  const [output, trip] = [
    await ifSupported(trial.inverse(bands)),
    `the round trip${released ? '' : ` of ${name}`}`,
  ];
  const residuals = output ? [returned(trial, trip, output, bands, trial.cause('inverse'))] : [];
  if (!reference?.addsUp) return residuals;
  const sum = total(bands.map((band) => trial.cutToShape(band)));
  return [returned(trial, `the sum of the parts of ${name}`, sum, bands, trial.cause()), ...residuals];
}

export async function bothWays(trial: Trial, given?: Band[]): Promise<Residual[]> {
  const bands = given ?? (await trial.forward());
  const forward = await agreement(trial, bands);
  const isFinite =
    trial.model?.openEnds === false || bands.every(({ data }) => Number.isFinite(maxAbs(data)));
  if (!isFinite || !trial.call.transform.reference)
    forward.unshift({ ...exactly('every coefficient is finite', isFinite, true), cause: trial.cause() });
  if (forward.length > 0 && judge(forward).verdict === 'fail') return forward;
  const residuals = [...forward, ...((await ifSupported(roundTrip(trial, bands))) ?? [])];
  return residuals.length > 0 ? residuals : Promise.reject(unmeasured());
}
