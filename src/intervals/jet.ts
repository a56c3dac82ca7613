// An enclosure of a function on a box, with one of each of its partial derivatives there.
import type { Ring } from '../families/quadratics.js';
import * as interval from './interval.js';
import { exact, type Interval, ONE } from './interval.js';

export interface Jet {
  readonly value: Interval;
  /** By the number of the unknown. The function does not depend on the others. */
  readonly slopes: ReadonlyMap<number, Interval>;
}

const NO_SLOPES = new Map<number, Interval>();

export const constant = (value: Interval): Jet => ({ value, slopes: NO_SLOPES });
export const variable = (value: Interval, number: number): Jet => ({
  value,
  slopes: new Map([[number, ONE]]),
});

/** The chain rule. Each operand comes with the derivative by it, which is not worked out for a constant. */
export function chain(value: Interval, ...operands: [Jet, () => Interval][]): Jet {
  const moving = operands.filter(([{ slopes }]) => slopes.size > 0);
  if (moving.length === 0) return constant(value);
  const total = new Map<number, Interval>();
  for (const [{ slopes }, derivative] of moving) {
    const factor = derivative();
    for (const [number, slope] of slopes) {
      const part = factor === ONE ? slope : interval.multiply(factor, slope);
      const earlier = total.get(number);
      total.set(number, earlier ? interval.add(earlier, part) : part);
    }
  }
  return { value, slopes: total };
}

export const JETS: Ring<Jet> = {
  whole: (value) => constant(exact(value)),
  negate: (a) => chain(interval.negate(a.value), [a, () => exact(-1)]),
  add: (a, b) => chain(interval.add(a.value, b.value), [a, () => ONE], [b, () => ONE]),
  multiply: (a, b) =>
    chain(
      a === b ? interval.square(a.value) : interval.multiply(a.value, b.value),
      [a, () => b.value],
      [b, () => a.value],
    ),
  divide(a, b) {
    const value = interval.divide(a.value, b.value);
    return chain(
      value,
      [a, () => interval.divide(ONE, b.value)],
      [b, () => interval.negate(interval.divide(value, b.value))],
    );
  },
};
