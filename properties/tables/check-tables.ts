import { diagnose } from '../../src/diagnosis/diagnose.js';
import { printedTable } from '../../src/diagnosis/printed.js';
import { tableOf } from '../../src/diagnosis/table.js';
import type { Bank, WaveletClaims } from '../../src/documents.js';
import { LIMITS } from '../../src/limits.js';
import { requireInteger, requireList } from '../../src/validate.js';
import type { Standard } from '../../src/verdict/judge.js';
import { reportFindings, type TableReport } from './results.js';

export interface TableOptions extends Standard {
  /** The name in the results. Default `bank`. */
  subject?: string;
  /** What is said of the bank. An absent claim is not checked. */
  claims?: WaveletClaims;
  /** Allow each tap the error of the digits that it prints, as `wavecheck check` does. */
  printed?: boolean;
}

/** Judges the taps of a real FIR bank, in any scale, order and padding. A tap that is not finite is a failure. */
export function checkTables(bank: Bank, options: TableOptions = {}): TableReport {
  const { subject = 'bank', claims = {}, roundoff, printed, strict, minDigits } = options;
  requireInteger('dilation', bank.dilation, 2, LIMITS.bands);
  for (const side of bank.synthesis ? (['analysis', 'synthesis'] as const) : (['analysis'] as const)) {
    requireList(side, bank[side] as number[][], 1, LIMITS.bands);
    bank[side]?.forEach((taps, band) => requireList(`${side}[${band}]`, taps, 1, LIMITS.taps));
  }
  const diagnosis = diagnose((printed ? printedTable : tableOf)(bank, roundoff), claims);
  const report = reportFindings(
    diagnosis,
    subject,
    { claims, ...(roundoff && { roundoff }), ...(printed && { printed }), bank },
    { strict, minDigits },
  );
  return diagnosis.examination ? { ...report, subject: { ...report.subject, bank } } : report;
}
