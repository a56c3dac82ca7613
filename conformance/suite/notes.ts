import type { Conventions } from '../../properties/laws/conventions/conventions.js';
import type { Gains } from '../../properties/laws/conventions/model.js';
import { attempt, probeCall } from '../../properties/laws/conventions/probe.js';
import { allConventions, type Profile } from '../../properties/laws/conventions/profile.js';
import {
  conversionWords,
  factorWords,
  habitWords,
  offsetWords,
  SAME_BANDS,
  showsOrder,
} from '../../properties/laws/conventions/words.js';
import { frameBounds } from '../../properties/laws/laws/linear.js';
import { groupBy, tabulate } from '../../src/arrays.js';
import { brief } from '../../src/diagnosis/words.js';
import type { Result } from '../../src/documents.js';
import { someOf } from '../../src/text.js';
import { PADDING_MODES } from '../../src/transforms/boundaries.js';
import { sizeOf } from '../../src/transforms/tensor.js';

/** The conventions of one wavelet, in words. */
export interface Described {
  name: string;
  habits: string;
  showsOrder: boolean;
  /** How its levels are listed, and the gains that are particular to a transform. */
  levels: string[];
  offsets: string;
  conversion: string;
  /** PyWavelets' name for it. */
  as?: string;
  /** The error of a round trip that the table accounts for. */
  excused: number;
  frames: string[];
}

/** A table that misses its identities by more than this shows in a round trip. */
const NOTICEABLE = 1e-13;

/** Frame bounds are measured on about this many samples. */
const FRAME_SIZES = { wanted: 32, most: 256 };

async function frameWords(profile: Profile): Promise<string[]> {
  const words: string[] = [];
  for (const transform of profile.transforms.filter(({ kind, integers }) => kind === 'linear' && !integers)) {
    const [[mode], [count]] = [transform.domains.forward.keys(), transform.dimensions];
    const sides = tabulate(count, () => Math.ceil(FRAME_SIZES.wanted ** (1 / count)));
    const call =
      probeCall(profile, transform, mode, sides, {}, 2) ?? probeCall(profile, transform, mode, sides);
    const bounds =
      call &&
      sizeOf(call.shape) <= FRAME_SIZES.most &&
      (await attempt({ mishaps: [] }, () => frameBounds(profile, call)));
    if (!bounds) continue;
    const [lower, upper] = bounds.map((bound) =>
      Number((bound < 1e-12 * bounds[1] ? 0 : bound).toPrecision(6)),
    );
    words.push(
      `The frame bounds of ${transform.name}${typeof profile.wavelet === 'string' ? ` with ${profile.wavelet}` : ''} are ${lower} and ${upper}, on ${call.shape.join(' x ')} samples at depth ${call.levels} in mode ${mode}.`,
    );
  }
  return words;
}

/** Of what the laws have measured on transforms other than the first: the factors that are not 1. */
async function gainWords({ measured, transforms }: Profile, first?: Conventions): Promise<string[]> {
  const words = new Set<string>();
  for (const [key, promise] of [...measured].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const found = (await promise) as Conventions | Gains | undefined;
    const isOther =
      found && !(found instanceof Map) && found.transform !== first?.transform && !found.unscaled;
    const factors =
      found instanceof Map
        ? [...found].sort()
        : isOther
          ? (found.analysis ?? []).map(({ stated }, band) => [band, Math.abs(stated?.scale ?? 1)] as const)
          : [];
    const name = found instanceof Map ? key.split(' ').slice(3).join(' ') : found?.transform.name;
    const isRounded = transforms.some((one) => one.name === name && one.integers);
    const texts = factors.map(([, factor]) =>
      factorWords(isRounded ? Number(factor.toPrecision(2)) : factor),
    );
    const each = factors.flatMap(([step], k) => (texts[k] === '1' ? [] : `band ${step} by ${texts[k]}`));
    const which =
      each.length > 1 && new Set(texts).size === 1 ? `every band by ${texts[0]}` : each.join(', ');
    if (which) words.add(`at each level ${name} multiplies ${which}`);
  }
  return [...words];
}

export async function describe(
  profile: Profile,
  name: string,
  results: readonly Result[],
  withFrames: boolean,
  identifiedAs?: string,
): Promise<Described> {
  const { claims, transforms, fineFirst, defects, given } = profile;
  const own: Conventions[] = [];
  for await (const one of allConventions(
    profile,
    transforms.filter(({ reference }) => reference).slice(0, 1),
  ))
    if (one.analysis) own.push(one);
  const [first] = own;
  // Bands that fail a law are nobody's.
  const padded = results.some(({ outcome }) => outcome === 'fail')
    ? []
    : own.filter(
        ({ mode, transform, unscaled }) =>
          (PADDING_MODES as string[]).includes(mode) &&
          transform.kind === 'decimated' &&
          !unscaled &&
          !transform.integers,
      );
  const as = [claims.is, identifiedAs].find((other) => conversionWords(padded, other).length > 0);
  const isExcused =
    defects.dual > Math.max(NOTICEABLE, 100 * profile.roundoff) && defects.dual <= defects.excused;
  const orders = transforms
    .filter(({ released }) => released?.multilevel)
    .map(
      (one) => `${one.name} lists ${fineFirst.has(one.name) ? 'the finest band' : 'the approximation'} first`,
    );
  return {
    name,
    habits:
      given && first?.analysis?.[0].stated
        ? habitWords(first).filter(Boolean).join('; ')
        : given
          ? ''
          : 'the taps are read from responses to impulses',
    showsOrder: showsOrder(profile),
    levels: [...orders, ...(await gainWords(profile, first))],
    offsets: own.map(offsetWords).join('; '),
    conversion: conversionWords(padded, as).join('; '),
    as,
    excused: isExcused && transforms.some(({ domains }) => domains.inverse.size > 0) ? defects.dual : 0,
    frames: withFrames ? await frameWords(profile) : [],
  };
}

const target = ({ as }: Described): string => `To get the bands of PyWavelets' or MATLAB's dwt with ${as}`;

export function subjectNotes(one: Described): string[] {
  const { habits, levels, offsets, conversion, excused, frames } = one;
  if (!offsets) return frames;
  return [
    ...frames,
    ...(excused
      ? [`Its round trips are off as far as the error of ${brief(excused)} in its table makes them.`]
      : []),
    `Conventions: ${[habits, ...levels, offsets].filter(Boolean).join('; ')}.`,
    ...(conversion ? [`${target(one)}: ${conversion}.`] : []),
  ];
}

const MOST_GROUPS = 2;
const MOST_NAMES = 3;

const largestFirst = (all: Described[], key: (one: Described) => string): Described[][] =>
  [...groupBy(all, key).values()].sort((a, b) => b.length - a.length);

const namesOf = (group: Described[]): string =>
  someOf(
    group.map(({ name }) => name),
    MOST_NAMES,
  );

/** A few lines however many wavelets there are. Each subject's own notes have the rest. */
export function libraryNotes(described: Described[], results: readonly Result[]): string[] {
  const all = described.filter(({ offsets }) => offsets);
  const telling = all.some((one) => one.showsOrder) ? all.filter((one) => one.showsOrder) : all;
  const habits = largestFirst(telling, (one) => [one.habits, ...one.levels].filter(Boolean).join('; '));
  const conventions = habits.slice(0, MOST_GROUPS).map((group) => {
    const [{ habits: own, levels, name, offsets }] = group;
    const whose = habits.length > 1 ? ` of ${namesOf(group)}` : '';
    return `Conventions${whose}: ${[own, ...levels].filter(Boolean).join('; ')}. For ${name}, ${offsets}.`;
  });

  const conversions = largestFirst(
    results.some(({ property, outcome }) => outcome === 'fail' && property.startsWith('transform.'))
      ? []
      : all.filter(({ conversion }) => conversion),
    ({ conversion }) => conversion,
  );
  // Where the steps vary with the wavelet, those of the one whose offsets are given stand for all.
  const example = conversions.filter((group) => group.includes(habits[0][0]));
  const steps = (
    conversions.length > MOST_GROUPS && example.length > 0 ? example : conversions.slice(0, MOST_GROUPS)
  ).map((group) => {
    const [{ conversion }] = group;
    const which =
      conversions.length === 1 && group.length === all.length && all.length > 1
        ? 'every wavelet'
        : namesOf(group);
    return conversion === SAME_BANDS
      ? `The bands are those of PyWavelets' and MATLAB's dwt for ${which}.`
      : `To get the bands of PyWavelets' or MATLAB's dwt for ${which}: ${conversion}.`;
  });
  const more = habits.length > MOST_GROUPS || conversions.length > MOST_GROUPS;
  return [
    ...conventions,
    ...steps,
    ...described.flatMap(({ frames }) => frames).slice(0, MOST_NAMES),
    ...(more ? ['Other wavelets differ; --verbose gives the conventions of each.'] : []),
  ];
}
