// What is run for each subject: a wavelet, the generated banks, or the library as a whole.
import { runCheck } from '../../properties/engine/run.js';
import { RunStopped, type SubjectFailure } from '../../properties/engine/signals.js';
import type { Known } from '../../properties/laws/cases/classes.js';
import type { Connection } from '../../properties/laws/connection.js';
import type { Choice, Profile } from '../../properties/laws/conventions/profile.js';
import type { Law } from '../../properties/laws/law.js';
import { frameNotes } from '../../properties/laws/laws/frames.js';
import { LAWS } from '../../properties/laws/laws/index.js';
import { checkTables } from '../../properties/tables/check-tables.js';
import type { Result, Subject } from '../../src/documents.js';
import type { Standard } from '../../src/verdict/judge.js';
import { type Coverage, noCoverage } from './coverage.js';
import { customWavelets } from './custom-forms.js';
import { describe, type Described, subjectNotes } from './notes.js';
import { type LawContext, type LawOptions, type LawOutcome, runLaw, unsupported } from './run-law.js';
import { representatives, settingFor } from './settings.js';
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

/** A wavelet that hangs once, or exits this often, is asked no more, so that the others still get their turn. */
const MOST_BREAKDOWNS = 3;

/** The table of a wavelet, judged to the library's precision or to the digits that it prints. */
export function judgeTable(profile: Profile, subject: string, { strict, minDigits }: Standard) {
  const { bank, given = bank, claims, roundoff } = profile;
  return given && checkTables(given, { strict, minDigits, subject, claims, roundoff, printed: true });
}

async function inspect(
  law: Law,
  choice: Choice,
  { connection, options, reported }: LawContext,
): Promise<LawOutcome> {
  let breakdown: SubjectFailure | undefined;
  const note = (error: SubjectFailure) => Promise.reject(error.cost > 1 ? (breakdown = error) : error);
  const check = { examples: [choice], measure: () => connection.measure(law, choice).catch(note) };
  const result = await runCheck(check, { ...options, property: law.id });
  if (result.cause) reported.add(result.cause);
  return { result, breakdown };
}

const breaksRoundTrip = ({ property, outcome }: Result): boolean =>
  /orthonormality|biorthogonality|well-formed/.test(property) &&
  (outcome === 'fail' || outcome === 'imprecise');

/** Checks tasks in this process. `proceed` is called before each law, and throws once the run is stopped. */
export const taskChecker = (connection: Connection, proceed: () => void = () => undefined): TaskChecker => ({
  async checkTask({ scope, subject, laws: ids, properties, choices }, given) {
    const [{ hello }, options] = [connection.library, { ...given, subject }];
    const findings: Findings = { results: [], coverage: noCoverage() };
    const { results, coverage } = findings;
    const context = { connection, options, coverage, reported: new Set<string>() };

    async function runLaws(waveletsOf: (id: string) => readonly Known[]): Promise<void> {
      let breakdowns = 0;
      for (const law of LAWS.filter(({ id }) => ids.includes(id))) {
        proceed();
        if (breakdowns >= MOST_BREAKDOWNS) {
          results.push(unsupported(law.id, subject, 'not run, as the library hung or broke down before'));
          continue;
        }
        const setting = settingFor(hello, waveletsOf(law.id), scope === 'library', options);
        const outcome = 'inspect' in law ? inspect(law, choices[0], context) : runLaw(law, setting, context);
        const { result, breakdown, stopped } = await outcome;
        results.push(result);
        if (stopped) throw stopped;
        if (breakdown) breakdowns += breakdown.cost === Infinity ? MOST_BREAKDOWNS : 1;
        findings.brokeDown = breakdowns > 0;
      }
    }

    async function checkWavelet(profile: Profile): Promise<void> {
      const [table, wanted] = [judgeTable(profile, subject, options), selects(properties)];
      results.push(...(table?.results.filter(({ property }) => wanted(property)) ?? []));
      const own: Findings['subject'] = (findings.subject = table?.subject ?? { name: subject });
      // With no law of tables to report a wrong one, the round trip must.
      const known = {
        ...profile,
        exact: table?.results.some(breaksRoundTrip) && !results.some(breaksRoundTrip),
      };
      await runLaws(() => [known]);
      const hasFrames =
        ids.includes('transform.linear') && settingFor(hello, [known], false, options).strength > 0;
      const described = await describe(profile, own, results);
      findings.described = { ...described, frames: hasFrames ? await frameNotes(profile) : [] };
      const notes = [...(own.notes ?? []), ...subjectNotes(findings.described)];
      if (notes.length > 0) findings.subject = { ...own, notes };
    }

    try {
      if (scope === 'wavelet') await checkWavelet(await connection.profileOf(choices[0]));
      else if (scope === 'custom') await runLaws(await customWavelets(connection));
      else await representatives(connection, choices).then((wavelets) => runLaws(() => wavelets));
      return findings;
    } catch (error) {
      if (!(error instanceof RunStopped)) throw error;
      return { ...findings, stopped: error.message };
    }
  },
});
