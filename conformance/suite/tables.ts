import type { Profile } from '../../properties/laws/conventions/profile.js';
import { checkTables } from '../../properties/tables/check-tables.js';
import type { TableReport } from '../../properties/tables/results.js';
import type { Standard } from '../../src/verdict/judge.js';

/** The table of a wavelet, judged to the library's precision or to the digits that it prints. */
export function judgeTable(
  { given, bank, claims, roundoff }: Profile,
  subject: string,
  { strict, minDigits }: Standard,
): TableReport | undefined {
  const table = given ?? bank;
  return table && checkTables(table, { strict, minDigits, subject, claims, roundoff, printed: true });
}
