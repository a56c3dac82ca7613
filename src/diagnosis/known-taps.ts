// Whether some numbers are taps of a wavelet of the catalogue, in any order and at any customary scale.
import { CATALOGUE_NAMES } from '../catalogue/catalogue.js';
import { referenceOf } from './identify.js';

/** Smaller taps, and short binary fractions, are common to many tables. */
const isTelling = (size: number): boolean => size > 0.02 && size < 2.5 && !Number.isInteger(size * 256);
const UNIT = 1e-4;
/** The taps of one filter stand within so many numbers of each other. */
const NEARBY = 12;

let owners: Map<number, { table: number; size: number }[]> | undefined;

function indexed(): NonNullable<typeof owners> {
  const index: NonNullable<typeof owners> = new Map();
  const tables = CATALOGUE_NAMES.flatMap((name) => referenceOf(name) ?? []).flatMap((taps) =>
    [1, Math.SQRT2, Math.SQRT1_2].map((scale) => taps.map((tap) => Math.abs(tap * scale))),
  );
  tables.forEach((sizes, table) => {
    for (const size of sizes.filter(isTelling))
      for (const key of [Math.floor(size / UNIT), Math.ceil(size / UNIT)])
        if (!index.get(key)?.push({ table, size })) index.set(key, [{ table, size }]);
  });
  return index;
}

/** The most numbers in a row, or nearly so, that are different taps of one wavelet of the catalogue to their printed digits. */
export function knownTaps(numbers: readonly number[]): number {
  owners ??= indexed();
  const runs = new Map<number, { last: number; sizes: Set<number> }>();
  let most = 0;
  numbers.forEach((number, n) => {
    const own = Math.abs(number);
    const hits = isTelling(own) ? owners?.get(Math.round(own / UNIT)) : undefined;
    const tolerance = hits ? Math.max(1e-6, Math.min(UNIT, 10 ** (2 - String(own).length))) : 0;
    for (const { table, size } of hits?.filter((hit) => Math.abs(hit.size - own) <= tolerance) ?? []) {
      const run = runs.get(table);
      const sizes = (run && n - run.last <= NEARBY ? run.sizes : new Set<number>()).add(size);
      runs.set(table, { last: n, sizes });
      most = Math.max(most, sizes.size);
    }
  });
  return most;
}
