// The conventions of each wavelet, and of the library, as the notes of a report.
import type { Conventions } from '../../properties/laws/conventions/conventions.js';
import { NOTICEABLE } from '../../properties/laws/conventions/defects.js';
import type { Profile } from '../../properties/laws/conventions/profile.js';
import * as words from '../../properties/laws/conventions/words.js';
import { groupBy } from '../../src/arrays.js';
import { brief } from '../../src/diagnosis/words.js';
import type { Result, Subject } from '../../src/documents.js';
import { someOf } from '../../src/text.js';
import { PADDING_MODES } from '../../src/transforms/index.js';

export interface Described {
  name: string;
  /** How it uses its table, how its levels are listed, and the gains that are particular to a transform. */
  habits: string;
  showsOrder: boolean;
  offsets: string;
  conversion: string;
  /** PyWavelets' name for it. */
  as?: string;
  /** The error of a round trip that the table accounts for. */
  excused: number;
  frames: string[];
}

const listOf = (parts: string[]): string => parts.filter(Boolean).join('; ');
const byKey = <T>(map: Map<string, T>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));

/** Of what the laws have measured on transforms other than the first: the factors that are not 1. */
function gainWords({ conventions, gains }: Profile, first?: Conventions): string[] {
  const scales = byKey(conventions).flatMap(([, one]) => {
    if (!one?.analysis || one.unscaled || one.transform === first?.transform) return [];
    const factors = one.analysis.map(
      ({ stated }, band) => [`${band}`, Math.abs(stated?.scale ?? 1)] as const,
    );
    return [[one.transform, new Map(factors)] as const];
  });
  const sentences = [...byKey(gains).map(([, pair]) => pair), ...scales].map(
    ([{ name, integers }, factors]) => {
      const steps = byKey(factors ?? new Map<string, number>());
      const texts = steps.map(([, factor]) =>
        words.factorWords(integers ? Number(factor.toPrecision(2)) : factor),
      );
      const each = steps.flatMap(([step], k) => (texts[k] === '1' ? [] : `band ${step} by ${texts[k]}`));
      const which =
        each.length > 1 && new Set(texts).size === 1 ? `every band by ${texts[0]}` : each.join(', ');
      return which && `at each level ${name} multiplies ${which}`;
    },
  );
  return [...new Set(sentences)];
}

const isLikePyWavelets = ({ mode, transform: { kind, integers }, unscaled }: Conventions): boolean =>
  PADDING_MODES.some((one) => one === mode) && kind === 'decimated' && !unscaled && !integers;

export async function describe(
  profile: Profile,
  { name, measured }: Omit<Subject, 'verdict'>,
  results: Result[],
) {
  const { claims, transforms, fineFirst, defects, given, roundoff } = profile;
  const all = await profile.allConventions(transforms.filter(({ reference }) => reference).slice(0, 1));
  const own = all.filter(({ analysis }) => analysis);
  // Bands that fail a law are nobody's.
  const comparable = results.some(({ outcome }) => outcome === 'fail') ? [] : own.filter(isLikePyWavelets);
  const as = [claims.is, measured?.identifiedAs].find((other) => words.conversionWords(comparable, other));
  const isExcused = defects.dual > Math.max(NOTICEABLE, 100 * roundoff) && defects.dual <= defects.excused;
  const uses = !given
    ? ['the taps are read from responses to impulses']
    : own.slice(0, 1).flatMap(words.habitWords);
  const orders = transforms
    .filter(({ released }) => released?.multilevel)
    .map((one) => `${one.name} lists the ${fineFirst.has(one.name) ? 'finest band' : 'approximation'} first`);
  return {
    ...{ name, as, showsOrder: words.showsOrder(profile) },
    habits: listOf([...uses, ...orders, ...gainWords(profile, own[0])]),
    offsets: listOf(own.map(words.offsetWords)),
    conversion: words.conversionWords(comparable, as),
    excused: isExcused && transforms.some(({ domains }) => domains.inverse.size > 0) ? defects.dual : 0,
  };
}

const TO_GET = "To get the bands of PyWavelets' or MATLAB's dwt";

export function subjectNotes({ habits, offsets, conversion, as, excused, frames }: Described): string[] {
  const notes = [
    excused > 0 &&
      `Its round trips are off as far as the error of ${brief(excused)} in its table makes them.`,
    `Conventions: ${listOf([habits, offsets])}.`,
    conversion && `${TO_GET} with ${as}: ${conversion}.`,
  ];
  return [...frames, ...(offsets ? notes.flatMap((note) => note || []) : [])];
}

const [MOST_GROUPS, MOST_NAMES] = [2, 3];

const largestFirst = (all: Described[], field: 'habits' | 'conversion'): Described[][] =>
  [...groupBy(all, (one) => one[field]).values()].sort((a, b) => b.length - a.length);

function namesOf(group: Described[]): string {
  const names = group.map(({ name }) => name);
  return someOf(names, MOST_NAMES);
}

/** A few lines however many wavelets there are. Each subject's own notes have the rest. */
export function libraryNotes(described: Described[], results: readonly Result[]): string[] {
  const all = described.filter(({ offsets }) => offsets);
  const telling = all.filter((one) => one.showsOrder);
  const habits = largestFirst(telling.length > 0 ? telling : all, 'habits');
  const conventions = habits.slice(0, MOST_GROUPS).map((group) => {
    const whose = habits.length > 1 ? ` of ${namesOf(group)}` : '';
    return `Conventions${whose}: ${group[0].habits}. For ${group[0].name}, ${group[0].offsets}.`;
  });
  const hasFailed = results.some(
    ({ property, outcome }) => outcome === 'fail' && property.startsWith('transform.'),
  );
  const conversions = largestFirst(hasFailed ? [] : all.filter(({ conversion }) => conversion), 'conversion');
  // Where the steps vary with the wavelet, those of the one whose offsets are given stand for all.
  const example =
    conversions.length > MOST_GROUPS && conversions.find((group) => group.includes(habits[0][0]));
  const steps = (example ? [example] : conversions.slice(0, MOST_GROUPS)).map((group) => {
    const which = group.length === all.length && all.length > 1 ? 'every wavelet' : namesOf(group);
    if (group[0].conversion !== words.SAME_BANDS) return `${TO_GET} for ${which}: ${group[0].conversion}.`;
    return `The bands are those of PyWavelets' and MATLAB's dwt for ${which}.`;
  });
  const notes = [...conventions, ...steps, ...described.flatMap(({ frames }) => frames).slice(0, MOST_NAMES)];
  if (Math.max(habits.length, conversions.length) <= MOST_GROUPS) return notes;
  return [...notes, 'Other wavelets differ; --verbose gives the conventions of each.'];
}
