// The equations of a table in one form, sum_t a(t) b(t + shift) = target, with their slope along each tap. A
// condition on sums is such a product too, with a fixed sequence for b.
import { tabulate } from '../arrays.js';
import { bounded } from '../measures/bounded.js';
import { allowance } from '../verdict/judge.js';
import type { Fit } from './identities.js';
import { imageOf, innerAt, innerBound, type Placed, type Sequence } from './placed.js';

export interface Equation {
  a: Placed;
  b: Sequence;
  shift: number;
  /** The left side less the right. */
  error: number;
  /** The error that rounding explains. */
  allowed: number;
}

function equation(a: Placed, b: Sequence, length: number, shift: number, error: number): Equation {
  const unit = a.length * length;
  const allowed = unit * allowance(bounded('', 0, innerBound(a, b, shift) / unit, a.taps.length));
  return { a, b, shift, error, allowed };
}

/** The sum of the filter's taps, each times its weight, is to vanish. */
export function weightedSum(a: Placed, weight: (index: number) => number): Equation {
  const b = {
    taps: a.taps.map((_, n) => weight(n)),
    errors: new Float64Array(a.taps.length),
    start: a.start,
  };
  return equation(a, b, 1, 0, innerAt(a, b, 0));
}

export const isLowPass = ({ source, alternated }: Placed): boolean => source.band === 0 || alternated;

/** That the filter's moment against these weights vanishes, or for a low-pass that it is the same in each phase. */
export function momentEquations(a: Placed, dilation: number, weight: (index: number) => number): Equation[] {
  if (!isLowPass(a)) return [weightedSum(a, weight)];
  return tabulate(dilation === 2 ? 1 : dilation, (phase) =>
    weightedSum(
      a,
      (n) => weight(n) * (Number(n % dilation === phase) - Number(n % dilation === (phase + 1) % dilation)),
    ),
  );
}

export const placedFilters = ({ left, right }: Fit): Placed[] => [...new Set([...left, ...right])];

/** The identities. Without the central ones they hold at any scale, and are linear in each single tap. */
export const productEquations = ({ products, gain }: Fit, withCentral: boolean): Equation[] =>
  products
    .filter(({ central }) => withCentral || !central)
    .map(({ a, b, shift, central, value }) => equation(a, b, b.length, shift, value - (central ? gain : 0)));

const valueAt = ({ taps, start }: Sequence, time: number): number => {
  const index = time - start;
  return index >= 0 && index < taps.length ? taps[index] : 0;
};

/** The derivative of the equation's error by the tap at `position` of the source of `filter`. */
export function slope({ a, b, shift }: Equation, filter: Placed, position: number): number {
  const [index, sign] = imageOf(filter, position);
  const time = filter.start + index;
  return (
    sign * ((a === filter ? valueAt(b, time + shift) : 0) + (b === filter ? valueAt(a, time - shift) : 0))
  );
}
