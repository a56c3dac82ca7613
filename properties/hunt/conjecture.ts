import type { Arbitrary } from 'fast-check';
import { WavecheckError } from '../../src/errors.js';
import type { Awaitable } from '../property.js';

/** A claim about every input of a generator. It has one of `holds`, `margin`, `maximize` and `minimize`. */
export interface Conjecture<Input = unknown> {
  /** The claim in words, for the report. */
  statement?: string;
  generator: Arbitrary<Input>;
  /** The precondition. An input for which it is false is discarded. */
  given?(input: Input): Awaitable<boolean>;
  /** Numbers that are to be zero. Each draw is projected onto those equations. */
  constraints?(input: Input): number | ArrayLike<number>;
  /** Whether the claim is true of this input. */
  holds?(input: Input): Awaitable<boolean>;
  /** The room that is left: zero or more where the claim is true. The search steers by it. */
  margin?(input: Input): Awaitable<number>;
  /** In place of a claim: a number whose largest value is sought. */
  maximize?(input: Input): Awaitable<number>;
  minimize?(input: Input): Awaitable<number>;
}

const MEASURES = ['margin', 'maximize', 'minimize'] as const;
export type Measure = (typeof MEASURES)[number];

/** The function that gives the search a direction. A predicate has none. */
export const measureOf = (claim: Partial<Conjecture>): Measure | undefined =>
  MEASURES.find((name) => claim[name]);

/** The search always goes down, so it follows the negative of what is to be maximized. This turns either into the other. */
export const valueOf = (measure: Measure | undefined, margin: number): number =>
  measure === 'maximize' ? 0 - margin : margin + 0;

/** What `constraints` returned, as a list. */
export const constraintValues = (answer: unknown): unknown[] =>
  Array.isArray(answer) || answer instanceof Float64Array ? Array.from<unknown>(answer) : [answer];

const FUNCTIONS = ['given', 'constraints', 'holds', ...MEASURES] as const;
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
  if ([fields.holds, ...MEASURES.map((name) => fields[name])].filter(Boolean).length !== 1)
    return 'needs exactly one of `holds`, which returns true or false, and `margin`, `maximize` and `minimize`, which return a number';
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
