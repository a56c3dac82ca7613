import type { TableReport } from '../../properties/tables/results.js';
import type { Place, Reading } from '../../readers/reading.js';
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

/** The place of the tap that is wrong, or else of the filter that a failed law blames, or of the first filter. */
function placeOf({ lists = [], table }: Specimen, { subject, results }: TableReport): Place | undefined {
  const listOf = (side: string, band: number) =>
    lists[(side === 'synthesis' ? (table?.analysis.length ?? 0) : 0) + band];
  const [mend] = subject.measured?.mends ?? [];
  const { places, place } = (mend && listOf(mend.side, mend.band)) ?? {};
  const tap = mend && (places?.[Math.min(mend.positions[0], places.length - 1)] ?? place);
  const failed = results.find(({ outcome }) => outcome === 'fail')?.counterexample?.input as
    { at?: { filters?: string[]; tap?: number } } | undefined;
  const [, side, band] = /^(\w+)\[(\d+)\]$/.exec(failed?.at?.filters?.at(-1) ?? '') ?? [];
  const blamed = side ? listOf(side, Number(band)) : undefined;
  return tap ?? blamed?.places?.[failed?.at?.tap ?? -1] ?? blamed?.place ?? lists[0]?.place;
}

/** Judges all that a file holds. A file with one bank gives a subject of its own name. */
export function checkReading(reading: Reading, file: string, options: CheckOptions = {}): CheckedFile {
  const expectation = expectationOf(options.expect);
  const { specimens, choices } = arrange(options.isSearch ? { ...reading, isMixed: true } : reading, options);
  const taken = new Set<string>();
  const reports = specimens.map((specimen, k) => {
    const line = specimen.lists?.[0]?.place?.line;
    const title = specimen.name ?? (line && reading.isMixed ? `line ${line}` : `filter ${k + 1}`);
    const name = freshName(specimens.length === 1 ? file : `${file}: ${title}`, taken);
    const report = judgeSpecimen(specimen, name, expectation, options);
    const location = {
      file,
      ...(report.place ?? placeOf(specimen, report)),
      ...(specimen.name && { array: specimen.name }),
    };
    return { ...report, subject: { ...report.subject, location } };
  });
  return {
    how: `${file}: read as ${[reading.how, ...choices].join('; ')}.`,
    specimens,
    subjects: reports.map(({ subject }) => subject),
    results: reports.flatMap(({ results }) => results),
  };
}
