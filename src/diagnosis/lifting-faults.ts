// Lifting steps reconstruct whatever their constants are, so a wrong one shows only in the sums: the high-pass lets a
// constant through, or the low-pass an alternation. Both sums are affine in the taps of any one step.
import { dot, norm, sum } from '../arrays.js';
import type { LiftingScheme } from '../documents.js';
import { liftingBank } from '../lifting/bank.js';
import { bounded } from '../measures/bounded.js';
import { judge } from '../verdict/judge.js';
import { type Examination, examine } from './examine.js';
import { constantsOf, liftedTable, withConstants } from './lifted-table.js';
import { BIORTHOGONAL } from './plausible.js';
import { type Evidence, negateOdd, type Table } from './table.js';

export interface ConstantMend {
  step: number;
  /** Within the step. Two where a symmetric step has the same wrong number twice. */
  taps: number[];
  /** The first of them in `constantsOf`. */
  position: number;
  value: number;
  /** How far the other constants leave the value open. */
  error: number;
  mended: Examination;
}

function leaksOf(scheme: LiftingScheme): number[] {
  const { analysis, offsets } = liftingBank(scheme);
  return [(-1) ** (offsets.analysis?.[0] ?? 0) * sum(negateOdd(analysis[0])), sum(analysis[1])];
}

/** Each tap alone, and each with its mirror image where the two are equal. */
function suspectsOf({ steps }: LiftingScheme): Pick<ConstantMend, 'step' | 'taps' | 'position'>[] {
  let first = 0;
  return steps.flatMap(({ taps }, step) => {
    const start = (first += taps.length) - taps.length;
    return taps.flatMap((tap, n) => {
      const mirror = taps.length - 1 - n;
      const sets = n < mirror && taps[mirror] === tap ? [[n, mirror], [n]] : [[n]];
      return sets.map((own) => ({ step, taps: own, position: start + n }));
    });
  });
}

const MOST_MEASURED = 12;

const meritOf = ({ mended: { identified, orders } }: ConstantMend): number =>
  (identified ? 1000 : 0) + orders.analysis.count + orders.synthesis.count;

/** The changes to one constant that restore both sums and give the most vanishing moments. `table` is the scheme's. */
export function wrongConstants(
  scheme: LiftingScheme,
  errors: readonly number[],
  table: Table,
): ConstantMend[] {
  const [constants, leaks] = [constantsOf(scheme), leaksOf(scheme)];
  const slack = norm(table.analysis.map((filter) => sum(filter.errors)));
  const solved = suspectsOf(scheme).flatMap((suspect) => {
    const positions = suspect.taps.map((tap) => suspect.position + tap - suspect.taps[0]);
    const set = (list: readonly number[], value: number) =>
      list.map((old, k) => (positions.includes(k) ? value : old));
    const given = constants[suspect.position];
    const slopes = leaksOf(withConstants(scheme, set(constants, given + 1))).map(
      (leak, k) => leak - leaks[k],
    );
    const change = -dot(leaks, slopes) / dot(slopes, slopes);
    const left = norm(leaks.map((leak, k) => leak + change * slopes[k]));
    const error = slack / norm(slopes);
    const isPossible = Number.isFinite(change) && left <= Math.max(10 * slack, norm(leaks) / 1e3);
    return isPossible ? [{ ...suspect, value: given + change, error, set }] : [];
  });
  const mends = solved.slice(0, MOST_MEASURED).flatMap(({ set, ...mend }) => {
    const tried = liftedTable(withConstants(scheme, set(constants, mend.value)), set(errors, mend.error));
    const mended = examine(tried, BIORTHOGONAL);
    return judge(mended.soundness.passBands).verdict === 'fail' ? [] : [{ ...mend, mended }];
  });
  const most = Math.max(...mends.map(meritOf));
  return mends.filter((mend) => meritOf(mend) === most);
}

/** A gain that is this near to a power of sqrt 2 is meant to be that power. */
const NEAR_GAIN = 0.02;

/** Synthesis divides by the scale, so no identity shows a slip in it. The gain of each band does. */
export const gainsOf = ({ analysis }: Table): (Evidence & { band: number; factor: number })[] =>
  analysis.flatMap(({ taps, errors, band, label }) => {
    const actual = Math.abs(sum(band === 0 ? taps : negateOdd(taps)));
    const expected = Math.SQRT2 ** Math.round(2 * Math.log2(actual));
    const off = actual / expected - 1;
    if (!(Math.abs(off) < NEAR_GAIN)) return [];
    const residual = bounded(`the gain of ${label}`, off, sum(errors) / expected, taps.length);
    return { ...residual, expected, actual, band, factor: expected / actual };
  });
