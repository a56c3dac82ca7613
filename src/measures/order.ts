// The order of a filter as it is given. Moments that are small, but larger than the stated precision explains, are
// either the noise of an imprecise table or those of an exact filter that lies beside one of higher order.
import { maxAbs, norm } from '../arrays.js';
import { doubt, withholdDoubts } from '../verdict/doubt.js';
import { allowance, holds, isNear } from '../verdict/judge.js';
import {
  countMoments,
  JUMP,
  lowPassMoments,
  type MomentCount,
  type MomentOptions,
  type Moments,
  waveletMoments,
} from './moments.js';
import { orthonormality } from './orthonormality.js';

const isPrinted = (tap: number): boolean =>
  Math.fround(tap) === tap || Math.abs(Number(tap.toPrecision(12)) - tap) <= 2 ** -52 * Math.abs(tap);

function isSymmetric(taps: readonly number[]): boolean {
  const sizes = taps.filter((tap) => tap !== 0).map(Math.abs);
  return sizes.every((size, n) => size === sizes[sizes.length - 1 - n]);
}

function readOrder(moments: Moments, taps: readonly number[], bands: number): MomentCount & { why?: string } {
  const table = countMoments(moments);
  const list = moments(table.count + 1);
  const count = list.findIndex((moment) => !holds(moment));
  if (count < 0) return table;
  const first = list[count];
  if (count === table.count) return { count, atLeast: table.atLeast || isNear(first) };
  // Noise would show in the orthonormality too.
  const length = norm(taps);
  const unit = taps.map((tap) => tap / length);
  if (holds(orthonormality(unit, bands))) return { count, atLeast: isNear(first) };
  // It would also reach the first moment, unless symmetry or the luck of rounded digits spares that.
  const isSpared = count > (isSymmetric(taps) ? 1 : 0) && Math.abs(first.value) > JUMP * allowance(first);
  if (isSpared && !taps.every(isPrinted)) return { count, atLeast: true };
  const noise = maxAbs(list.slice(0, -1).map(({ value }) => value));
  return { ...table, why: `moments of up to ${noise.toExponential(1)} are taken for the noise of a table` };
}

function orderOf(moments: Moments, taps: readonly number[], bands: number): MomentCount {
  const { count, atLeast, why } = withholdDoubts(() => readOrder(moments, taps, bands)).answer;
  if (why) doubt(why);
  if (atLeast) doubt(`the precision of the taps cannot tell order ${count} from a higher one`);
  return { count, atLeast };
}

/** The number of vanishing moments of a high-pass filter. */
export const vanishingMoments = (highPass: readonly number[], options?: MomentOptions): MomentCount =>
  orderOf(waveletMoments(highPass, options), highPass, 2);

/** The number of sum rules of a low-pass filter, which is that of the vanishing moments of its wavelets. */
export const sumRuleOrder = (
  lowPass: readonly number[],
  dilation = 2,
  options?: MomentOptions,
): MomentCount => orderOf(lowPassMoments(lowPass, dilation, options), lowPass, dilation);
