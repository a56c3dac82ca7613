// Which wavelets a law is tried on, and how hard.
import { transformsOf } from '../../properties/laws/calls/declared.js';
import type { Known, Setting } from '../../properties/laws/cases/classes.js';
import type { Connection } from '../../properties/laws/connection.js';
import type { Choice, Profile } from '../../properties/laws/conventions/profile.js';
import { groupBy, tabulate } from '../../src/arrays.js';
import type { Hello } from '../../src/documents.js';
import type { LawOptions } from './run-law.js';

const evenlySpaced = <T>(all: readonly T[], count: number): readonly T[] =>
  all.length <= count ? all : tabulate(count, (k) => all[Math.floor(((k + 0.5) * all.length) / count)]);

/** So many wavelets meet every pair of classes. In a library of up to the second number, the others meet every class. */
const [PAIRED_WAVELETS, SMALL_LIBRARY] = [4, 24];

/** The budget of work grows with --runs from this on, and from four times as many every wavelet meets every pair. */
const USUAL_RUNS = 8;

/** The default number of drawn cases is this many for each law, shared among the wavelets. */
const SHARED_RUNS = 120;

export const defaultRuns = ({ wavelets }: Hello): number =>
  Math.max(1, Math.min(USUAL_RUNS, Math.round(SHARED_RUNS / (wavelets?.length ?? 1))));

export function settingFor(
  hello: Hello,
  wavelets: readonly Known[],
  large: boolean,
  options: LawOptions,
): Setting {
  const [names, { runs, thorough, seed }] = [(hello.wavelets ?? []).map(({ name }) => name), options];
  const position = names.findIndex((name) => name === wavelets[0]?.wavelet);
  const isChosen = position < 0 || evenlySpaced(names, PAIRED_WAVELETS).includes(names[position]);
  const isPaired = isChosen || large || thorough || runs >= 4 * USUAL_RUNS;
  const strength = isPaired ? 2 : names.length <= SMALL_LIBRARY ? 1 : 0;
  const [turn, effort] = [(seed >>> 0) + Math.max(0, position), Math.max(1, runs / USUAL_RUNS)];
  return { wavelets, large, packed: hello.packed, strength, turn, effort };
}

/** Large arrays are tried on one wavelet of each kind among so many, the longest of the long ones, and on one for each transform. */
const CANDIDATES = 6;

const namesIn = ({ transforms }: Pick<Profile, 'transforms'>) => transforms.map(({ name }) => name);

export async function representatives({ library, profileOf }: Connection, choices: readonly Choice[]) {
  const takes = ({ wavelet, transform }: Choice) =>
    transform ?? namesIn({ transforms: transformsOf(library.hello, wavelet) });
  const offered = choices.map((choice) => [takes(choice)].flat());
  const firsts = [...new Set(offered.flat())].map(
    (name) => choices[offered.findIndex((one) => one.includes(name))],
  );
  const sound: Profile[] = [];
  for (const choice of new Set([...choices.slice(0, 2), ...evenlySpaced(choices, CANDIDATES), ...firsts])) {
    const profile = await profileOf(choice);
    const isMeasured = (await profile.firstConventions()) !== undefined;
    // One transform that raises an error must not hide the others.
    if (profile.mishaps.every(({ cost }) => isMeasured && cost === 1)) sound.push(profile);
  }
  // Two taps hide every boundary rule, and very long filters only cost more.
  const suitable = sound.filter(({ taps }) => taps > 2 && taps <= 32);
  const kinds = groupBy(suitable, (one) =>
    String([one.dilation, one.defects.unitary < 0.01 && (one.taps > 8 ? 'long' : 'short'), namesIn(one)]),
  );
  const better = (best: Profile, one: Profile) => (best.taps > 8 && one.taps > best.taps ? one : best);
  const chosen = [...kinds.values()].map((kind) => kind.reduce(better));
  for (const one of sound)
    if (namesIn(one).some((name) => !chosen.flatMap(namesIn).includes(name))) chosen.push(one);
  return chosen;
}
