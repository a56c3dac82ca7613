import * as fc from 'fast-check';
import { WavecheckError } from '../../src/errors.js';
import { type Conjecture, constraintValues, measureOf, valueOf } from './conjecture.js';
import { inputText } from './input.js';

function wrongAnswer(name: string, answer: unknown, wanted: string): WavecheckError {
  const advice = Number.isNaN(answer)
    ? 'Look for 0 / 0, the root of a negative number or an index out of range, or exclude the input with `given`'
    : answer === undefined
      ? `It must return ${wanted}; a function with braces needs \`return\``
      : `It must return ${wanted}`;
  const shown = answer === undefined ? 'nothing' : Number.isNaN(answer) ? 'NaN' : inputText(answer);
  return new WavecheckError(`\`${name}\` returned ${shown.slice(0, 80)}. ${advice}.`);
}

function truth(name: string, answer: unknown): boolean {
  if (typeof answer !== 'boolean') throw wrongAnswer(name, answer, 'true or false');
  return answer;
}

/** The margin at an input, or undefined if that is discarded. A predicate has the margins 1 and -1. */
export async function evaluate(claim: Conjecture, input: unknown): Promise<number | undefined> {
  try {
    if (claim.given && !truth('given', await claim.given(input))) return undefined;
    const name = measureOf(claim);
    if (!name) return truth('holds', await claim.holds?.(input)) ? 1 : -1;
    const margin = await claim[name]?.(input);
    if (typeof margin !== 'number' || Number.isNaN(margin)) throw wrongAnswer(name, margin, 'a number');
    return valueOf(name, margin);
  } catch (error) {
    if (fc.PreconditionFailure.isFailure(error)) return undefined;
    throw error;
  }
}

/** The values of the constraints at an input. */
export function constraintsAt(claim: Conjecture, input: unknown): number[] {
  const values = constraintValues(claim.constraints?.(input));
  const wrong = values.findIndex((value) => !Number.isFinite(value));
  if (wrong < 0) return values as number[];
  throw wrongAnswer(
    'constraints',
    values[wrong],
    'a list of finite numbers that are to be zero, and cannot be `async`',
  );
}
