import fc from 'fast-check';
import { WavecheckError } from '../../src/errors.js';
import type { Conjecture } from './conjecture.js';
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
    if (!claim.margin) return truth('holds', await claim.holds?.(input)) ? 1 : -1;
    const margin = await claim.margin(input);
    if (typeof margin !== 'number' || Number.isNaN(margin)) throw wrongAnswer('margin', margin, 'a number');
    return margin + 0;
  } catch (error) {
    if (fc.PreconditionFailure.isFailure(error)) return undefined;
    throw error;
  }
}
