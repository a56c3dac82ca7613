// The stored inputs of reports and baselines.
import { runCheck } from '../../properties/engine/run.js';
import { RunStopped } from '../../properties/engine/signals.js';
import { findProperty } from '../../properties/registry.js';
import { buildReport } from '../../reports/build.js';
import type { Report, Result } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { plain } from '../../src/text.js';
import type { Standard } from '../../src/verdict/judge.js';
import { BUNDLED } from '../run/bundled.js';
import { replayOnLibrary } from '../run/check.js';
import { openImplementation, type OpenOptions } from '../run/open.js';
import { shellLine } from '../shell.js';
import type { StoredCase } from '../suite/replay-case.js';
import { PROPERTY } from './words.js';

export interface ResultsOptions extends OpenOptions, Omit<Standard, 'roundoff'> {
  /** The arguments of `wavecheck run` that name a library. */
  target?: readonly string[];
}

export async function replayOnTarget(
  cases: readonly StoredCase[],
  target: readonly string[],
  options: ResultsOptions,
): Promise<Report> {
  const { library, info, close } = await openImplementation(target, options);
  const results: Result[] = [];
  const problems: string[] = [];
  try {
    for (const stored of cases) results.push(await replayOnLibrary(library, stored, options));
  } catch (error) {
    if (!(error instanceof RunStopped)) throw error;
    problems.push(error.message);
  } finally {
    await close();
  }
  return buildReport({ command: 'replay', implementation: info, results, problems });
}

async function replayOnReference(
  { property, subject, input }: StoredCase,
  { strict, minDigits }: ResultsOptions,
): Promise<Result> {
  if (input === undefined)
    return { property, subject, outcome: 'unsupported', cases: 0, reason: 'the report stores no input' };
  const { measure } = findProperty(property).bind();
  return runCheck({ measure, examples: [input] }, { property, subject, seed: 0, runs: 0, strict, minDigits });
}

/** A report is data, so the only thing that it can start is an adapter that ships with wavecheck. */
function targetIn(path: string, { implementation }: Report): readonly string[] {
  const { command = [], name = '' } = implementation ?? {};
  if (command.length === 1 && BUNDLED.has(command[0])) return command;
  const again = (words: readonly string[]) => plain(shellLine(['wavecheck', 'replay', path, ...words]));
  throw new WavecheckError(
    command[0] === '--'
      ? `${path} names a command, and a command from a file is never started. If you trust it, give it again: ${again(command)}`
      : `${path} does not say how to start ${plain(name)}. Give its adapter, as in: ${again(['--', 'COMMAND'])}`,
  );
}

export async function replayReport(path: string, report: Report, options: ResultsOptions): Promise<Report> {
  const failures = report.results.filter(({ outcome }) => outcome === 'fail');
  if (failures.length === 0)
    throw new WavecheckError(`${path} has no failure, so there is nothing to replay.`);
  if (failures.some(({ property }) => property === PROPERTY)) {
    const command = failures[0].counterexample?.reproduce;
    throw new WavecheckError(
      `${path} is the report of a hunt, which does not hold the conjecture. Replay the counterexample that it saved${command ? `: ${plain(command)}` : '.'}`,
    );
  }
  const cases = failures.map(({ property, subject, counterexample }) => ({
    property,
    subject,
    input: counterexample?.input,
  }));
  if (options.target ?? report.implementation)
    return replayOnTarget(cases, options.target ?? targetIn(path, report), options);
  const results: Result[] = [];
  for (const stored of cases) results.push(await replayOnReference(stored, options));
  return buildReport({ command: 'replay', results });
}
