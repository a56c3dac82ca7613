// fc.double spreads its draws over the exponents, so nearly all are tiny, and fc.integer scaled down shrinks
// to values like 0.000123. This arbitrary is uniform, and shrinks by dropping digits.
import * as fc from 'fast-check';
import { ParameterError } from '../src/errors.js';
import { placed, type Settle } from './placement.js';
import { type Shrinks, shrinksOf } from './shrinks.js';

const STEPS = 2 ** 31 - 2;
const ROUNDEST = [0, 1, -1, 0.5, -0.5];

/** Numbers with a shorter decimal form than `value`, roundest first. */
export function rounder(value: number): number[] {
  const rank = ROUNDEST.indexOf(value);
  if (rank >= 0) return ROUNDEST.slice(0, rank);
  const candidates = new Set(ROUNDEST);
  for (let digits = 1; digits < 16; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (rounded === value) break;
    candidates.add(rounded);
  }
  return [...candidates];
}

export interface RealOptions {
  /** Default -1. */
  min?: number;
  /** Default 1. */
  max?: number;
}

/** A biased draw is made of quarters of the range, where the degenerate cases lie. */
export function drawReals(
  random: fc.Random,
  bias: number | undefined,
  length: number,
  min: number,
  max: number,
): number[] {
  const steps = bias !== undefined && random.nextInt(1, 2 * bias) === 1 ? 4 : STEPS;
  const values: number[] = [];
  for (let i = 0; i < length; i++)
    values.push(Math.min(max, min + ((max - min) * random.nextInt(0, steps)) / steps));
  return values;
}

class RealList extends fc.Arbitrary<number[]> {
  constructor(
    private readonly length: number,
    private readonly min: number,
    private readonly max: number,
  ) {
    super();
  }

  private readonly contains = (value: unknown): boolean =>
    typeof value === 'number' && value >= this.min && value <= this.max;

  generate(random: fc.Random, bias: number | undefined): fc.Value<number[]> {
    const { length, min, max } = this;
    const drawn = drawReals(random, bias, length, min, max);
    const settle: Settle = (wish) =>
      wish?.length === length ? wish.map((value) => Math.max(min, Math.min(max, value))) : drawn;
    return new fc.Value([...placed(random, { min, max }, settle)], undefined);
  }

  canShrinkWithoutContext(value: unknown): value is number[] {
    return Array.isArray(value) && value.length === this.length && value.every(this.contains);
  }

  shrink(values: number[], resumeAt: unknown): Shrinks<number[]> {
    const { contains } = this;
    const start = typeof resumeAt === 'number' ? resumeAt : 0;
    function* candidates(): Generator<fc.Value<number[]>> {
      for (let step = 0; step < values.length; step++) {
        const at = (start + step) % values.length;
        for (const value of rounder(values[at]).filter(contains))
          yield new fc.Value(values.with(at, value), at + 1);
      }
    }
    return shrinksOf(candidates());
  }
}

/** `length` numbers, each uniform on [min, max], that shrink toward 0, 1 and short decimals. */
export function reals(length: number, { min = -1, max = 1 }: RealOptions = {}): fc.Arbitrary<number[]> {
  if (!Number.isInteger(length) || length < 0)
    throw new ParameterError('length', `must be a whole number, but is ${length}.`);
  if (!(Number.isFinite(max - min) && min <= max)) {
    throw new ParameterError('min', `and max must be finite and in order, but are ${min} and ${max}.`);
  }
  return new RealList(length, min, max);
}

/** One number, uniform on [min, max], that shrinks toward 0, 1 and short decimals. */
export const real = (options?: RealOptions): fc.Arbitrary<number> =>
  reals(1, options).map(
    ([value]) => value,
    (value) => [value as number],
  );
