// What a hunt's report says.
import { type Measure, valueOf } from '../../properties/hunt/conjecture.js';
import { type Coverage, judgedCount } from '../../properties/hunt/coverage.js';
import type { Rerun } from '../../properties/hunt/hunter.js';
import { tooNear } from '../../properties/hunt/sieve.js';
import type { Confirmation } from '../../src/documents.js';
import { counted } from '../../src/text.js';
import type { Finding } from './jobs.js';

export const PROPERTY = 'conjecture';

const WIDEST_INPUT = 400;

export const figure = (value: number): string => {
  const rounded = Number(value.toPrecision(3));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
};

const count = (value: number): string => value.toLocaleString('en-US');

const shownInput = (input: string): string =>
  input.slice(0, WIDEST_INPUT) + (input.length > WIDEST_INPUT ? '...' : '');

/** How far a value that stands can be trusted. */
function trustWords({ outcome, digits, reason, proof }: Confirmation): string {
  const confirmed = `confirmed with ${digits} digits`;
  if (outcome !== 'proved') return reason ? `${confirmed}. No proof: ${reason}` : confirmed;
  const { enclosure, distance } = proof ?? {};
  const where =
    distance === undefined ? 'at this input' : `at an exact input within ${figure(distance)} of this one`;
  const ends = enclosure?.[0] === enclosure?.[1] ? enclosure?.[0] : `between ${enclosure?.join(' and ')}`;
  return `${confirmed} and proved in interval arithmetic: ${where} it is ${enclosure ? ends : 'false'}`;
}

const NOT_CONFIRMED = 'in doubles. NOT CONFIRMED in extended precision, so it may be rounding';

/** Why a case fails, and how far that can be trusted. `margin` is absent for a predicate. */
export function violationWords(margin: number | undefined, rerun: Rerun): string {
  const fact = margin === undefined ? 'the conjecture is false here' : `the margin is ${figure(margin)}`;
  if (rerun.outcome === 'undecided') return `${fact} in doubles, but ${tooNear(rerun)}`;
  const { outcome, reason } = rerun;
  if (outcome === 'rounding') return `${fact} in doubles, which is rounding: ${reason}`;
  return outcome === 'unconfirmed' ? `${fact} ${NOT_CONFIRMED}: ${reason}` : `${fact}, ${trustWords(rerun)}`;
}

export function optimumNotes(measure: Measure, { margin, inputText, confirmation }: Finding): string[] {
  const [best, better] = measure === 'maximize' ? ['Largest', 'larger'] : ['Smallest', 'smaller'];
  const fact = `${best} value found: ${Number(valueOf(measure, margin).toPrecision(9))}`;
  return [
    confirmation.outcome === 'unconfirmed'
      ? `${fact} ${NOT_CONFIRMED}: ${confirmation.reason}.`
      : `${fact}, ${trustWords(confirmation)}.`,
    `Attained at ${shownInput(inputText)}`,
    `A search cannot show that there is no ${better} one.`,
  ];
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

export function coverageNotes(coverage: Coverage, measure?: Measure): string[] {
  const { small, random, guided, discarded, unmet, passedOver, rounding, closest } = coverage;
  const phases = [`${count(small)} small or degenerate`, `${count(random)} random`];
  if (guided > 0) phases.push(`${count(guided)} guided by the ${measure === 'margin' ? 'margin' : 'value'}`);
  const ranges = Object.entries(coverage.ranges).map(
    ([name, [min, max]]) => `${name} ${min === max ? figure(min) : `${figure(min)} to ${figure(max)}`}`,
  );
  return [
    `Covered ${counted(judgedCount(coverage), 'case')}: ${phases.join(', ')}.`,
    discarded > 0 && `The precondition discarded ${count(discarded)} more.`,
    unmet > 0 && `${counted(unmet, 'more draw')} could not be brought to meet the constraints.`,
    ranges.length > 0 && `Ranges: ${ranges.join(', ')}.`,
    measure === 'margin' &&
      closest &&
      `Closest margin: ${figure(closest.margin)}, at ${shownInput(closest.input)}`,
    passedOver > 0 &&
      `Passed over: ${counted(passedOver, 'value')} that rested on rounding or on an answer too near to tell.`,
    rounding > 0 &&
      `Put down to rounding: ${counted(rounding, 'case')} that failed ${closest ? 'worst ' : ''}in doubles, after a run in extended precision.`,
  ].filter((note) => typeof note === 'string');
}
