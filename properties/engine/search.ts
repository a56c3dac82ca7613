import * as fc from 'fast-check';
import { draws } from '../../generators/sample.js';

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
  { generator, examples, seed, draws: numRuns }: Search<Input>,
  holds: (input: Input) => Promise<boolean>,
): Promise<void> {
  async function firstFailing(inputs: Iterable<fc.Value<Input>>): Promise<fc.Value<Input> | undefined> {
    for (const input of inputs) if (!(await holds(input.value))) return input;
    return undefined;
  }
  const example = await firstFailing(examples.map((input) => new fc.Value(input, undefined)));
  if (example && !generator.canShrinkWithoutContext(example.value_)) return;
  let failing = example ?? (await firstFailing(draws(generator, { seed, numRuns })));
  while (failing) failing = await firstFailing(generator.shrink(failing.value_, failing.context));
}
