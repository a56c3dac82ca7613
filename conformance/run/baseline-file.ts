import { readJson } from '../../readers/json-files.js';
import { validated } from '../../readers/schemas.js';
import { writeWhole } from '../../reports/write-file.js';
import type { Baseline, BaselineEntry } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { stringify } from '../../src/json.js';

const FORMAT = 'wavecheck-baseline';

export const baselineOf = (entries: BaselineEntry[]): Baseline => ({ format: FORMAT, version: 1, entries });

export function readBaseline(path: string): Baseline {
  const document = readJson(path);
  const { format, version } = (document ?? {}) as { format?: unknown; version?: unknown };
  if (format !== FORMAT) {
    throw new WavecheckError(
      `${path} is not a wavecheck baseline. Write a new file with --write-baseline FILE.`,
    );
  }
  if (typeof version === 'number' && version > 1) {
    throw new WavecheckError(`the baseline ${path} has version ${version}, which needs a newer wavecheck.`);
  }
  return validated<Baseline>('baseline.schema.json', document, `the baseline ${path}`);
}

/** One entry to a line, so that a change of the file reads as failures that came and went. */
export function writeBaseline(path: string, { entries }: Baseline): void {
  const lines = entries.map((entry) => `\n    ${stringify(entry)}`).join(',');
  writeWhole(path, `{\n  "format": "${FORMAT}",\n  "version": 1,\n  "entries": [${lines}\n  ]\n}\n`);
}
