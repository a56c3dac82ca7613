// The only file that calls fast-check's runner, whose interface changes in version 5.
import fc from 'fast-check';

export interface Search<Input> {
  generator: fc.Arbitrary<Input>;
  examples: readonly Input[];
  seed: number;
  /** The number of drawn inputs, after the examples. */
  draws: number;
}

/**
 * Calls `holds` on each input until it says no, then on ever smaller inputs. The last input for which it said
 * no is the shrunk one. `holds` must not throw.
 */
export async function searchAndShrink<Input>(
  { generator, examples, seed, draws }: Search<Input>,
  holds: (input: Input) => Promise<boolean>,
): Promise<void> {
  await fc.check(fc.asyncProperty(generator, holds), {
    seed,
    numRuns: examples.length + draws,
    examples: examples.map((example): [Input] => [example]),
  });
}
