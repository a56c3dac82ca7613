// What a list looks like at a glance, before anything is measured.
import { maxAbs, norm, sum } from '../../src/arrays.js';
import { lowPassDefect } from '../../src/diagnosis/defects.js';
import { negateOdd, trimmed } from '../../src/diagnosis/table.js';
import type { List } from './specimen.js';

/** A low-pass sums to more than its length, and a high-pass to nothing. */
const HIGH_PASS_SUM = 0.3;

export const sumsAsHighPass = ({ values }: List): boolean =>
  Math.abs(sum(values)) < HIGH_PASS_SUM * norm(values);

/** Without its padding, and with the odd taps of a high-pass negated. */
export const lowPassForm = (list: List): number[] =>
  trimmed(sumsAsHighPass(list) ? negateOdd(list.values) : list.values);

/** The norms of filters of up to nine bands, at any customary scale. */
const isFilterSized = (values: readonly number[]): boolean => norm(values) > 0.3 && norm(values) < 3.2;

export const isWhole = ({ values }: List): boolean => values.every(Number.isInteger);

/** Whether one wrong tap at most keeps it from the size and the shape of a filter. Curves, steps and norms have neither. */
export function looksLikeTaps(list: List): boolean {
  const values = trimmed(list.values.map((value) => (Number.isFinite(value) ? value : 0)));
  if (values.length < 2) return false;
  const form = lowPassForm({ values });
  if (lowPassDefect(form) < 1e-3) return true;
  const rises = values.filter((value, n) => n > 0 && value > values[n - 1]).length;
  if (values.length > 4 && (rises === 0 || rises === values.length - 1)) return false;
  const [positive, negative] = [1, -1].map((sign) => values.filter((value) => sign * value > 0).length);
  if (values.length > 8 && Math.min(positive, negative) === 0)
    return values.every((value) => value === values[0]);
  if (isWhole(list) || list.isScaleFree) return maxAbs(values) > 1 || values.length <= 4;
  return (
    isFilterSized(values) ||
    isFilterSized(
      values.toSpliced(
        values.findIndex((value) => Math.abs(value) === maxAbs(values)),
        1,
      ),
    )
  );
}

/** The share of the taps of `b` whose size is that of a tap of `a`. */
export function sharedSizes(a: List, b: List): number {
  const keyOf = (value: number) => Math.abs(value).toPrecision(4);
  const known = new Set(a.values.map(keyOf));
  const taps = b.values.filter(Boolean);
  return (
    taps.filter((value) => known.has(keyOf(value))).length /
    Math.max(taps.length, a.values.filter(Boolean).length)
  );
}
