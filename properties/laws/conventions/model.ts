// The reference transform in a library's conventions: what the laws expect of one call.
import { tabulate } from '../../../src/arrays.js';
import { familyOf } from '../../../src/transforms/boundaries.js';
import type { Reference } from '../../../src/transforms/kinds/kind.js';
import type { Scheme } from '../../../src/transforms/scheme.js';
import { type Band, indexOf, mapEntries, rotated, type Tensor } from '../../../src/transforms/tensor.js';
import type { Plan } from '../../../src/transforms/tree.js';
import type { Call } from '../calls/caller.js';
import { fitted } from '../calls/sizes.js';
import { difference, largestIn, sameShapes } from '../difference.js';
import { type Conventions, hasOpenEnds, schemesOf } from './conventions.js';
import { anyFactor, customary } from './fit.js';
import { attempt, isUndone, noiseOf, probeCall, probeNoise } from './probe.js';
import { conventionsOf, once, type Profile } from './profile.js';
import { ratioOf } from './search.js';

/** A further factor for each step of a path, by the step's filter numbers. */
export type Gains = Map<string, number>;

export interface Model {
  reference: Reference;
  conventions: Conventions;
  gains: Gains;
  openEnds: boolean;
}

export const planOf = (reference: Reference, scheme: Scheme, { levels, axes, origin }: Call): Plan => ({
  level: reference.levelOf(scheme),
  levels,
  axes,
  origin,
});

/** The bands of the array, and their scheme: of those that the measurements allow, one that gives the shapes of `like`. */
export function predicted(
  model: Model,
  call: Call,
  array: Tensor,
  like: readonly Band[],
  which?: 'stated',
): [Band[], Scheme] {
  const { reference, conventions, gains } = model;
  const schemes = schemesOf(conventions, call.mode, which);
  let first: [Band[], Scheme] | undefined;
  for (const scheme of schemes) {
    const bands = reference.forward(array, planOf(reference, scheme, call)).map((band) => {
      const factor = ((gains.size > 0 && band.path) || []).reduce(
        (product, step) => product * (gains.get(String(step)) ?? 1),
        1,
      );
      return factor === 1 ? band : mapEntries(band, (value) => factor * value);
    });
    if (sameShapes(bands, like)) return [bands, scheme];
    first ??= [bands, scheme];
  }
  return first as [Band[], Scheme];
}

const misfitOf = (actual: readonly Band[], expected: readonly Band[], openEnds: boolean): number =>
  difference('', actual, expected, {
    unit: largestIn(actual),
    size: 1,
    conditioning: 1,
    roundoff: 1,
    openEnds,
  }).value;

/** Measured once, on noise. They stand where the inverse undoes them, or where they are customary and no line shows better. */
async function measureGains(profile: Profile, model: Model, like: Call): Promise<Gains> {
  const { conventions, openEnds } = model;
  const { transform, axes } = like;
  const modes = [conventions.mode, ...transform.domains.forward.keys()];
  const mode =
    modes.find((one) => transform.domains.forward.has(one) && familyOf(one) === familyOf(like.mode)) ??
    like.mode;
  const call = probeCall(
    profile,
    transform,
    mode,
    axes.map(() => (openEnds ? 3 * profile.taps + 4 : 8)),
  );
  if (!call) return model.gains;
  const array = probeNoise(call);
  const actual = await profile.caller.forward(call, array);
  const [expected] = predicted(model, call, array, actual);
  const ratios: Gains = new Map();
  // From fine to coarse, so that each band brings at most one new step.
  expected.toReversed().forEach((band, i) => {
    const steps = band.path?.map(String) ?? [];
    const [step, ...more] = steps.filter((one) => !ratios.has(one));
    const { ratio } = ratioOf(
      actual[actual.length - 1 - i],
      openEnds ? withShapeOf(band, actual[actual.length - 1 - i]) : band,
    );
    if (step && more.length === 0 && ratio)
      ratios.set(
        step,
        steps.reduce((rest, one) => rest / (ratios.get(one) ?? 1), ratio),
      );
  });
  const noise = 10 * noiseOf(profile, call) + (conventions.uncertainty ?? 0);
  const scaled = (scaling: (ratio: number) => number): Gains =>
    new Map([...ratios].map(([step, ratio]) => [step, scaling(ratio)]));
  const isMeasured =
    conventions.unscaled && conventions.analysis?.some(({ stated, applied }) => stated !== applied);
  const [near, usual] = [
    scaled(anyFactor(profile.dilation, noise)),
    scaled(customary(profile.dilation, 4 * axes.length)),
  ];
  const gains = isMeasured ? ratios : near;
  const isUsual = [...near].every(([step, gain]) => gain === usual.get(step));
  if (conventions.unscaled ? isUsual : [...gains.values()].every((gain) => gain === 1)) return gains;
  const fits =
    misfitOf(actual, predicted({ ...model, gains }, call, array, actual)[0], openEnds) <= 1e-2 + noise;
  return fits && (await isUndone(profile, call)) ? gains : conventions.unscaled ? usual : model.gains;
}

/** The entries of `band` at the indices of another array, and NaN where it has none. */
const withShapeOf = (band: Tensor, { shape, data }: Tensor): Tensor => ({
  shape,
  data: data.map((_, at) => {
    const index = indexOf(shape, at);
    return index.some((i, axis) => i >= band.shape[axis])
      ? NaN
      : band.data[index.reduce((place, i, axis) => place * band.shape[axis] + i, 0)];
  }),
});

/** Undefined where there is no reference, or the analysis filters are not known. */
export async function modelOf(profile: Profile, call: Call): Promise<Model | undefined> {
  const { transform, mode, axes } = call;
  const { reference, name } = transform;
  const conventions = reference && (await conventionsOf(profile, transform, mode));
  if (!conventions?.analysis || !reference) return undefined;
  const model: Model = { reference, conventions, gains: new Map(), openEnds: hasOpenEnds(reference, mode) };
  if (reference.addsUp || (conventions.transform === transform && axes.length === 1)) return model;
  const key = `gains ${familyOf(mode)} ${axes.length} ${name}`;
  const gains = await once(profile, key, () => attempt(profile, () => measureGains(profile, model, call)));
  return gains && [...gains.values()].some((gain) => gain !== 1) ? { ...model, gains } : model;
}

/** So many places are tried, of those whose value is nearest to the largest of the expected band. */
const PLACES = 4;

/**
 * A stationary transform may rotate each band, by other amounts at each depth. They are measured on other noise,
 * and where the library takes it at twice the length, so that no case chooses its own excuse.
 */
export async function withRotations(
  profile: Profile,
  model: Model,
  call: Call,
  expected: readonly Band[],
): Promise<Band[]> {
  const { shape, axes } = call;
  const twice = fitted({
    ...call,
    shape: shape.map((side, axis) => (axes.includes(axis) ? 2 * side : side)),
  });
  const probe =
    twice?.levels === call.levels && twice.shape.every((side, axis) => side % shape[axis] === 0)
      ? twice
      : call;
  const array = probeNoise(probe);
  const seen = (await attempt(profile, () => profile.caller.forward(probe, array))) ?? [];
  const [plain] = predicted(model, probe, array, seen);
  if (!sameShapes(seen, plain)) return [...expected];
  const turned = (band: Band, lags: number[]) =>
    axes.reduce<Band>((rest, axis) => ({ ...rest, ...rotated(rest, axis, lags[axis]) }), band);
  return expected.map((band, b) => {
    const largest = largestIn([plain[b]]);
    const peak = plain[b].data.findIndex((value) => Math.abs(value) === largest);
    const gaps = seen[b].data.map((value) => Math.abs(value - plain[b].data[peak]));
    const limit = gaps.toSorted()[Math.min(gaps.length, PLACES) - 1];
    const places = [peak, ...[...gaps.keys()].filter((at) => gaps[at] <= limit).slice(0, PLACES)];
    const from = indexOf(probe.shape, peak);
    const tries = places.map((at) => indexOf(probe.shape, at).map((i, axis) => i - from[axis]));
    const errors = tabulate(tries.length, (k) =>
      misfitOf([seen[b]], [turned(plain[b], tries[k])], model.openEnds),
    );
    return turned(band, tries[Math.max(0, errors.indexOf(Math.min(...errors)))]);
  });
}
