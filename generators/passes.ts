import * as fc from 'fast-check';
import { type Shrinks, shrinksOf } from './shrinks.js';

/** One way to simplify a value. */
export interface Pass<T> {
  /** Simplest first. */
  candidates(value: T): Iterable<T>;
  /** Try again after a success. The candidates must then be strictly smaller than the value. */
  repeats?: boolean;
}

type Source<T> = fc.Arbitrary<T> | ((random: fc.Random) => T);

class ShrunkInPasses<T> extends fc.Arbitrary<T> {
  constructor(
    private readonly source: Source<T>,
    private readonly passes: readonly Pass<T>[],
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<T> {
    const { source } = this;
    return new fc.Value(
      typeof source === 'function' ? source(random) : source.generate(random, bias).value,
      0,
    );
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return typeof value === 'object' && value !== null;
  }

  shrink(value: T, resumeAt: unknown): Shrinks<T> {
    const { passes } = this;
    function* candidates(): Generator<fc.Value<T>> {
      for (let at = typeof resumeAt === 'number' ? resumeAt : 0; at < passes.length; at++) {
        const next = passes[at].repeats ? at : at + 1;
        for (const candidate of passes[at].candidates(value)) yield new fc.Value(candidate, next);
      }
    }
    return shrinksOf(candidates());
  }
}

/** The values of `source`, shrunk by one pass after another. Fixed examples shrink as drawn ones do. */
export const shrunkInPasses = <T extends object>(
  source: Source<T>,
  passes: readonly Pass<T>[],
): fc.Arbitrary<T> => new ShrunkInPasses(source, passes);
