import { displayName } from '../readers/files.js';
import { readJson } from '../readers/json-files.js';
import { validated } from '../readers/schemas.js';
import type { Report } from '../src/documents.js';
import { WavecheckError } from '../src/errors.js';
import { buildReport } from './build.js';

/** Release 0.1.0 passed a hunt that was interrupted, and said so only in this note. */
const INTERRUPTED = /Stopped by an interrupt\.$/;

/** The report with its verdicts derived afresh. One that contradicts itself has been edited, and is no pass. */
function audited(stored: Report, path: string): Report {
  const { verdict, subjects } = buildReport(stored);
  const derived = new Map(subjects.map((subject) => [subject.name, subject.verdict]));
  const subject = stored.subjects.find(({ name, verdict }) => verdict !== (derived.get(name) ?? verdict));
  const result = stored.results.find(({ outcome, counterexample }) => counterexample && outcome !== 'fail');
  const contradiction =
    (verdict !== stored.verdict && `its verdict is ${stored.verdict}, but its results give ${verdict}`) ||
    (subject &&
      `it has the verdict ${subject.verdict} for ${subject.name}, whose results give ${derived.get(subject.name)}`) ||
    (result &&
      `${result.property} on ${result.subject} has a counterexample, but the outcome ${result.outcome}`);
  const found = [
    ...(contradiction ? [`${displayName(path)} contradicts itself: ${contradiction}. Run it again.`] : []),
    ...(stored.command === 'hunt' ? (stored.notes ?? []).filter((note) => INTERRUPTED.test(note)) : []),
  ];
  if (found.length === 0) return stored;
  return buildReport({ ...stored, problems: [...new Set([...(stored.problems ?? []), ...found])] });
}

/** Reads and validates a stored report. */
export function readReport(path: string): Report {
  const document = readJson(path);
  const { format, version } = (document ?? {}) as { format?: unknown; version?: unknown };
  if (format !== 'wavecheck-report') {
    throw new WavecheckError(`${path} is not a wavecheck report. Make one with --json or --report FILE.`);
  }
  if (typeof version === 'number' && version > 1) {
    throw new WavecheckError(
      `${path} is a report of version ${version}, and this wavecheck reads version 1. Upgrade wavecheck.`,
    );
  }
  return audited(validated<Report>('report.schema.json', document, `the report ${path}`), path);
}
