// Drawing without fast-check's runner. That differs between versions 4 and 5, and obeys the user's `configureGlobal`,
// so a seed would not mean the same cases in every project.
import * as fc from 'fast-check';
import { xorshift128plus } from 'pure-rand/generator/xorshift128plus';

export interface Sampling {
  seed: number;
  numRuns: number;
  /** Do not lean to small values and to the ends of ranges. */
  unbiased?: boolean;
}

/** The draws of `fc.assert` for this seed, each with what its generator needs to shrink it. */
export function* draws<T>(
  generator: fc.Arbitrary<T>,
  { seed, numRuns, unbiased }: Sampling,
): Generator<fc.Value<T>> {
  const source = xorshift128plus(seed | 0);
  for (let run = 0; run < numRuns; run++) {
    source.jump();
    const bias = unbiased ? undefined : 2 + Math.floor(Math.log(run + 1) * Math.LOG10E);
    yield generator.generate(new fc.Random(source), bias);
  }
}

export const sample = <T>(generator: fc.Arbitrary<T>, sampling: Sampling): T[] =>
  Array.from(draws(generator, sampling), ({ value }) => value);
