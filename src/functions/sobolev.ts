// With H = P^k Q and T the matrix of (57) for Q, scaled to sum to sqrt M, the Sobolev exponent is
//
//     s = k - log(spectral radius of T) / (2 log M)
//
// for any number k of sum rules above s, and for all of them. Dividing out all 38 of db38 would leave no digit,
// so only as many are taken as the exponent needs.
import { maxAbs, sum } from '../arrays.js';
import { spectralRadius } from '../linalg/eigenvalues.js';
import { sumRuleOrder } from '../measures/order.js';
import { sumRuleErrors } from '../measures/sum-rules.js';
import type { DataOptions } from '../realizations/system.js';
import { requireInteger } from '../validate.js';
import { doubt, withholdDoubts } from '../verdict/doubt.js';
import { ROUNDOFF, THRESHOLD } from '../verdict/judge.js';
import { isOrthonormalBasis } from './cohen.js';
import { lawtonMatrix } from './lawton.js';
import { withoutSumRules } from './quotient.js';
import { lowPassSum, type ScalingFilter, scalingFilter } from './scaling-filter.js';

export interface SobolevOptions extends DataOptions {
  /** The number of sum rules, where it is known. Default: that of `sumRuleOrder`. */
  order?: number;
}

/** The exponent with an estimate of its error, or the reason that none can be given. */
export type Smoothness =
  | { exponent: number; uncertainty: number; reason?: undefined }
  | { exponent?: undefined; uncertainty?: undefined; reason: string };

const MOST_TAPS = 256;
/** No filter within MOST_TAPS is smooth enough to need more. */
const MOST_RULES = 32;
const MOST_UNCERTAINTY = 0.05;
/** Taking k rules caps the formula at k. An answer this far below k is not that cap. */
const CLEARANCE = 0.25;

function exponentWith(taps: readonly number[], bands: number, rules: number): number {
  const quotient = withoutSumRules(taps, bands, rules);
  const radius = (spectralRadius(lawtonMatrix(quotient, bands)) * bands) / sum(quotient) ** 2;
  return rules - Math.log(radius) / (2 * Math.log(bands));
}

/** The largest change of the exponent when every tap moves by `noise`, in three fixed patterns. */
function sensitivity(taps: number[], bands: number, rules: number, exponent: number, noise: number): number {
  const shaken = [1, 2, 3].map((pattern) =>
    taps.map((tap, n) => tap + noise * Math.cos(pattern * (n + 1) ** 2)),
  );
  return maxAbs(shaken.map((other) => exponentWith(other, bands, rules) - exponent));
}

function rulesOf({ taps, stated }: ScalingFilter, bands: number, order: number | undefined) {
  if (order === undefined)
    return sumRuleOrder(taps, bands, { errors: taps.map(() => stated - ROUNDOFF.float64) });
  requireInteger('order', order, 1, Math.floor((taps.length - 1) / (bands - 1)));
  return { count: order, atLeast: false };
}

function tooNear(what: string): Smoothness {
  const reason = `the taps have too few digits to fix ${what}`;
  doubt(reason);
  return { reason };
}

/** The supremum of the s for which the scaling function has s derivatives in L2. */
export function sobolevExponent(
  lowPass: readonly number[],
  bands = 2,
  options: SobolevOptions = {},
): Smoothness {
  const filter = scalingFilter(lowPass, bands, options);
  const { taps, roundoff } = filter;
  lowPassSum('taps', lowPass);
  if (taps.length > MOST_TAPS) return { reason: `the filter has more than ${MOST_TAPS} taps` };
  if (!isOrthonormalBasis(taps, bands, options)) {
    return { reason: 'the filter has a Cohen cycle, so its transition operator only bounds the exponent' };
  }
  const { answer: order, doubts } = withholdDoubts(() => rulesOf(filter, bands, options.order));
  const unsure = () =>
    tooNear('the number of sum rules, which is too near to tell. Give `roundoff` or `order`');
  const most = Math.min(order.count, MOST_RULES, Math.floor((taps.length - 1) / (bands - 1)));
  if (most === 0)
    return order.atLeast
      ? unsure()
      : { reason: 'the filter meets no sum rule, so it gives no multiresolution' };
  const errors = sumRuleErrors(taps, bands, most);
  let rules = Math.min(2, errors.length);
  let exponent = exponentWith(taps, bands, rules);
  while (rules < errors.length && exponent > rules - CLEARANCE) {
    rules = Math.min(rules + 2, errors.length);
    exponent = exponentWith(taps, bands, rules);
  }
  if (order.atLeast && exponent > rules - CLEARANCE) return unsure();
  if (!order.atLeast) doubts.forEach(doubt);
  const noise = Math.max(roundoff, ...errors.slice(0, rules));
  const uncertainty = THRESHOLD * (noise + sensitivity(taps, bands, rules, exponent, noise));
  return uncertainty <= MOST_UNCERTAINTY ? { exponent, uncertainty } : tooNear('the exponent');
}
