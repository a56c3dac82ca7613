import { maxAbs, tabulate } from '../arrays.js';
import type { Bank, LiftingScheme } from '../documents.js';
import { packed } from '../linalg/matrix.js';
import type { Window } from '../transforms/scheme.js';
import { liftingLevel } from './lift.js';

/** Without the zeros at its ends, and the rounding that steps which cancel leave in their place. */
function trimmed(taps: number[], start: number): Window {
  const floor = Number.EPSILON ** 2 * maxAbs(taps);
  const isTap = (tap: number) => Math.abs(tap) > floor;
  const first = taps.findIndex(isTap);
  return { taps: taps.slice(first, taps.findLastIndex(isTap) + 1), start: start + first };
}

/**
 * The filters of a lifting scheme, with offsets. Both sides convolve, as in every bank here: coefficient k is the sum
 * of tap n times sample 2k - offset - n.
 */
export function liftingBank(scheme: LiftingScheme): Required<Bank> {
  const reach = scheme.steps.reduce((total, { taps, start }) => total + Math.abs(start) + taps.length, 1);
  const [length, middle, place] = [4 * reach, 2 * reach, { depth: 0, origin: 0 }];
  const level = liftingLevel(scheme, { mode: 'periodization' });
  const impulse = (count: number, at: number) => packed(tabulate(count, (t) => Number(t === at)));
  const answers = [0, 1].map((phase) => level.split(impulse(length, middle + phase), place));
  // The impulse at middle + phase shows, in coefficient k, the tap at time 2k - middle - phase.
  const analysis = [0, 1].map((band) =>
    trimmed(
      tabulate(length, (t) => answers[1 - (t % 2)][band][t >> 1]),
      -middle - 1,
    ),
  );
  const synthesis = [0, 1].map((band) => {
    const bands = [0, 1].map((other) => impulse(middle, other === band ? reach : -1));
    return trimmed([...level.merge(bands, length, place)], -middle);
  });
  return {
    dilation: 2,
    analysis: analysis.map(({ taps }) => [...taps]),
    synthesis: synthesis.map(({ taps }) => [...taps]),
    offsets: { analysis: analysis.map(({ start }) => start), synthesis: synthesis.map(({ start }) => start) },
  };
}
