import type { Reading } from '../../readers/reading.js';
import type { Result, Subject } from '../../src/documents.js';
import { arrange } from './arrange.js';
import { judgeSpecimen } from './judge-specimen.js';
import { type CheckOptions, expectationOf } from './options.js';
import type { Specimen } from './specimen.js';

export interface CheckedFile {
  /** One line on how the file was read. */
  how: string;
  specimens: Specimen[];
  subjects: Subject[];
  results: Result[];
}

/** A name that `taken` does not have yet, and then has. */
export function freshName(name: string, taken: Set<string>): string {
  let fresh = name;
  for (let copy = 2; taken.has(fresh); copy++) fresh = `${name} (${copy})`;
  taken.add(fresh);
  return fresh;
}

/** Judges all that a file holds. A file with one bank gives a subject of its own name. */
export function checkReading(reading: Reading, file: string, options: CheckOptions = {}): CheckedFile {
  const expectation = expectationOf(options.expect);
  const { specimens, choices } = arrange(reading, options);
  const taken = new Set<string>();
  const reports = specimens.map((specimen, k) => {
    const name = specimens.length === 1 ? file : `${file}: ${specimen.name ?? `filter ${k + 1}`}`;
    return judgeSpecimen(specimen, freshName(name, taken), expectation, options);
  });
  return {
    how: `${file}: read as ${[reading.how, ...choices].join('; ')}.`,
    specimens,
    subjects: reports.map(({ subject }) => subject),
    results: reports.flatMap(({ results }) => results),
  };
}
