import { spawnSync } from 'node:child_process';
import { BUNDLED } from '../../conformance/run/bundled.js';
import { openImplementation } from '../../conformance/run/open.js';
import { run } from '../../conformance/run/run.js';
import { RELEASED } from '../../properties/laws/calls/released.js';
import { packageFile } from '../../readers/package-files.js';
import type { Report, Result } from '../../src/documents.js';
import { causesOf, explains, type Fault } from './fault.js';
import type { CheckedLibrary } from './libraries.js';

export const SETTINGS = { seed: 1, runs: 1 };

export interface Survey {
  library: CheckedLibrary;
  /** Its name and version. */
  title: string;
  /** One for each of its runs. */
  reports: Report[];
  results: Result[];
  /** The transforms that the adapter offers, and those for which a case was judged. */
  offered: string[];
  checked: string[];
  /** Each listed fault, with the results that found it and what its lines printed. */
  shown: { fault: Fault; results: Result[]; printed: string }[];
}

function print({ adapter, language }: CheckedLibrary, code: string, python?: string): string {
  const [interpreter] = BUNDLED.get(adapter)?.({ python }) ?? [];
  const options = {
    input: code,
    encoding: 'utf8',
    cwd: packageFile(),
    env: { ...process.env, FORCE_COLOR: '0' },
  } as const;
  const { stdout, stderr, status, signal } = spawnSync(interpreter, ['-'], options);
  if (signal) return `(ended by ${signal})`;
  if (status !== 0) throw new Error(`the ${language} lines for ${adapter} failed: ${stderr}`);
  return stdout.trim();
}

async function offeredBy(adapter: string, python?: string): Promise<string[]> {
  const { library, close } = await openImplementation([adapter], { python });
  await close();
  const { operations, transforms = [] } = library.hello;
  return [
    ...RELEASED.map(({ forward }) => forward).filter((name) => operations.includes(name)),
    ...transforms.map(({ name }) => name),
  ];
}

/** The names in the note that says how far each transform was taken. */
const coveredBy = ({ notes = [] }: Report): string[] =>
  notes
    .flatMap((note) => /^Covered: .*? up to (.*)/.exec(note)?.[1].split('; ') ?? [])
    .map((part) => part.split(' ')[0]);

/** The runs of a library, beside the faults listed for it. `python` is the interpreter of its current release. */
export async function survey(listed: CheckedLibrary, python?: string): Promise<Survey> {
  const library = { ...listed, faults: listed.faults.filter(({ fixed }) => !(fixed && python)) };
  const reports: Report[] = [];
  for (const selection of library.runs)
    reports.push(await run([library.adapter], { ...selection, ...SETTINGS, workers: 1, python }));
  const results = reports.flatMap((report) => report.results);
  const offered = await offeredBy(library.adapter, python);
  const covered = reports.flatMap(coveredBy);
  return {
    ...{ library, reports, results, offered },
    title: [reports[0].implementation?.name, reports[0].implementation?.version].filter(Boolean).join(' '),
    checked: offered.filter((name) => covered.includes(name)),
    shown: library.faults.map((fault) => ({
      fault,
      results: results.filter((result) => causesOf(result).some((cause) => explains(fault, result, cause))),
      printed: print(library, fault.code, python),
    })),
  };
}

/** Where the runs, the list and the library's own output disagree. */
export const disagreements = ({ library, reports, results, offered, checked, shown }: Survey): string[] => [
  ...reports.flatMap(({ problems = [] }) => problems),
  ...offered.filter((name) => !checked.includes(name)).map((name) => `${name} was not checked`),
  ...results
    .filter(({ outcome }) => outcome === 'fail' || outcome === 'imprecise')
    .flatMap((result) =>
      causesOf(result)
        .filter((cause) => !library.faults.some((fault) => explains(fault, result, cause)))
        .map((cause) => `${result.property} on ${result.subject} is not listed: ${cause || result.reason}`),
    ),
  ...shown.flatMap(({ fault, results, printed }) => [
    ...(results.length === 0 ? [`"${fault.title}" was not found`] : []),
    ...(fault.prints.test(printed) ? [] : [`the lines for "${fault.title}" print ${printed}`]),
  ]),
];
