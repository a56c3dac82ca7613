// spec/diff.schema.json
import type { Agreement, DiffFinding, Report, Result } from '../../src/documents.js';

export type DiffResult = Result & DiffFinding;

/** A report like any other, with what was compared and how far the two agree. */
export interface DiffReport extends Report {
  compared: [first: string, second: string];
  /** Of two implementations. Absent where nothing was compared, or the run was cut short. */
  agreement?: Agreement;
  results: DiffResult[];
}
