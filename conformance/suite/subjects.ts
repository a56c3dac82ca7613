// What is run for each subject: a wavelet, the generated banks, or the library as a whole.
import { settingOf } from '../../properties/laws/cases.js';
import { sampleBank } from '../../properties/laws/custom/banks.js';
import { domainOf } from '../../properties/laws/declared.js';
import type { Law, Setting } from '../../properties/laws/law.js';
import type { Session } from '../../properties/laws/session.js';
import type { Hello, LawCase, Result, Subject } from '../../src/documents.js';
import { customForms } from './custom-forms.js';
import { describe, type Described, subjectNotes } from './notes.js';
import { type LawOptions, runLaw, unsupported } from './run-law.js';
import { judgeTable } from './tables.js';

/** What has been found so far. It is filled in step by step, so a stop loses nothing. */
export interface Findings {
  results: Result[];
  subject?: Omit<Subject, 'verdict'>;
  described?: Described;
}

export interface Job {
  session: Session;
  options: LawOptions;
  findings: Findings;
  /** Throws once the run is stopped. */
  proceed(): void;
}

/** A name that none of the library's wavelets has. */
export const subjectName = ({ wavelets = [] }: Hello, wanted: string): string =>
  wavelets.some(({ name }) => name === wanted)
    ? subjectName({ wavelets } as Hello, `${wanted} (all)`)
    : wanted;

/** A wavelet that hangs once, or exits this often, is asked no more, so that the others still get their turn. */
const MOST_BREAKDOWNS = 3;

async function runLaws(
  laws: readonly Law<LawCase>[],
  job: Job,
  settingsOf: (law: Law<LawCase>) => Promise<(Setting | undefined)[]>,
): Promise<void> {
  const { session, options, findings } = job;
  let breakdowns = 0;
  for (const law of laws) {
    job.proceed();
    if (breakdowns >= MOST_BREAKDOWNS) {
      findings.results.push(
        unsupported(law, options.subject, 'not run, as the library hung or broke down before'),
      );
      continue;
    }
    if (findings.results.some(({ property, outcome }) => property === law.follows && outcome === 'fail')) {
      findings.results.push(unsupported(law, options.subject, `not run, as ${law.follows} fails`));
      continue;
    }
    const settings = (await settingsOf(law)).filter((setting) => setting !== undefined);
    const { result, breakdown, stopped } = await runLaw(law, session, settings, options);
    findings.results.push(result);
    if (stopped) throw stopped;
    if (breakdown) breakdowns += breakdown.cost === Infinity ? MOST_BREAKDOWNS : 1;
  }
}

export async function checkWavelet(
  laws: readonly Law<LawCase>[],
  wanted: (id: string) => boolean,
  job: Job,
): Promise<void> {
  const { session, options, findings } = job;
  const { subject, strict, minDigits } = options;
  const { hello } = session.library;
  const profile = await session.profileOf(subject);
  const table = judgeTable(profile, subject, { strict, minDigits });
  findings.results.push(...(table?.results.filter(({ property }) => wanted(property)) ?? []));
  findings.subject = table?.subject ?? { name: subject };
  await runLaws(laws, job, async (law) => [settingOf(law, hello, profile)]);

  const multilevel = domainOf(hello, 'wavedec', subject) !== undefined;
  findings.described = await describe(profile, multilevel, table?.subject.measured?.identifiedAs);
  const notes = [...(findings.subject.notes ?? []), ...subjectNotes(findings.described)];
  findings.subject = { ...findings.subject, ...(notes.length > 0 && { notes }) };
}

/** Laws of the whole library choose among this many wavelets, the first. */
const CANDIDATES = 6;

/** The first wavelet and a longer one, unless a law asks for more or fewer. One that cannot be measured is passed over. */
export async function checkWhole(
  laws: readonly Law<LawCase>[],
  names: readonly string[],
  job: Job,
): Promise<void> {
  const { session } = job;
  const profiles = [];
  for (const name of names.slice(0, CANDIDATES)) profiles.push(await session.profileOf(name));
  const sound = profiles.filter(({ mishaps }) => mishaps.length === 0);
  const pair = sound.filter(({ taps }, i) => i === 0 || taps > sound[0].taps).slice(0, 2);
  await runLaws(laws, job, async (law) => {
    const { wavelets = 2 } = law;
    const tried = wavelets > 2 ? sound.slice(0, wavelets) : pair.slice(-wavelets);
    return tried.map((profile) => settingOf(law, session.library.hello, profile));
  });
}

export async function checkCustom(laws: readonly Law<LawCase>[], job: Job): Promise<void> {
  const { hello } = job.session.library;
  const forms = await customForms(job.session);
  await runLaws(laws, job, async (law) =>
    forms.map(({ dilation, unitary, twoSided }) => {
      const store = law.twoSided ? twoSided : unitary;
      return (
        store &&
        settingOf(law, hello, { wavelet: sampleBank(dilation, 1), taps: 4 * dilation, dilation }, store)
      );
    }),
  );
}
