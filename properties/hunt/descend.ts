// The (1+1) evolution strategy with covariance adaptation of Igel, Suttorp and Hansen, over the continuous choices
// of a draw. It uses only the order of margins, so corners, steps and discarded inputs do it no harm.
import type * as fc from 'fast-check';
import { dot, tabulate } from '../../src/arrays.js';
import { alongFamilies, type Direction, stepped } from './directions.js';
import { type Draw, drawFrom, WIDE } from './draw.js';
import type { Point } from './hunter.js';
import { inputKey } from './input.js';
import { gaussian, type Random } from './random.js';

/** A step costs the square of this. A larger draw moves in a different part of its choices each time. */
const MOST_MOVED = 48;
const MOST_PROBED = 400;

const FIRST_STEP = 0.1;
const LAST_STEP = 1e-11;
const TARGET_SUCCESS = 2 / 11;

/** A descent has stalled when many steps take less than this share off its distance to the target. */
const PROGRESS = 0.1;
/** An optimum is followed until it moves by less than this share of itself. */
const SETTLED = 1e-8;

export interface Descent {
  generator: fc.Arbitrary<unknown>;
  random: Random;
  /** The point of a draw, or undefined where it is not to be visited. */
  visit(draw: Draw): Promise<Point | undefined>;
  done(): boolean;
  /** For an optimum, the margin that is to be beaten. A claim has the target 0. */
  target?: number;
}

/** Continuous choices on which the input depends. Generators draw at their largest size, so many have no effect. */
function liveChoices({ generator, random }: Descent, draw: Draw): number[] {
  const key = inputKey(draw.value.value_);
  const matters = (at: number): boolean => {
    const choices = draw.choices.with(at, (draw.choices[at] + 0.37) % 1);
    return inputKey(drawFrom(generator, { ...draw, choices }, random).value.value_) !== key;
  };
  const shuffled = draw.spans
    .flatMap((span, at) => (span > WIDE ? [{ at, rank: random() }] : []))
    .sort((a, b) => a.rank - b.rank);
  const live: number[] = [];
  for (const { at } of shuffled.slice(0, MOST_PROBED))
    if (live.length < MOST_MOVED && matters(at)) live.push(at);
  return live;
}

/** Turns the factor A of the covariance into that of (1 - rate) A A' + rate (A z) (A z)'. */
function stretch(factor: number[][], z: number[], along: number[], rate: number): void {
  const keep = Math.sqrt(1 - rate);
  const square = dot(z, z);
  const gain = (keep / square) * (Math.sqrt(1 + (rate * square) / (1 - rate)) - 1);
  factor.forEach((row, i) => z.forEach((value, j) => (row[j] = keep * row[j] + gain * along[i] * value)));
}

/** The draw with each member of a family moved along it. The other lists stay with the choices. */
function withMembersMoved(draw: Draw, directions: Direction[], lengths: number[]): Draw {
  const lists = stepped(draw.placements, directions, lengths);
  return {
    ...draw,
    starts: lists.map((values, list) => ('family' in draw.placements[list].space ? values : [])),
  };
}

/**
 * Lowers the margin from a start, until it stalls. A member of a family moves along it, which takes far fewer
 * dimensions than its choices have. With `isRoaming` its choices move instead, which can reach other parts of the family.
 */
export async function descend(descent: Descent, start: Point, isRoaming = false): Promise<Point> {
  const { generator, random } = descent;
  let directions = isRoaming ? [] : alongFamilies(start.draw.placements);
  const recipeOf = (draw: Draw, lengths: number[]) =>
    directions.length > 0 ? withMembersMoved(draw, directions, lengths) : draw;
  const live = liveChoices(descent, recipeOf(start.draw, []));
  const count = live.length + directions.length;
  const factor = tabulate(count, (i) => tabulate(count, (j) => Number(i === j)));
  let best = start;
  let step = FIRST_STEP;
  let success = TARGET_SUCCESS;
  let milestone = start.margin;
  const { target } = descent;
  const remaining = () =>
    target === undefined ? Math.abs(milestone) : Math.max(milestone - target, SETTLED * Math.abs(milestone));
  for (let idle = 0; count > 0 && idle < 60 + 6 * count && step > LAST_STEP && !descent.done(); idle++) {
    const z = tabulate(count, () => gaussian(random));
    const along = factor.map((row) => dot(row, z));
    const choices = [...best.draw.choices];
    live.forEach((at, i) => (choices[at] = Math.min(1, Math.max(0, (choices[at] ?? 0.5) + step * along[i]))));
    const lengths = along.slice(live.length).map((length) => step * length);
    const next = await descent.visit(
      drawFrom(generator, { ...recipeOf(best.draw, lengths), choices }, random),
    );
    const improved = next !== undefined && next.margin < best.margin;
    success += (Number(improved) - success) / 12;
    step = Math.min(1, step * Math.exp((success - TARGET_SUCCESS) / (1 - TARGET_SUCCESS) / (1 + count / 2)));
    if (!improved) continue;
    best = next;
    if (directions.length > 0) directions = alongFamilies(best.draw.placements, directions);
    if (success < 0.44) stretch(factor, z, along, 2 / (count ** 2 + 6));
    if (!(milestone - best.margin < PROGRESS * remaining())) [milestone, idle] = [best.margin, 0];
  }
  return best;
}
