// Projects draws onto the constraints of a conjecture. What moves are the lists of numbers that the generator draws,
// each within its range or along its family, and the generator then runs again. So every input is one that it can draw.
import type fc from 'fast-check';
import { dot, maxAbs, norm } from '../../src/arrays.js';
import { projectOnto } from '../../src/families/family.js';
import { type Linearized, shortestStep, tangents } from '../../src/families/newton.js';
import { type Draw, drawFrom, type Placement, Tape } from './draw.js';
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

/** A direction in which one list can move. */
interface Direction {
  list: number;
  along: ArrayLike<number>;
}

function directionsOf(placements: readonly Placement[]): Direction[] {
  return placements.flatMap(({ space, values }, list): Direction[] => {
    if ('family' in space)
      return tangents(space.family.system(values), values.length).map((along) => ({ list, along }));
    // A number at an end of its range steps inward, and a range counts as long as that of a tap.
    const unit = (value: number) => ((value < space.max ? 1 : -1) * (space.max - space.min)) / 2;
    return values.map((value, at) => ({ list, along: values.map((_, i) => (i === at ? unit(value) : 0)) }));
  });
}

function moved(placements: readonly Placement[], directions: Direction[], step: number[]) {
  const next = placements.map(({ space, values }, list) => {
    const own = directions.flatMap((direction, k) => (direction.list === list ? k : []));
    if (own.length === 0) return values;
    const lengths = own.map((k) => step[k]);
    const ahead = values.map(
      (value, i) =>
        value +
        dot(
          lengths,
          own.map((k) => directions[k].along[i]),
        ),
    );
    if ('family' in space) return projectOnto(space.family, ahead);
    return ahead.map((value) => Math.max(space.min, Math.min(space.max, value)));
  });
  return next.every((values) => values !== undefined)
    ? placements.map(({ space }, list) => ({ space, values: next[list] }))
    : undefined;
}

/** The nearest that Newton's method gets, with the values of the constraints there unless they are met. */
function project(generator: Generator, constraints: Constraints, first: Draw): Draw {
  function stepped(from: Draw, directions: Direction[], step: number[]) {
    const placements = moved(from.placements, directions, step);
    const draw = placements && drawFrom(generator, from, seededRandom(0), placements);
    const values = draw && constraints(draw.value.value);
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
    const live = directionsOf(draw.placements).flatMap((direction, k) => {
      const there = dead.has(k) ? undefined : stepped(draw, [direction], [PROBE]);
      const slopes = values.map((value, i) => ((there?.values[i] ?? value) - value) / PROBE);
      if (maxAbs(slopes) === 0 && !('family' in draw.placements[direction.list].space)) dead.add(k);
      return maxAbs(slopes) > 0 ? [{ direction, slopes }] : [];
    });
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
    here = stepped(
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
