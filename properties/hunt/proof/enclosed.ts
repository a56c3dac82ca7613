// Intervals that can stand where code expects doubles. Nothing can turn one back into a double, so code that was not
// rebuilt stops at it.
import { type Big, compare, toDouble } from '../../../src/precision/big.js';
import { decimal, exact, type Interval, NoEnclosure, signOf } from '../../../src/intervals/interval.js';
import { constant, type Jet, JETS } from '../../../src/intervals/jet.js';
import { isRounded, isShort } from '../precision/operators.js';

export class Enclosed {
  readonly #jet: Jet | string;
  /** Its negative, once that is made. A filter is known by its taps themselves, also after a change of sign. */
  opposite?: Enclosed;
  /** For the real part of an eigenvalue: the modulus may be known far better than the parts. */
  polar?: { im: Enclosed | number; modulus: Enclosed | number };

  /** A text says why the number has no enclosure, which matters only once it is used. */
  constructor(jet: Jet | string) {
    this.#jet = jet;
  }

  get jet(): Jet {
    if (typeof this.#jet === 'string') throw new NoEnclosure(this.#jet);
    return this.#jet;
  }

  [Symbol.toPrimitive](): never {
    throw new NoEnclosure('a computed number is used as a double or as text');
  }
  toJSON = this[Symbol.toPrimitive];
  toFixed = this[Symbol.toPrimitive];
  toPrecision = this[Symbol.toPrimitive];
  toExponential = this[Symbol.toPrimitive];
  toString = this[Symbol.toPrimitive];
}

export type Real = number | Enclosed;

export const isReal = (value: unknown): value is Real =>
  typeof value === 'number' || value instanceof Enclosed;

/** A double stands for its decimal, unless that is so long that it has been rounded. */
export function jetOf(value: unknown): Jet {
  if (value instanceof Enclosed) return value.jet;
  if (typeof value !== 'number' || !Number.isFinite(value))
    throw new NoEnclosure(
      `${typeof value === 'number' ? value : `a value of type ${typeof value}`} is computed with`,
    );
  if (Number.isSafeInteger(value)) return constant(exact(value));
  if (!isRounded(value)) return constant(decimal(value));
  if (isShort(value)) return constant(exact(value));
  throw new NoEnclosure(`the number ${value} may have been rounded`);
}

/** The double that stands for exactly this, if there is one with few digits. */
function plainly(value: Big): number | undefined {
  const nearest = toDouble(value) + 0;
  const isPlain =
    Number.isSafeInteger(nearest) || (Math.abs(nearest) < 4096 && Number.isInteger(256 * nearest));
  return isPlain && compare(value, nearest) === 0 ? nearest : undefined;
}

/** Counters, indices and zeros come back as doubles, and so behave as they always do. */
export function realOf(jet: Jet): Real {
  const { value, slopes } = jet;
  const isPoint = slopes.size === 0 && compare(value.low, value.high) === 0;
  return (isPoint ? plainly(value.low) : undefined) ?? new Enclosed(jet);
}

export const fromInterval = (value: Interval): Real => realOf(constant(value));

/** For a step that has no derivative here, as one in a constraint would need. */
export function intervalOf(value: unknown, step: string): Interval {
  const { value: interval, slopes } = jetOf(value);
  if (slopes.size > 0) throw new NoEnclosure(`the derivative of \`${step}\` has no enclosure`);
  return interval;
}

export function negative(value: Real): Real {
  if (typeof value === 'number') return -value;
  value.opposite ??= Object.assign(new Enclosed(JETS.negate(value.jet)), { opposite: value });
  return value.opposite;
}

export function certainSign(value: Real): number {
  const sign = value === Infinity || value === -Infinity ? Math.sign(value) : signOf(jetOf(value).value);
  if (sign === undefined) throw new NoEnclosure('two numbers are compared that no interval tells apart');
  return sign;
}
