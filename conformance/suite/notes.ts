import type { Profile } from '../../properties/laws/conventions/profile.js';
import {
  conversionWords,
  habitWords,
  offsetWords,
  SAME_BANDS,
  showsOrder,
} from '../../properties/laws/conventions/words.js';
import { groupBy } from '../../src/arrays.js';
import { brief } from '../../src/diagnosis/words.js';
import { someOf } from '../../src/text.js';

/** The conventions of one wavelet, in words. */
export interface Described {
  name: string;
  habits: string;
  showsOrder: boolean;
  /** How its levels are listed, and what is particular to its stationary transform. */
  levels: string[];
  offsets: string;
  conversion: string;
  /** PyWavelets' name for it. */
  as?: string;
  /** The error of a round trip that the table accounts for. */
  excused: number;
}

/** A table that misses its identities by more than this shows in a round trip. */
const NOTICEABLE = 1e-13;

export async function describe(
  profile: Profile,
  multilevel: boolean,
  identifiedAs?: string,
): Promise<Described> {
  const { claims, layouts, fineFirst, faithful, defects, given } = profile;
  const as = [claims.is, identifiedAs].find((name) => conversionWords(profile, name).length > 0);
  const layout = layouts.periodization ?? layouts.expansive;
  const noticeable = defects.dual > Math.max(NOTICEABLE, 100 * profile.roundoff);
  const stationary = await profile.stationary.get(1)?.catch(() => undefined);
  const order = (name: string, fine: boolean) =>
    `${name} lists ${fine ? 'the finest band' : 'the approximation'} first`;
  const scale = Math.abs(stationary?.filters[0].scale ?? 1);
  return {
    name: String(profile.wavelet),
    habits:
      given && layout
        ? habitWords(layout).filter(Boolean).join('; ')
        : 'the taps are read from responses to impulses',
    showsOrder: showsOrder(profile),
    levels: [
      ...(multilevel ? [order('wavedec', fineFirst)] : []),
      ...(stationary
        ? [
            order('swt', stationary.fineFirst) +
              (scale === 1 ? '' : ` and scales each level by ${scale.toPrecision(4)}`),
          ]
        : []),
    ],
    offsets: [layouts.periodization, layouts.expansive]
      .flatMap((layout) => (layout?.analysis ? offsetWords(layout) : []))
      .join('; '),
    conversion: conversionWords(profile, as).join('; '),
    as,
    excused: faithful.length > 0 && noticeable && defects.dual <= defects.excused ? defects.dual : 0,
  };
}

const target = ({ as }: Described): string => `To get the bands of PyWavelets' or MATLAB's dwt with ${as}`;

export function subjectNotes(one: Described): string[] {
  const { habits, offsets, conversion, excused } = one;
  if (!offsets) return [];
  return [
    ...(excused
      ? [`Its round trips are off as far as the error of ${brief(excused)} in its table makes them.`]
      : []),
    `Conventions: ${[habits, offsets].filter(Boolean).join('; ')}.`,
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
export function libraryNotes(described: Described[]): string[] {
  const all = described.filter(({ offsets }) => offsets);
  const telling = all.some((one) => one.showsOrder) ? all.filter((one) => one.showsOrder) : all;
  const habits = largestFirst(telling, (one) => [one.habits, ...one.levels].filter(Boolean).join('; '));
  const conventions = habits.slice(0, MOST_GROUPS).map((group) => {
    const [{ habits: own, levels, name, offsets }] = group;
    const whose = habits.length > 1 ? ` of ${namesOf(group)}` : '';
    return `Conventions${whose}: ${[own, ...levels].filter(Boolean).join('; ')}. For ${name}, ${offsets}.`;
  });

  const conversions = largestFirst(
    all.filter(({ conversion }) => conversion),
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
    ...(more ? ['Other wavelets differ; --verbose gives the conventions of each.'] : []),
  ];
}
