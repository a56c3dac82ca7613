// The band count and the kind of bank that a bare table most likely means, decided by what then holds.
import { dot, sum, tabulate } from '../arrays.js';
import type { WaveletClaims } from '../documents.js';
import { LIMITS } from '../limits.js';
import { judge } from '../verdict/judge.js';
import { lowPassDefect, unitaryDefect } from './defects.js';
import { malformation } from './diagnose.js';
import { isSameWavelet, nearestWavelet } from './identify.js';
import { fitUnitary } from './identities.js';
import { applyEdit } from './locate.js';
import { locate } from './parts.js';
import { demandsOf, misfitOf, soundnessOf } from './soundness.js';
import { customarySums, passesAs } from './sums.js';
import { type Filter, isSymmetric, negateOdd, type Table, trimmed } from './table.js';
import { NEARLY } from './words.js';

export const ORTHOGONAL: WaveletClaims = { orthogonal: true };
export const BIORTHOGONAL: WaveletClaims = { orthogonal: false, biorthogonal: true };

/** How well a table bears out a reading of it. */
export const SUPPORT = { none: 0, near: 1, mendable: 2, sound: 3 } as const;

/** Without `mending` the search for a wrong tap is skipped, and with it most of the cost. */
export function supportFor(table: Table, claims: WaveletClaims, mending = true): number {
  if (malformation(table)) return SUPPORT.none;
  const demands = demandsOf(table, claims);
  const soundness = soundnessOf(table, demands);
  const fit = soundness.dual ?? soundness.unitary;
  if (!fit) return SUPPORT.none;
  if (judge([...fit.evidence, ...soundness.passBands]).verdict !== 'fail') return SUPPORT.sound;
  if (mending && locate(table, demands, misfitOf(soundness).verdict).length > 0) return SUPPORT.mendable;
  // A filter no longer than the dilation has no shifts, and is orthonormal whatever its taps.
  return fit.products.length > 1 && fit.evidence[0].value < NEARLY ? SUPPORT.near : SUPPORT.none;
}

/** Whether one edit makes the whole table sound, and not only the part of it that holds the fault. */
export function mendsWhole(table: Table, claims: WaveletClaims): boolean {
  if (malformation(table)) return false;
  const demands = demandsOf(table, claims);
  const verdictOf = (tried: Table) => misfitOf(soundnessOf(tried, demands)).verdict;
  return locate(table, demands, verdictOf(table)).some(
    ({ filter, edit }) => verdictOf(applyEdit(table, filter, edit)) !== 'fail',
  );
}

/** The band counts that are tried for a short filter with a wrong tap, which spoils any estimate. */
const USUAL_BANDS = tabulate(6, (k) => k + 3);
const SHORT_FILTER = 512;

/** All taps but one are those of Haar's filter with as many bands as taps, at a customary scale. */
function isDamagedBox(taps: readonly number[]): boolean {
  const bands = taps.length;
  const isBoxTap = (tap: number, total: number) => Math.abs((tap * bands) / total - 1) < 1e-3;
  return (
    bands > 2 &&
    bands <= LIMITS.bands &&
    customarySums(bands).some((total) => taps.filter((tap) => isBoxTap(tap, total)).length === bands - 1) &&
    trimmed(taps).length === bands
  );
}

/** An orthonormal low-pass has sum^2 = M x energy. `filters` is how many the bank has. */
export function bandsOf(lowPass: Filter, filters = 1, anyScale = false): number {
  const { taps } = lowPass;
  const alone = (dilation: number): Table => ({ dilation, analysis: [{ ...lowPass, band: 0 }], anyScale });
  if (malformation(alone(2))) return Math.max(2, filters);
  const possible = (list: number[]) =>
    [...new Set(list.map(Math.round))].filter((bands) => bands >= 2 && bands <= LIMITS.bands);
  const [total, energy] = [sum(taps), dot(taps, taps)];
  const likely = possible([2, total ** 2 / energy]);
  const sound = likely.find((bands) => supportFor(alone(bands), ORTHOGONAL, false) === SUPPORT.sound);
  if (sound || filters > 1) return sound ?? filters;
  // What is nearly a filter of two bands, or has the exact sums and the symmetry of a biorthogonal one, has no more.
  const form = trimmed(total ** 2 < energy / 10 ? negateOdd(taps) : taps);
  if (
    form.length > 2 &&
    lowPassDefect(form) < 1e-3 &&
    (unitaryDefect(form) < 1e-2 || (isSymmetric(form) && form.length % 2 === 1))
  )
    return 2;
  const nearest = passesAs(lowPass, 0, 2) && nearestWavelet([lowPass]);
  if (nearest && isSameWavelet(nearest)) return 2;
  if (isDamagedBox(taps)) return taps.length;
  // A dropped tap takes its share of the sum with it, which can move the estimate by a band.
  const beside = likely.slice(1).flatMap((bands) => [bands + 1, bands - 1]);
  const others = [
    ...beside,
    total ** 2,
    1 / energy,
    energy,
    total,
    ...(taps.length <= SHORT_FILTER ? USUAL_BANDS : []),
  ];
  let near: number | undefined;
  for (const bands of possible([...likely, ...others])) {
    const support = supportFor(alone(bands), ORTHOGONAL);
    if (support === SUPPORT.mendable && (bands === 2 || taps.length >= bands)) return bands;
    if (support === SUPPORT.near && likely.includes(bands)) near ??= bands;
  }
  return near ?? 2;
}

/** What a table must be when nothing is said of it: orthonormal, unless it is better read as biorthogonal. */
export function impliedClaims(table: Table): WaveletClaims {
  const { dilation, analysis, synthesis } = table;
  if (malformation(table) || (!synthesis && (dilation > 2 || analysis.length !== 2))) return ORTHOGONAL;
  if (judge(fitUnitary(table).evidence).verdict !== 'fail') return ORTHOGONAL;
  if (synthesis) return BIORTHOGONAL;
  const [dual, unitary] = [BIORTHOGONAL, ORTHOGONAL].map((claims) => supportFor(table, claims));
  // The two filters of a unitary bank are equally long.
  const isUneven = Math.abs(trimmed(analysis[0].taps).length - trimmed(analysis[1].taps).length) > 1;
  return dual > unitary || (unitary === SUPPORT.none && isUneven) ? BIORTHOGONAL : ORTHOGONAL;
}
