import type { Report } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { readJson } from '../files.js';
import { validated } from '../schemas.js';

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
  return validated<Report>('report.schema.json', document, `the report ${path}`);
}
