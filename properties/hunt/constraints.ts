// Projects draws onto the constraints of a conjecture. What moves are the lists of numbers that the generator draws,
// each within its range or along its family, and the generator then runs again. So every input is one that it can draw.
import type * as fc from 'fast-check';
import { maxAbs, norm } from '../../src/arrays.js';
import { type Linearized, shortestStep } from '../../src/families/newton.js';
import { alongFamilies, type Direction, stepped, withinRanges } from './directions.js';
import { type Draw, drawFrom, Tape } from './draw.js';
import { seededRandom } from './random.js';

type Generator = Pick<fc.Arbitrary<unknown>, 'generate' | 'shrink'>;

/** The values of the constraints, or undefined for an input that a function of wavecheck refuses. */
export type Constraints = (input: unknown) => number[] | undefined;

/** A constraint that is flatter than this may hold everywhere, and its gradient be noise. */
const LEAST_SLOPE = 1e-3;

/** Each constraint over the length of its gradient, which makes it a distance. */
export function scaledRows(values: readonly number[], gradients: readonly number[][]): Linearized {
  const scales = gradients.map((gradient) => Math.max(norm(gradient), LEAST_SLOPE));
  return {
    values: values.map((value, i) => value / scales[i]),
    gradients: gradients.map((gradient, i) => gradient.map((slope) => slope / scales[i])),
  };
}

const MOST_STEPS = 40;
/** It gives up after so many steps that take less than a fifth off the distance. */
const MOST_IDLE = 4;
const LONGEST_STEP = 0.5;
/** Of a difference quotient. */
const PROBE = 1e-7;
const SOLVED = 2 ** -52;
/** The rounding in a constraint can stop it this far away. A violation is then settled on an exact input. */
const NEAR_ENOUGH = 1e-11;

/** The nearest that Newton's method gets, with the values of the constraints there unless they are met. */
function project(generator: Generator, constraints: Constraints, first: Draw): Draw {
  function moved(from: Draw, directions: Direction[], lengths: number[]) {
    const starts = stepped(from.placements, directions, lengths);
    const draw = drawFrom(generator, { ...from, starts }, seededRandom(0));
    const values = constraints(draw.value.value);
    return values && { draw, values };
  }
  const start = constraints(first.value.value);
  let best = { draw: first, values: start ?? [], distance: Infinity };
  let here = start && { draw: first, values: start };
  /** The numbers that the constraints do not depend on. Generators draw at their largest size, so there are many. */
  const dead = new Set<number>();
  for (let count = 0, idle = 0; here && count < MOST_STEPS && idle < MOST_IDLE; count++) {
    const { draw, values } = here;
    if (maxAbs(values) === 0) return draw;
    const live = [...withinRanges(draw.placements), ...alongFamilies(draw.placements)].flatMap(
      (direction, k) => {
        const there = dead.has(k) ? undefined : moved(draw, [direction], [PROBE]);
        const slopes = values.map((value, i) => ((there?.values[i] ?? value) - value) / PROBE);
        if (maxAbs(slopes) === 0 && !('family' in draw.placements[direction.list].space)) dead.add(k);
        return maxAbs(slopes) > 0 ? [{ direction, slopes }] : [];
      },
    );
    const rows = scaledRows(
      values,
      values.map((_, i) => live.map(({ slopes }) => slopes[i])),
    );
    const distance = norm(rows.values);
    idle = distance < 0.8 * best.distance ? 0 : idle + (best.distance < NEAR_ENOUGH ? MOST_IDLE : 1);
    if (distance < best.distance) best = { draw, values, distance };
    if (distance <= SOLVED || live.length === 0) break;
    const step = shortestStep(rows, live.length, 0.1 * Math.min(1, distance) + 10 * PROBE);
    const share = -Math.min(1, LONGEST_STEP / norm(step));
    here = moved(
      draw,
      live.map(({ direction }) => direction),
      step.map((length) => share * length),
    );
  }
  return best.distance <= NEAR_ENOUGH ? best.draw : { ...best.draw, unmet: best.values };
}

/** The generator with its draws projected. Shrinking keeps to the inputs that meet the constraints as well. */
export const constrained = (generator: Generator, constraints: Constraints): Generator => ({
  generate(random, bias) {
    const value = generator.generate(random, bias);
    if (!(random instanceof Tape)) return value;
    const { choices, spans, placements } = random;
    const draw = project(generator, constraints, {
      choices,
      spans,
      placements,
      value,
      biased: bias !== undefined,
    });
    Object.assign(random, { placements: draw.placements, unmet: draw.unmet });
    return draw.value;
  },
  shrink(value, context) {
    const before = constraints(value) ?? [];
    const isMet = (left: number, i: number) => Math.abs(left) <= Math.max(Math.abs(before[i] ?? 0), SOLVED);
    return generator.shrink(value, context).filter((next) => constraints(next.value)?.every(isMet) ?? false);
  },
});
