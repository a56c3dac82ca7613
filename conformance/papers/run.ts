// What the papers add to `wavecheck run`.
import { checkBankTheorems, isBankTheorem } from '../../properties/charina/bank-theorems.js';
import { RunStopped, SubjectFailure, UnsupportedCase } from '../../properties/engine/signals.js';
import type { Library } from '../../properties/laws/library.js';
import { registry } from '../../properties/registry.js';
import { buildReport, NOTHING_CHECKED } from '../../reports/build.js';
import { isMatrixBank } from '../../src/banks/polyphase.js';
import type { Report, Result } from '../../src/documents.js';
import { ROUNDOFF, type Standard } from '../../src/verdict/judge.js';
import { matrixBankOf } from '../protocol/multiwavelets.js';
import { checkPapers, inShard, isPaperProperty, type PaperOptions, replayPaperCase } from './check.js';
import { isPaperOperation } from './operations.js';

type Strictness = Omit<Standard, 'roundoff'>;

/** The theorems on a wavelet with matrix taps. Any other table, or the lack of one, is for the laws to report. */
async function checkMultiwavelet(
  library: Library,
  wavelet: string,
  { strict, minDigits }: Strictness,
): Promise<Result[]> {
  const { hello } = library;
  const roundoff = ROUNDOFF[hello.precision ?? 'float64'];
  const order = hello.wavelets?.find(({ name }) => name === wavelet)?.claims?.vanishingMoments;
  try {
    const bank = await matrixBankOf(library, wavelet);
    return bank
      ? await checkBankTheorems(bank, { subject: wavelet, order, roundoff, strict, minDigits })
      : [];
  } catch (error) {
    if (error instanceof SubjectFailure || error instanceof UnsupportedCase) return [];
    throw error;
  }
}

export interface PaperRunOptions extends Omit<PaperOptions, 'properties'> {
  /** Exact names. Without `properties`, these leave out the operations that take no wavelet. */
  wavelets?: readonly string[];
  /** Exact ids. Default: all. */
  properties?: readonly string[];
}

/** The report of the laws, with the results of the papers' theorems added. A run that was stopped gets none. */
export async function withPapers(
  report: Report,
  library: Library,
  options: PaperRunOptions,
): Promise<Report> {
  const problems = (report.problems ?? []).filter((problem) => problem !== NOTHING_CHECKED);
  if (problems.length > 0) return report;
  const properties = registry.filter(({ id }) => options.properties?.includes(id) ?? true);
  const scalar = new Set(
    report.subjects.filter(({ bank }) => bank && !isMatrixBank(bank)).map(({ name }) => name),
  );
  const names = options.wavelets ?? library.hello.wavelets?.map(({ name }) => name) ?? [];
  const asked = options.properties !== undefined || options.wavelets === undefined;
  const offered = library.hello.operations.some(isPaperOperation);
  const results = [...report.results];
  try {
    for (const wavelet of properties.some(isBankTheorem) ? inShard(names, options.shard) : []) {
      const found = scalar.has(wavelet) ? [] : await checkMultiwavelet(library, wavelet, options);
      results.push(...found.filter(({ property }) => properties.some(({ id }) => id === property)));
    }
    for await (const result of asked && offered ? checkPapers(library, { ...options, properties }) : []) {
      results.push(result);
    }
  } catch (error) {
    if (!(error instanceof RunStopped)) throw error;
    problems.push(error.message);
  }
  return buildReport({ ...report, results, problems });
}

/** Runs a stored result of `withPapers` again. It is undefined for a result about anything else. */
export async function replayPapers(
  library: Library,
  stored: { property: string; subject: string; input?: unknown },
  standard: Strictness = {},
): Promise<Result | undefined> {
  const { subject, input } = stored;
  const property = registry.find(({ id }) => id === stored.property);
  if (!property || !isPaperProperty(property)) return undefined;
  if (!library.hello.wavelets?.some(({ name }) => name === subject))
    return { ...(await replayPaperCase(library, property, input, standard)), subject };
  const results = await checkMultiwavelet(library, subject, standard);
  const reason = 'the library shows no such multiwavelet';
  const absent: Result = { property: property.id, subject, outcome: 'unsupported', cases: 0, reason };
  return results.find((result) => result.property === property.id) ?? absent;
}
