// `Math` in extended precision. The members left out, such as `asinh`, work on the nearest double.
import type { Arithmetic } from './arithmetic.js';
import { field, floor, narrow, type Numeric, operate, series, widen } from './wide.js';

const plus = (a: Numeric, b: Numeric) => operate('+', a, b);
const minus = (a: Numeric, b: Numeric) => operate('-', a, b);
const times = (a: Numeric, b: Numeric) => operate('*', a, b);
const over = (a: Numeric, b: Numeric) => operate('/', a, b);

const isOrdinary = (x: Numeric): boolean => Number.isFinite(+x) && +x !== 0;

const sqrt = (x: Numeric): Numeric =>
  isOrdinary(x) && +x > 0 ? narrow(field.sqrt(widen(x))) : Math.sqrt(+x);

const lifted =
  (name: Parameters<typeof series>[0]) =>
  (x: Numeric): Numeric => {
    const rough = Math[name](+x);
    if (!isOrdinary(x) || !Number.isFinite(rough) || (name === 'exp' && rough === 0)) return rough;
    return narrow(series(name, widen(x)), name === 'sin' || name === 'cos' ? Math.abs(+x) : 0);
  };

const [exp, log, sin, cos, atan] = (['exp', 'log', 'sin', 'cos', 'atan'] as const).map(lifted);

/** The operand that lies furthest in a direction, and not a copy, so that `indexOf` finds it. */
const furthest =
  (direction: number) =>
  (...values: Numeric[]): Numeric =>
    values.reduce((best, value) => {
      const gap = +value - +best || (value === best ? 0 : +minus(value, best));
      return Number.isNaN(+value) || direction * gap > 0 ? value : best;
    }, -direction * Infinity);

export function extendedPrecision(): Arithmetic {
  const PI = times(4, atan(1));
  const [LN2, LN10] = [log(2), log(10)];
  function atan2(y: Numeric, x: Numeric): Numeric {
    if (!isOrdinary(x) || !isOrdinary(y))
      return times(Math.round((4 * Math.atan2(+y, +x)) / Math.PI) / 4, PI);
    return plus(atan(over(y, x)), +x > 0 ? 0 : times(Math.sign(+y), PI));
  }
  const otherLeg = (x: Numeric) => sqrt(minus(1, times(x, x)));
  const sinh = (x: Numeric) => over(minus(exp(x), exp(times(-1, x))), 2);
  const cosh = (x: Numeric) => over(plus(exp(x), exp(times(-1, x))), 2);
  const math = {
    ...{ PI, LN2, LN10, E: exp(1), LOG2E: over(1, LN2), LOG10E: over(1, LN10) },
    ...{ SQRT2: sqrt(2), SQRT1_2: sqrt(0.5) },
    ...{ sqrt, exp, log, sin, cos, atan, atan2, sinh, cosh, floor, max: furthest(1), min: furthest(-1) },
    abs: (x: Numeric) => (typeof x !== 'object' ? Math.abs(x) : +x < 0 ? times(-1, x) : x),
    ceil: (x: Numeric) => -floor(times(-1, x)),
    round: (x: Numeric) => floor(plus(x, 0.5)),
    pow: (x: Numeric, y: Numeric) => operate('**', x, y),
    cbrt: (x: Numeric) => times(Math.sign(+x), operate('**', times(Math.sign(+x), x), over(1, 3))),
    hypot: (...values: Numeric[]) => sqrt(values.map((x) => times(x, x)).reduce(plus, 0)),
    tan: (x: Numeric) => over(sin(x), cos(x)),
    asin: (x: Numeric) => atan2(x, otherLeg(x)),
    acos: (x: Numeric) => atan2(otherLeg(x), x),
    log2: (x: Numeric) => over(log(x), LN2),
    log10: (x: Numeric) => over(log(x), LN10),
    log1p: (x: Numeric) => log(plus(1, x)),
    expm1: (x: Numeric) => minus(exp(x), 1),
  };
  return { cost: 50, operate, math };
}
