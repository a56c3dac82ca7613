import { maxAbs, sum, tabulate } from '../arrays.js';
import type { Bank } from '../documents.js';

export function integerError(
  filters: readonly (readonly number[])[],
  _bank: Bank | undefined,
  passes: number,
): number {
  const gain = Math.max(1, maxAbs(filters.map((taps) => sum(taps.map(Math.abs)))));
  return (2 + maxAbs(filters.map(({ length }) => length))) * sum(tabulate(passes, (pass) => gain ** pass));
}
