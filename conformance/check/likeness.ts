// What a list looks like at a glance, before anything is measured.
import { dot, maxAbs, norm, sum } from '../../src/arrays.js';
import { lowPassDefect, mendedUnitaryDefect, unitaryDefect } from '../../src/diagnosis/defects.js';
import { knownTaps } from '../../src/diagnosis/known-taps.js';
import { customarySums } from '../../src/diagnosis/sums.js';
import { negateOdd, trimmed } from '../../src/diagnosis/table.js';
import { namesFilter } from './roles.js';
import { type List, titleOf } from './specimen.js';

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

/** The width, as sum^2 / energy, of the spline of order 20. An orthonormal low-pass of two bands has 2. */
const WIDEST = 8;

/** Any wide and smooth curve has them too, and is no low-pass of two bands. */
const hasLowPassSums = (form: readonly number[]): boolean =>
  lowPassDefect(form) < 1e-3 && sum(form) ** 2 < WIDEST * dot(form, form);

/** Whether one wrong tap at most keeps it from the size and the shape of a filter. Curves, steps and norms have neither. */
export function looksLikeTaps(list: List): boolean {
  const values = trimmed(list.values.map((value) => (Number.isFinite(value) ? value : 0)));
  if (values.length < 2) return false;
  const form = lowPassForm({ values });
  if (hasLowPassSums(form)) return true;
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

const BANDS = [2, 3, 4, 5, 6, 7, 8];

/** Whether a change to one tap, or one more, gives it the sum and the energy of an orthonormal filter at a customary scale. */
function isAnEditFromScale({ values, steps = [] }: List): boolean {
  const [total, energy] = [sum(values), dot(values, values)];
  const slack = 1e-5 + Math.min(1e-2, 4 * sum(steps.filter((step) => step < 1e-2)));
  return BANDS.some((bands) =>
    customarySums(bands).some((size) =>
      [size, -size, 0].some((meant) => {
        const change = meant - total;
        return [0, ...values].some(
          (tap) => Math.abs(energy + change * (2 * tap + change) - size ** 2 / bands) < slack * size,
        );
      }),
    ),
  );
}

const isAnEditFromUnitary = (form: readonly number[]): boolean =>
  mendedUnitaryDefect(form) < (maxAbs(form) < 100 && form.length > 5 ? 2e-2 : 1e-2);

/** How many pairs of taps keep a filter from being symmetric. */
export const asymmetriesOf = (taps: readonly number[]): number =>
  taps.filter(
    (tap, n) => Math.abs(Math.abs(tap) - Math.abs(taps[taps.length - 1 - n])) > 1e-6 * Math.abs(tap),
  ).length / 2;

/** Whether a list of a program is worth the search for its bank and its wrong tap. */
export function isPromising(list: List): boolean {
  if (!looksLikeTaps(list)) return false;
  if (!list.values.every(Number.isFinite)) return true;
  const form = lowPassForm(list);
  const bands = Math.round(sum(form) ** 2 / dot(form, form));
  const isNear = lowPassDefect(form) < 0.05 && form.length <= 512 && unitaryDefect(form) < 0.1;
  const isSymmetric =
    form.length > 2 && form.length <= 64 && asymmetriesOf(form) <= (form.length > 6 ? 2 : 1);
  if (
    bands > 2 &&
    form.length <= 4096 &&
    unitaryDefect(form, bands) < 0.05 &&
    (form.length > bands || new Set(form).size === 1)
  )
    return true;
  // Tables of small whole numbers meet the sums by chance.
  if (isWhole(list) && !namesFilter(titleOf(list)))
    return lowPassDefect(form) < 1e-3
      ? isNear || (isSymmetric && form.length <= 20)
      : maxAbs(form) > 40 && form.length > 3 && isAnEditFromUnitary(form);
  if (bands > WIDEST) return false;
  return (
    lowPassDefect(form) < 1e-3 ||
    isNear ||
    isSymmetric ||
    knownTaps(list.values) >= 2 ||
    (isWhole(list) || list.isScaleFree
      ? form.length > 3 && isAnEditFromUnitary(form)
      : isAnEditFromScale(list))
  );
}
