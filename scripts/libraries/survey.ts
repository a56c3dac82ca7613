import { spawnSync } from 'node:child_process';
import { BUNDLED } from '../../conformance/run/bundled.js';
import { run } from '../../conformance/run/run.js';
import { packageFile } from '../../readers/package-files.js';
import type { Report, Result } from '../../src/documents.js';
import { type CheckedLibrary, explains, type Fault } from './faults.js';

export const SEED = 1;

export interface Survey {
  library: CheckedLibrary;
  report: Report;
  /** Each listed fault, with the results that found it and what its lines printed. */
  shown: { fault: Fault; results: Result[]; printed: string }[];
  /** Results that did not pass, and that no listed fault explains. */
  unexplained: Result[];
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

/** A default run of a library, beside the faults listed for it. `python` is the interpreter of its current release. */
export async function survey(listed: CheckedLibrary, python?: string): Promise<Survey> {
  const library = { ...listed, faults: listed.faults.filter(({ fixed }) => !(fixed && python)) };
  const report = await run([library.adapter], { seed: SEED, python });
  const notable = report.results.filter(({ outcome }) => outcome === 'fail' || outcome === 'imprecise');
  return {
    library,
    report,
    shown: library.faults.map((fault) => ({
      fault,
      results: notable.filter((result) => explains(fault, result)),
      printed: print(library, fault.code, python),
    })),
    unexplained: notable.filter((result) => !library.faults.some((fault) => explains(fault, result))),
  };
}

/** Where the run, the list and the library's own output disagree. */
export const disagreements = ({ report, shown, unexplained }: Survey): string[] => [
  ...(report.problems ?? []),
  ...unexplained.map(({ property, subject, reason }) => `${property} on ${subject} is not listed: ${reason}`),
  ...shown.flatMap(({ fault, results, printed }) => [
    ...(results.length === 0 ? [`"${fault.title}" was not found`] : []),
    ...(fault.prints.test(printed) ? [] : [`the lines for "${fault.title}" print ${printed}`]),
  ]),
];
