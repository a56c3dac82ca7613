// What a hunt's report says.
import { type Coverage, judgedCount } from '../../properties/hunt/coverage.js';
import type { Rerun } from '../../properties/hunt/hunter.js';
import { tooNear } from '../../properties/hunt/sieve.js';
import { counted } from '../../src/text.js';

export const PROPERTY = 'conjecture';

const WIDEST_INPUT = 400;

export const figure = (value: number): string => {
  const rounded = Number(value.toPrecision(3));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
};

const count = (value: number): string => value.toLocaleString('en-US');

/** Why a case fails, and how far that can be trusted. `margin` is absent for a predicate. */
export function violationWords(margin: number | undefined, rerun: Rerun): string {
  const fact = margin === undefined ? 'the conjecture is false here' : `the margin is ${figure(margin)}`;
  if (rerun.outcome === 'undecided') return `${fact} in doubles, but ${tooNear(rerun)}`;
  const { outcome, digits, reason } = rerun;
  if (outcome === 'confirmed') return `${fact}, confirmed with ${digits} digits`;
  if (outcome === 'rounding') return `${fact} in doubles, which is rounding: ${reason}`;
  return `${fact} in doubles. NOT CONFIRMED in extended precision, so it may be rounding: ${reason}`;
}

/** What keeps a hunt without a counterexample from passing, if anything does. */
export function unsettledWords(coverage: Coverage, hasMargin: boolean): string | undefined {
  const { unsettled, obstacle, refused, refusal } = coverage;
  if (unsettled === 0)
    return (
      refusal &&
      `the search reached ${counted(refused, 'input')} that wavecheck refuses, and those are not judged: ${refusal}`
    );
  const failed = `${counted(unsettled, 'case')} failed in doubles and could not be settled`;
  if (obstacle) return `${failed} in extended precision: ${obstacle}`;
  const advice = hasMargin
    ? 'Scale the margin so that its rounding is small'
    : 'Give the predicate a tolerance, or write a margin';
  return `${failed}, as not all were run again. ${advice}`;
}

export function coverageNotes(coverage: Coverage): string[] {
  const { small, random, guided, discarded, rounding, closest } = coverage;
  const phases = [`${count(small)} small or degenerate`, `${count(random)} random`];
  if (guided > 0) phases.push(`${count(guided)} guided by the margin`);
  const ranges = Object.entries(coverage.ranges).map(
    ([name, [min, max]]) => `${name} ${min === max ? figure(min) : `${figure(min)} to ${figure(max)}`}`,
  );
  const input =
    closest && closest.input.slice(0, WIDEST_INPUT) + (closest.input.length > WIDEST_INPUT ? '...' : '');
  return [
    `Covered ${counted(judgedCount(coverage), 'case')}: ${phases.join(', ')}.`,
    discarded > 0 && `The precondition discarded ${count(discarded)} more.`,
    ranges.length > 0 && `Ranges: ${ranges.join(', ')}.`,
    closest && `Closest margin: ${figure(closest.margin)}, at ${input}`,
    rounding > 0 &&
      `Put down to rounding: ${counted(rounding, 'case')} that failed ${closest ? 'worst ' : ''}in doubles, after a run in extended precision.`,
  ].filter((note) => typeof note === 'string');
}
