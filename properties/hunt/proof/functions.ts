// The operators and `Math` on enclosed numbers.
import * as elementary from '../../../src/intervals/elementary.js';
import * as on from '../../../src/intervals/interval.js';
import { exact, type Interval, NoEnclosure, ONE } from '../../../src/intervals/interval.js';
import { chain, type Jet, JETS } from '../../../src/intervals/jet.js';
import { compare } from '../../../src/precision/big.js';
import type { Operator } from '../precision/operators.js';
import {
  certainSign,
  Enclosed,
  fromInterval,
  intervalOf,
  jetOf,
  negative,
  type Real,
  realOf,
} from './enclosed.js';

/** Adding zero and multiplying by one give back the number itself, so a filter keeps what is known of it. */
function plus(a: Real, b: Real): Real {
  if (a === 0 || b === 0) return a === 0 ? b : a;
  const [x, y] = [jetOf(a), jetOf(b)];
  return a instanceof Enclosed && a.opposite === b ? 0 : realOf(JETS.add(x, y));
}

function times(a: Real, b: Real): Real {
  if (a === 1 || a === -1) return a > 0 ? b : negative(b);
  if (b === 1 || b === -1) return times(b, a);
  const [x, y] = [jetOf(a), jetOf(b)];
  return a === 0 || b === 0 ? 0 : realOf(JETS.multiply(x, y));
}

export const minus = (a: Real, b: Real): Real => plus(a, negative(b));
const over = (a: Real, b: Real): Real => (b === 1 ? a : realOf(JETS.divide(jetOf(a), jetOf(b))));

/** A function with its derivative, which is given the argument and the value. */
const smooth =
  (at: (x: Interval) => Interval, slope: (x: Interval, value: Interval) => Interval) =>
  (x: Real): Real => {
    const jet = jetOf(x);
    const value = at(jet.value);
    return realOf(chain(value, [jet, () => slope(jet.value, value)]));
  };

const sqrt = smooth(on.sqrt, (_, root) => on.divide(ONE, on.scaled(root, 1)));
const exp = smooth(elementary.exp, (_, value) => value);
const log = smooth(elementary.log, (x) => on.divide(ONE, x));
const sin = smooth(elementary.sin, elementary.cos);
const cos = smooth(elementary.cos, (x) => on.negate(elementary.sin(x)));
const atan = smooth(elementary.atan, (x) => on.divide(ONE, on.add(ONE, on.square(x))));

function power(base: Real, exponent: Real): Real {
  if (exponent === 0.5) return sqrt(base);
  if (typeof exponent !== 'number' || !Number.isSafeInteger(exponent))
    return base === 0 && certainSign(exponent) > 0 ? 0 : exp(times(exponent, log(base)));
  if (exponent < 0) return over(1, power(base, -exponent));
  if (exponent === 0) return 1;
  const half = power(base, Math.floor(exponent / 2));
  return times(times(half, half), exponent % 2 === 1 ? base : 1);
}

function floor(x: Real): number {
  const { value } = jetOf(x);
  const guess = Math.floor(on.roughly(value));
  const whole = [guess, guess - 1].find(
    (n) => Number.isSafeInteger(n + 1) && compare(value.low, n) >= 0 && compare(value.high, n + 1) < 0,
  );
  if (whole === undefined)
    throw new NoEnclosure('a number is rounded that no interval tells from a whole one');
  return whole;
}

const ceil = (x: Real): number => 0 - floor(negative(x));
const trunc = (x: Real): number => (on.roughly(jetOf(x).value) < 0 ? ceil(x) : floor(x));

export const OPERATE: Record<Operator, (a: Real, b: Real) => Real> = {
  '+': plus,
  '-': minus,
  '*': times,
  '/': over,
  '%': (a, b) => minus(a, times(trunc(over(a, b)), b)),
  '**': power,
};

/** Where one is certainly the larger it is given back itself, so that `indexOf` finds it. */
function larger(a: Real, b: Real): Real {
  if (a === b || a === Infinity || b === -Infinity) return a;
  if (b === Infinity || a === -Infinity) return b;
  const [x, y]: Jet[] = [jetOf(a), jetOf(b)];
  const isFlat = x.slopes.size + y.slopes.size === 0;
  const isAbove = (p: Jet, q: Jet) => compare(p.value.low, q.value.high) >= Number(!isFlat);
  if (isAbove(x, y)) return a;
  return isAbove(y, x) ? b : fromInterval(on.max(intervalOf(a, 'Math.max'), intervalOf(b, 'Math.max')));
}

const max = (...values: Real[]): Real => values.reduce(larger, -Infinity);

function abs(x: Real): Real {
  const isSigned = typeof x === 'number' || on.signOf(x.jet.value);
  if (isSigned) return certainSign(x) < 0 ? negative(x) : x;
  return fromInterval(on.abs(intervalOf(x, 'Math.abs')));
}

function hypot(...values: Real[]): Real {
  const [re, im] = values;
  if (values.length === 2 && re instanceof Enclosed && re.polar?.im === im) return re.polar.modulus;
  const rest = values.filter((value) => value !== 0);
  return rest.length === 1 ? abs(rest[0]) : sqrt(rest.map((x) => times(x, x)).reduce(plus, 0));
}

const PI = fromInterval(elementary.PI);

function atan2(y: Real, x: Real): Real {
  if (x === 0 && y === 0) return 0;
  if (on.signOf(jetOf(x).value) === 1) return atan(over(y, x));
  if (y === 0 && certainSign(x) < 0) return PI;
  return minus(times(certainSign(y), over(PI, 2)), atan(over(x, y)));
}

const otherLeg = (x: Real) => sqrt(minus(1, times(x, x)));
const sinh = (x: Real) => over(minus(exp(x), exp(negative(x))), 2);
const cosh = (x: Real) => over(plus(exp(x), exp(negative(x))), 2);

/** Exact for a whole power of the base, which is often rounded or compared next. */
const logarithm = (base: number) => (x: Real) => {
  const value = over(log(x), log(base));
  const whole = Math.round(on.roughly(jetOf(value).value));
  const isPower = typeof x === 'number' && minus(power(base, whole), x) === 0;
  return isPower ? whole : value;
};

export const MATH = {
  ...{ PI, E: exp(1), LN2: log(2), LN10: log(10), LOG2E: over(1, log(2)), LOG10E: over(1, log(10)) },
  ...{ SQRT2: sqrt(2), SQRT1_2: fromInterval(on.sqrt(exact(0.5))) },
  ...{ sqrt, exp, log, sin, cos, atan, atan2, sinh, cosh, floor, ceil, trunc, abs, max, hypot },
  ...{ pow: power, sign: certainSign, log2: logarithm(2), log10: logarithm(10) },
  min: (...values: Real[]) => negative(max(...values.map(negative))),
  round: (x: Real) => floor(plus(x, 0.5)),
  cbrt: (x: Real) => times(certainSign(x), power(abs(x), over(1, 3))),
  tan: (x: Real) => over(sin(x), cos(x)),
  tanh: (x: Real) => over(sinh(x), cosh(x)),
  asin: (x: Real) => atan2(x, otherLeg(x)),
  acos: (x: Real) => atan2(otherLeg(x), x),
  log1p: (x: Real) => log(plus(1, x)),
  expm1: (x: Real) => minus(exp(x), 1),
};
