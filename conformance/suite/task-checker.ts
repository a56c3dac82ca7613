// What is run for each subject: a wavelet, the generated banks, or the library as a whole.
import { runCheck } from '../../properties/engine/run.js';
import { RunStopped, type SubjectFailure } from '../../properties/engine/signals.js';
import { transformsOf } from '../../properties/laws/calls/declared.js';
import type { Known, Setting } from '../../properties/laws/cases/classes.js';
import type { Connection } from '../../properties/laws/connection.js';
import { type Choice, firstConventions, type Profile } from '../../properties/laws/conventions/profile.js';
import type { Law } from '../../properties/laws/law.js';
import { customLaws } from '../../properties/laws/laws/custom.js';
import { LAWS } from '../../properties/laws/laws/index.js';
import { groupBy, tabulate } from '../../src/arrays.js';
import type { Hello, Result, Subject } from '../../src/documents.js';
import { type Coverage, noCoverage } from './coverage.js';
import { customForms } from './custom-forms.js';
import { describe, type Described, subjectNotes } from './notes.js';
import { type LawContext, type LawOptions, type LawOutcome, runLaw, unsupported } from './run-law.js';
import { judgeTable } from './tables.js';
import { selects, type Task } from './tasks.js';

/** What has been found so far. It is filled in step by step, so a stop loses nothing. */
export interface Findings {
  results: Result[];
  coverage: Coverage;
  subject?: Omit<Subject, 'verdict'>;
  described?: Described;
  brokeDown?: boolean;
  stopped?: string;
}

export interface TaskChecker {
  /** A run that is stopped meanwhile gives what was found until then, and the reason. */
  checkTask(task: Task, options: Omit<LawOptions, 'subject'>): Promise<Findings>;
}

const evenlySpaced = <T>(all: readonly T[], count: number): T[] =>
  all.length <= count ? [...all] : tabulate(count, (k) => all[Math.floor(((k + 0.5) * all.length) / count)]);

/** So many wavelets meet every pair of classes. In a library of up to the second number, the others meet every class. */
const [PAIRED_WAVELETS, SMALL_LIBRARY] = [4, 24];

/** The budget of work grows with --runs from this on, and from four times as many every wavelet meets every pair. */
export const USUAL_RUNS = 8;

export function settingFor(
  { wavelets: all = [], packed }: Hello,
  wavelets: readonly Known[],
  large: boolean,
  { runs, thorough, seed }: LawOptions,
): Setting {
  const name = wavelets[0]?.wavelet;
  const isPaired =
    large ||
    thorough ||
    runs >= 4 * USUAL_RUNS ||
    typeof name !== 'string' ||
    evenlySpaced(all, PAIRED_WAVELETS).some((one) => one.name === name);
  return {
    wavelets,
    large,
    packed,
    strength: isPaired ? 2 : all.length <= SMALL_LIBRARY ? 1 : 0,
    turn:
      (seed >>> 0) +
      Math.max(
        0,
        all.findIndex((one) => one.name === name),
      ),
    effort: Math.max(1, runs / USUAL_RUNS),
  };
}

/** A wavelet that hangs once, or exits this often, is asked no more, so that the others still get their turn. */
const MOST_BREAKDOWNS = 3;

/** Large arrays are tried on one wavelet of each kind among so many, the longest of the long ones, and on one for each transform. */
const CANDIDATES = 6;

async function representatives(
  { library, profileOf }: Connection,
  choices: readonly Choice[],
): Promise<Profile[]> {
  const firsts = groupBy(
    choices.flatMap((choice) =>
      transformsOf(library.hello, choice.wavelet).map(({ name }) => ({
        name: choice.transform ?? name,
        choice,
      })),
    ),
    ({ name }) => name,
  );
  const sound: Profile[] = [];
  for (const choice of new Set([
    ...choices.slice(0, 2),
    ...evenlySpaced(choices, CANDIDATES),
    ...[...firsts.values()].map(([first]) => first.choice),
  ])) {
    const profile = await profileOf(choice);
    const isMeasured = (await firstConventions(profile)) !== undefined;
    // One transform that raises an error must not hide the others.
    if (profile.mishaps.every(({ cost }) => isMeasured && cost === 1)) sound.push(profile);
  }
  // Two taps hide every boundary rule, and very long filters only cost more.
  const suits = ({ taps }: Profile) => taps > 2 && taps <= 32;
  const kindOf = ({ dilation, defects, taps, transforms }: Profile) =>
    String([
      dilation,
      defects.unitary < 0.01 && (taps > 8 ? 'long' : 'short'),
      transforms.map(({ name }) => name),
    ]);
  const chosen = [...groupBy(sound.filter(suits), kindOf).values()].map((kind) =>
    kind.reduce((best, one) => (best.taps > 8 && one.taps > best.taps ? one : best)),
  );
  for (const profile of sound)
    if (
      !profile.transforms.every(({ name }) =>
        chosen.some(({ transforms }) => transforms.some((one) => one.name === name)),
      )
    )
      chosen.push(profile);
  return chosen;
}

async function inspect(
  law: Law,
  choice: Choice,
  { connection, options, reported }: LawContext,
): Promise<LawOutcome> {
  let breakdown: SubjectFailure | undefined;
  const measure = () =>
    connection
      .measure(law, choice)
      .catch((error) => Promise.reject(error.cost > 1 ? (breakdown = error) : error));
  const result = await runCheck({ examples: [choice], measure }, { ...options, property: law.id });
  if (result.cause) reported.add(result.cause);
  return { result, breakdown };
}

/** Checks tasks in this process. `proceed` is called before each law, and throws once the run is stopped. */
export const taskChecker = (connection: Connection, proceed: () => void = () => undefined): TaskChecker => ({
  async checkTask({ scope, subject, laws: ids, properties, choices }, given) {
    const { hello } = connection.library;
    const findings: Findings = { results: [], coverage: noCoverage() };
    const { results, coverage } = findings;
    const options = { ...given, subject };
    const context = { connection, options, coverage, reported: new Set<string>() };

    async function runLaws(waveletsOf: (law: Law) => readonly Known[]): Promise<void> {
      let breakdowns = 0;
      for (const law of LAWS.filter(({ id }) => ids.includes(id))) {
        proceed();
        const { result, breakdown, stopped }: LawOutcome =
          breakdowns >= MOST_BREAKDOWNS
            ? { result: unsupported(law, subject, 'not run, as the library hung or broke down before') }
            : await ('inspect' in law
                ? inspect(law, choices[0], context)
                : runLaw(law, settingFor(hello, waveletsOf(law), scope === 'library', options), context));
        results.push(result);
        if (stopped) throw stopped;
        findings.brokeDown ||= breakdown !== undefined;
        if (breakdown) breakdowns += breakdown.cost === Infinity ? MOST_BREAKDOWNS : 1;
      }
    }

    async function checkWavelet(): Promise<void> {
      const profile = await connection.profileOf(choices[0]);
      const table = judgeTable(profile, subject, options);
      const wanted = selects(properties);
      results.push(...(table?.results.filter(({ property }) => wanted(property)) ?? []));
      findings.subject = table?.subject ?? { name: subject };
      // With no law of tables to report a wrong one, the round trip must.
      const wrong =
        table?.results.filter(
          ({ property, outcome }) =>
            /orthonormality|biorthogonality|well-formed/.test(property) &&
            (outcome === 'fail' || outcome === 'imprecise'),
        ) ?? [];
      await runLaws(() => [
        { ...profile, exact: wrong.length > 0 && !wrong.some(({ property }) => wanted(property)) },
      ]);
      const isPaired = settingFor(hello, [profile], false, options).strength > 0;
      findings.described = await describe(
        profile,
        subject,
        results,
        isPaired && ids.includes('transform.linear'),
        table?.subject.measured?.identifiedAs,
      );
      const notes = [...(findings.subject.notes ?? []), ...subjectNotes(findings.described)];
      findings.subject = { ...findings.subject, ...(notes.length > 0 && { notes }) };
    }

    try {
      if (scope === 'wavelet') await checkWavelet();
      const [forms, wavelets] = [
        scope === 'custom' ? await customForms(connection) : [],
        scope === 'library' ? await representatives(connection, choices) : [],
      ];
      if (scope === 'library') await runLaws(() => wavelets);
      if (scope === 'custom') {
        await runLaws(({ id }) =>
          customLaws
            .filter((law) => law.id === id)
            .flatMap(({ banks, twoSided }) =>
              forms.flatMap((form) => {
                const store = twoSided ? form.twoSided : form.unitary;
                return store ? banks(hello, form.dilation, store) : [];
              }),
            ),
        );
      }
      return findings;
    } catch (error) {
      if (!(error instanceof RunStopped)) throw error;
      return { ...findings, stopped: error.message };
    }
  },
});
