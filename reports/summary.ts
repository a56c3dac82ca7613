// What every rendering of a report says, before any markup.
import { groupBy } from '../src/arrays.js';
import type { Outcome, Report, Result, Subject } from '../src/documents.js';
import { stringify } from '../src/json.js';
import { counted } from '../src/text.js';
import { causeOf, faultsOf } from './causes.js';
import { inputLines, type Line, outputLines } from './readable.js';

/** An outcome, with failures that a baseline lists counted apart. */
export type Standing = Outcome | 'known';

export const standingOf = ({ outcome, known }: Result): Standing =>
  known !== undefined && outcome !== 'pass' ? 'known' : outcome;

const distinct = (names: string[]): string[] => [...new Set(names)];

/** Results that did not pass, with one cause. */
export interface Finding {
  standing: Exclude<Standing, 'pass' | 'unsupported'>;
  cause?: string;
  properties: string[];
  subjects: string[];
  /** The one to show: that with the smallest input, or else the fewest digits. */
  example: Result;
  results: Result[];
}

const ORDER: Standing[] = ['fail', 'known', 'imprecise', 'pass', 'unsupported'];

/** Among inputs of about one size the first stands, as properties run from the most basic on. */
const ABOUT_AS_SMALL = 1.1;

function clearest(results: Result[]): Result {
  const ranks = results.map(({ counterexample, outcome, digits = 0 }) =>
    outcome === 'imprecise'
      ? digits
      : counterexample
        ? stringify(counterexample.input ?? null).length
        : Infinity,
  );
  const enough =
    ranks.reduce((a, b) => Math.min(a, b)) * (results[0].outcome === 'imprecise' ? 1 : ABOUT_AS_SMALL);
  return results[ranks.findIndex((rank) => rank <= enough)];
}

/** Failures first, then known ones, then imprecise results. Those with no stated cause group by property. */
export function findings({ results }: Pick<Report, 'results'>): Finding[] {
  const notable = results.filter(({ outcome }) => outcome === 'fail' || outcome === 'imprecise');
  const labelsOf = ({ cause }: Result) =>
    cause &&
    faultsOf(cause)
      .map(({ label }) => label)
      .join('; ');
  const key = (result: Result) =>
    `${standingOf(result)}\n${result.known ?? labelsOf(result) ?? result.property}`;
  return [...groupBy(notable, key).values()]
    .map((group) => ({
      standing: standingOf(group[0]) as Finding['standing'],
      cause: group[0].known ?? (group[0].cause && causeOf(group.flatMap(({ cause }) => faultsOf(cause)))),
      properties: distinct(group.map(({ property }) => property)),
      subjects: distinct(group.map(({ subject }) => subject)),
      example: clearest(group),
      results: group,
    }))
    .sort((a, b) => ORDER.indexOf(a.standing) - ORDER.indexOf(b.standing));
}

/** Such as `2 fail, 40 pass`, worst first. */
export function tally(standings: readonly Standing[]): string {
  const counts = groupBy(standings, (standing) => standing);
  return ORDER.filter((standing) => counts.has(standing))
    .map((standing) => `${counts.get(standing)?.length} ${standing === 'known' ? 'known to fail' : standing}`)
    .join(', ');
}

export const worstStanding = (results: readonly Result[]): Standing =>
  ORDER.find((standing) => results.some((result) => standingOf(result) === standing)) ?? 'unsupported';

export const caseCount = (results: readonly Result[]): string =>
  counted(
    results.reduce((total, { cases }) => total + cases, 0),
    'case',
  );

/** Such as `11 to 13 digits`. */
export function digitRange(results: readonly Result[]): string | undefined {
  const digits = results.flatMap((result) => result.digits ?? []).sort((a, b) => a - b);
  if (digits.length === 0) return undefined;
  return digits[0] === digits.at(-1)
    ? counted(digits[0], 'digit')
    : `${digits[0]} to ${digits.at(-1)} digits`;
}

/** What was run, in one line. */
export function headline({ command, implementation, seed, shard }: Report): string {
  return [
    ['wavecheck', command].filter(Boolean).join(' '),
    implementation && [implementation.name, implementation.version].filter(Boolean).join(' '),
    seed !== undefined && `seed ${seed}`,
    shard && `part ${shard.index} of ${shard.count}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** The main measured facts of a subject. */
export function facts({ measured = {} }: Subject): string[] {
  const { identifiedAs, dilation, vanishingMoments, digits } = measured;
  return [
    identifiedAs,
    dilation && counted(dilation, 'band'),
    vanishingMoments !== undefined && counted(vanishingMoments, 'vanishing moment'),
    digits !== undefined && counted(digits, 'digit'),
  ].filter((fact) => typeof fact === 'string');
}

/** A counterexample as labelled lines, each cut to `width`. */
export function counterexampleLines({ counterexample, worst }: Result, width = Infinity): Line[] {
  if (!counterexample) return [];
  const { input, expected, actual } = counterexample;
  const values = [
    ...(input === undefined ? [] : inputLines(input)),
    ...outputLines(expected, actual, Number(worst?.value ?? 0)),
  ].map(([label, text]): Line => [
    label,
    text.length > width ? `${text.slice(0, width)}... (whole with --json)` : text,
  ]);
  return counterexample.reproduce ? [...values, ['reproduce', counterexample.reproduce]] : values;
}

/** How each subject stands: as its verdict says, unless a baseline lists all that fails on it. */
export function subjectStandings({ results }: Pick<Report, 'results'>): (subject: Subject) => Standing {
  const bySubject = groupBy(results, ({ subject }) => subject);
  return ({ name, verdict }) => (worstStanding(bySubject.get(name) ?? []) === 'known' ? 'known' : verdict);
}
