// Quick measures of how far lists of taps are from the identities, at any scale. They only propose: no verdict rests on them.
import { convolve, dot, maxAbs, sum, tabulate } from '../arrays.js';
import { CATALOGUE_NAMES } from '../catalogue/catalogue.js';
import { referenceOf } from './identify.js';
import { negateOdd } from './table.js';

/** The largest product of the filter with a shift of itself, beside its energy. */
export function unitaryDefect(taps: readonly number[], dilation = 2): number {
  const shifts = Math.max(0, Math.ceil(taps.length / dilation) - 1);
  const products = tabulate(shifts, (k) =>
    dot(taps.slice(dilation * (k + 1)), taps.slice(0, -dilation * (k + 1))),
  );
  return maxAbs(products) / dot(taps, taps);
}

/** The alternating sum of a low-pass of two bands, beside its sum. */
export const lowPassDefect = (taps: readonly number[]): number => Math.abs(sum(negateOdd(taps)) / sum(taps));

/** Of two low-passes: their convolution is to have one term in one of its phases. This is the next largest beside it. */
export function dualDefect(a: readonly number[], b: readonly number[]): number {
  const defects = [b, b.toReversed()].flatMap((own) => {
    const product = convolve(a, own);
    return [0, 1].map((phase) => {
      const [peak, next = 0] = product
        .filter((_, n) => n % 2 === phase)
        .map(Math.abs)
        .sort((x, y) => y - x);
      return 4 * peak > maxAbs(product) ? next / peak : Infinity;
    });
  });
  return Math.min(...defects);
}

/** Of a tight frame: sum_i sum_k h_i(a + Mk) h_i(b + Mk) = gain delta(a - b). */
export function frameDefect(filters: readonly (readonly number[])[], dilation: number): number {
  const length = Math.max(...filters.map((taps) => taps.length));
  const gain = sum(filters.map((taps) => dot(taps, taps))) / dilation;
  let largest = 0;
  for (let phase = 0; phase < dilation; phase++) {
    for (let lag = 0; lag < length; lag++) {
      let total = lag === 0 ? -gain : 0;
      for (const taps of filters)
        for (let n = phase; n + lag < taps.length; n += dilation) total += taps[n] * taps[n + lag];
      largest = Math.max(largest, Math.abs(total));
    }
  }
  return largest / gain;
}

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
