import type { Profile } from '../../properties/laws/conventions/profile.js';
import { printedError } from '../../properties/laws/printed.js';
import { checkTables } from '../../properties/tables/check-tables.js';
import type { TableReport } from '../../properties/tables/results.js';
import { maxAbs } from '../../src/arrays.js';
import { storageErrors } from '../../src/diagnosis/table.js';
import type { Standard } from '../../src/verdict/judge.js';

/** The table of a wavelet, judged to the library's precision or to the digits that it prints. */
export function judgeTable(
  { given, bank, claims, roundoff }: Profile,
  subject: string,
  standard: Standard,
): TableReport | undefined {
  const table = given ?? bank;
  if (!table) return undefined;
  // The roundoff at which the weakest filter is allowed the printed error.
  const weakest = Math.min(...[...table.analysis, ...(table.synthesis ?? [])].map(maxAbs));
  const printed = printedError(table) / storageErrors([weakest], 1)[0];
  return checkTables(table, {
    ...standard,
    subject,
    claims,
    roundoff: printed > roundoff && printed < 1 ? printed : roundoff,
  });
}
