// The reference transform in a library's conventions: what the laws expect of one call.
import { type Band, familyOf, indexOf, mapEntries, rotated } from '../../../src/transforms/index.js';
import type { Plan, Reference, Scheme, Tensor } from '../../../src/transforms/index.js';
import { type Call, probeNoise, shapeWith } from '../calls/call.js';
import { modesOf } from '../calls/declared.js';
import { fitted } from '../calls/sizes.js';
import { largestIn, misfit, sameShapes } from '../difference.js';
import { type Conventions, hasOpenEnds, schemesOf } from './conventions.js';
import { anyFactor, customary, ratioOf, type Scaling } from './fit.js';
import type { Gains, Profile } from './profile.js';

export interface Model {
  reference: Reference;
  conventions: Conventions;
  gains: Gains;
  openEnds: boolean;
}

export function planOf({ reference }: Model, scheme: Scheme, { levels, axes, origin }: Call): Plan {
  return { level: reference.levelOf(scheme), levels, axes, origin };
}

/** Each band times the product of the factors of its steps. */
export const weighed = (bands: Band[], factorOf: (step: readonly number[]) => number): Band[] =>
  bands.map((band) => {
    const factor = (band.path ?? []).reduce((product, step) => product * factorOf(step), 1);
    return factor === 1 ? band : mapEntries(band, (value) => factor * value);
  });

/** The bands of the array, and their scheme: of those that the measurements allow, one that gives the shapes of `like`. */
export function predicted(model: Model, call: Call, array: Tensor, like: Band[], which?: 'stated') {
  const { reference, conventions, gains } = model;
  const tries: [Band[], Scheme][] = [];
  for (const scheme of schemesOf(conventions, call.mode, which)) {
    const bands = reference.forward(array, planOf(model, scheme, call));
    tries.push([gains.size > 0 ? weighed(bands, (step) => gains.get(String(step)) ?? 1) : bands, scheme]);
    if (sameShapes(bands, like)) return tries[tries.length - 1];
  }
  return tries[0];
}

/** The entries of `band` at the indices of another array, and NaN where it has none. */
const withShapeOf = (band: Tensor, other: Tensor): Tensor =>
  mapEntries(other, (_, at) => {
    const index = indexOf(other.shape, at);
    if (index.some((i, axis) => i >= band.shape[axis])) return NaN;
    return band.data[index.reduce((place, i, axis) => place * band.shape[axis] + i, 0)];
  });

/** Measured once, on noise. They stand where the inverse undoes them, or where they are customary and no line shows better. */
async function measureGains(profile: Profile, model: Model, like: Call): Promise<Gains | undefined> {
  const [{ conventions, openEnds }, { transform, axes, dilation }] = [model, like];
  const modes = modesOf(transform).filter((one) => familyOf(one) === familyOf(like.mode));
  const sides = axes.map(() => (openEnds ? 3 * profile.taps + 4 : 8));
  const call = profile.callFor(
    transform,
    modes.includes(conventions.mode) ? conventions.mode : (modes[0] ?? like.mode),
    sides,
  );
  if (!call) return undefined;
  const array = probeNoise(call);
  const actual = await profile.caller.forward(call, array);
  const [expected] = predicted(model, call, array, actual);
  const ratios: Gains = new Map();
  // From fine to coarse, so that each band brings at most one new step.
  for (const [b, band] of [...expected.entries()].reverse()) {
    const steps = band.path?.map(String) ?? [];
    const [step, ...more] = steps.filter((one) => !ratios.has(one));
    const { ratio } = ratioOf(actual[b], openEnds ? withShapeOf(band, actual[b]) : band);
    const rest = steps.reduce((left, one) => left / (ratios.get(one) ?? 1), ratio);
    if (step && more.length === 0 && ratio) ratios.set(step, rest);
  }
  const noise = 10 * profile.noiseOf(call) + (conventions.uncertainty ?? 0);
  const scaled = (scaling: Scaling): Gains => new Map([...ratios].map(([step, one]) => [step, scaling(one)]));
  const [near, usual] = [scaled(anyFactor(dilation, noise)), scaled(customary(dilation, 4 * axes.length))];
  const { unscaled, analysis } = conventions;
  const gains = unscaled && analysis?.some(({ stated, applied }) => stated !== applied) ? ratios : near;
  if ([...near].every(([step, gain]) => gain === (unscaled ? usual.get(step) : 1))) return gains;
  const fits =
    misfit(actual, predicted({ ...model, gains }, call, array, actual)[0], openEnds) <= 1e-2 + noise;
  return fits && (await profile.isUndone(call)) ? gains : unscaled ? usual : undefined;
}

/** Undefined where there is no reference, or the analysis filters are not known. */
export async function modelOf(profile: Profile, call: Call): Promise<Model | undefined> {
  const { transform, mode, axes } = call;
  const { reference, name } = transform;
  const conventions = reference && (await profile.conventionsOf(transform, mode));
  if (!conventions?.analysis || !reference) return undefined;
  const model: Model = { reference, conventions, gains: new Map(), openEnds: hasOpenEnds(transform, mode) };
  if (reference.addsUp || (conventions.transform === transform && axes.length === 1)) return model;
  const key = `${familyOf(mode)} ${axes.length} ${name}`;
  if (!profile.gains.has(key))
    profile.gains.set(key, [transform, await profile.attempt(() => measureGains(profile, model, call))]);
  const gains = profile.gains.get(key)?.[1];
  return gains && [...gains.values()].some((gain) => gain !== 1) ? { ...model, gains } : model;
}

/** Whether the library may rotate each band, by other amounts at each depth. */
export const mayRotate = ({ transform: { reference }, levels }: Call): boolean =>
  levels > 1 && reference?.decimates === false && !reference.addsUp;

/** So many places are tried, of those whose value is nearest to the largest of the expected band. */
const PLACES = 4;

/** Rotations are measured on other noise, and where the library takes it at twice the length, so that no case chooses its own excuse. */
export async function withRotations(
  profile: Profile,
  model: Model,
  call: Call,
  expected: Band[],
): Promise<Band[]> {
  const twice = fitted({ ...call, shape: shapeWith(call, (side) => 2 * side) });
  const isMultiple =
    twice?.levels === call.levels && twice.shape.every((side, k) => side % call.shape[k] === 0);
  const probe = isMultiple ? twice : call;
  const array = probeNoise(probe);
  const seen = (await profile.attempt(() => profile.caller.forward(probe, array))) ?? [];
  const [plain] = predicted(model, probe, array, seen);
  if (!sameShapes(seen, plain)) return expected;
  const turned = (band: Band, lags: number[]) =>
    call.axes.reduce<Band>((rest, axis) => ({ ...rest, ...rotated(rest, axis, lags[axis]) }), band);
  return expected.map((band, b) => {
    const largest = largestIn([plain[b]]);
    const peak = plain[b].data.findIndex((value) => Math.abs(value) === largest);
    const gaps = seen[b].data.map((value) => Math.abs(value - plain[b].data[peak]));
    const limit = gaps.toSorted()[Math.min(gaps.length, PLACES) - 1];
    const places = [peak, ...[...gaps.keys()].filter((at) => gaps[at] <= limit).slice(0, PLACES)];
    const from = indexOf(probe.shape, peak);
    const tries = places.map((at) => indexOf(probe.shape, at).map((i, axis) => i - from[axis]));
    const errors = tries.map((lags) => misfit([seen[b]], [turned(plain[b], lags)], model.openEnds));
    return turned(band, tries[Math.max(0, errors.indexOf(Math.min(...errors)))]);
  });
}
