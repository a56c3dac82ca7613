import type { Arbitrary } from 'fast-check';
import { WavecheckError } from '../../src/errors.js';
import type { Awaitable } from '../property.js';

/** A claim about every input of a generator. It has either `holds` or `margin`. */
export interface Conjecture<Input = unknown> {
  /** The claim in words, for the report. */
  statement?: string;
  generator: Arbitrary<Input>;
  /** The precondition. An input for which it is false is discarded. */
  given?(input: Input): Awaitable<boolean>;
  /** Whether the claim is true of this input. */
  holds?(input: Input): Awaitable<boolean>;
  /** The room that is left: zero or more where the claim is true. The search steers by it. */
  margin?(input: Input): Awaitable<number>;
}

const FUNCTIONS = ['given', 'holds', 'margin'] as const;
const FIELDS = ['statement', 'generator', ...FUNCTIONS];

function problemOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null)
    return 'is missing. Write `export default conjecture({ generator, margin })`';
  const fields = value as Partial<Conjecture>;
  // A misspelt precondition would otherwise give false counterexamples.
  const unknown = Object.keys(fields).find((name) => !FIELDS.includes(name));
  if (unknown) return `has a field ${JSON.stringify(unknown)}. Its fields are ${FIELDS.join(', ')}`;
  if (typeof fields.generator?.generate !== 'function')
    return 'needs a fast-check arbitrary as `generator`. Call a generator to get one, as in `steffenParameters()`';
  const wrong = FUNCTIONS.find((name) => !['function', 'undefined'].includes(typeof fields[name]));
  if (wrong) return `has a \`${wrong}\` that is no function. Write \`${wrong}: (input) => ...\``;
  if (!fields.holds === !fields.margin)
    return 'needs exactly one of `holds`, which returns true or false, and `margin`, which returns a number';
  if (!['string', 'undefined'].includes(typeof fields.statement))
    return 'has a `statement` that is no text. Put the claim in quotes';
  return undefined;
}

/** Checks the form of a conjecture, and gives its functions the type of the generator's values. */
export function conjecture<Input>(definition: Conjecture<Input>): Conjecture<Input> {
  const problem = problemOf(definition);
  if (problem) throw new WavecheckError(`the conjecture ${problem}.`);
  return definition;
}
