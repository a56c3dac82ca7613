// Elementary functions on intervals, from Taylor's series with a bound on the rest. Those of @yaffle/bigdecimal
// estimate their error, which a proof cannot use.
import { type Big, compare, log2, sign, timesPowerOfTwo } from '../precision/big.js';
import {
  add,
  BITS,
  bound,
  divide,
  exact,
  hull,
  type Interval,
  middle,
  multiply,
  negate,
  NoEnclosure,
  ONE,
  roughly,
  scaled,
  signOf,
  sqrt,
  square,
  subtract,
  widened,
  ZERO,
} from './interval.js';

/**
 * The sum of a series whose term k is term k - 1 times `factor` and the fraction `ratio(k)`. That product must be at
 * most 1/2 in modulus, so that all the terms after one add up to no more than it.
 */
function series(first: Interval, factor: Interval, ratio: (k: number) => [number, number]): Interval {
  const negligible = log2(bound(first)) - BITS;
  let [total, term] = [first, first];
  for (let k = 1; k <= BITS && log2(bound(term)) > negligible; k++) {
    const [above, below] = ratio(k);
    term = divide(multiply(multiply(term, factor), exact(above)), exact(below));
    total = add(total, term);
  }
  return signOf(factor) === 0 ? first : widened(total, bound(term));
}

/** x + y x / 3 + y^2 x / 5 + ...: atanh for y = x^2, and atan for y = -x^2. */
const oddSeries = (x: Interval, y: Interval): Interval => series(x, y, (k) => [2 * k - 1, 2 * k + 1]);

const increasing =
  (at: (x: Big) => Interval) =>
  ({ low, high }: Interval): Interval =>
    compare(low, high) === 0 ? at(low) : hull(at(low), at(high));

function requireModerate(name: string, x: Interval, most: number): void {
  if (compare(bound(x), most) > 0) throw new NoEnclosure(`the argument of ${name} is above ${most}`);
}

export const exp = increasing((x) => {
  requireModerate('exp', exact(x), 1e4);
  const halvings = Math.max(0, Math.ceil(log2(x)) + 4);
  let value = series(ONE, exact(timesPowerOfTwo(x, -halvings)), (k) => [1, k]);
  for (let k = 0; k < halvings; k++) value = square(value);
  return value;
});

/** 2 atanh((x - 1) / (x + 1)), for x from 1/2 to 2. */
function logNearOne(x: Interval): Interval {
  const t = divide(subtract(x, ONE), add(x, ONE));
  return scaled(oddSeries(t, square(t)), 1);
}

const LOG_TWO = logNearOne(exact(2));

export const log = increasing((x) => {
  if (sign(x) <= 0) throw new NoEnclosure('the argument of log may not be positive');
  const power = Math.round(log2(x));
  return add(logNearOne(exact(timesPowerOfTwo(x, -power))), multiply(exact(power), LOG_TWO));
});

export const atan = increasing((x) => {
  // Three halvings of the angle leave a tangent below 0.2.
  let t = exact(x);
  for (let k = 0; k < 3; k++) t = divide(t, add(ONE, sqrt(add(ONE, square(t)))));
  return scaled(oddSeries(t, negate(square(t))), 3);
});

export const PI = scaled(atan(ONE), 2);

/** sin(x + quarters pi / 2). Its slope is at most 1, so the value at the middle is widened by the radius. */
function sine(x: Interval, quarters: number): Interval {
  requireModerate('sin or cos', x, 1e12);
  const centre = exact(middle(x));
  const turns = Math.round(roughly(centre) / (Math.PI / 2));
  const rest = subtract(centre, multiply(exact(turns), scaled(PI, -1)));
  const quadrant = (((turns + quarters) % 4) + 4) % 4;
  const odd = 1 - (quadrant % 2);
  const value = series(odd ? rest : ONE, negate(square(rest)), (k) => [1, (2 * k + odd) * (2 * k + odd - 1)]);
  return widened(quadrant < 2 ? value : subtract(ZERO, value), bound(subtract(x, centre)));
}

export const sin = (x: Interval): Interval => sine(x, 0);
export const cos = (x: Interval): Interval => sine(x, 1);
