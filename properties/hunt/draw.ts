// A generator is a function of the random choices that it asks for. With each choice written as a fraction of its
// range, those form a box in which every point gives a valid input, whatever the generator. The hunt moves in it.
import type * as fc from 'fast-check';
import type { Placer, Settle, Space } from '../../generators/placement.js';
import type { DrawRecipe } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { pick, type Random, seededRandom } from './random.js';

/** A list of numbers that the generator drew. */
export interface Placement {
  space: Space;
  values: number[];
}

export interface Draw extends DrawRecipe {
  /** How many values each choice had. */
  spans: number[];
  placements: Placement[];
  /** The values of the constraints, if the draw could not be brought to meet them. */
  unmet?: number[];
  value: fc.Value<unknown>;
}

/** Gives the choices that a recipe leaves open. */
export type Chooser = (min: number, max: number) => number;

const MOST_CHOICES = 2 ** 20;

/** A choice among more values than this is taken as a continuous one. */
export const WIDE = 64;

/** With this, fast-check draws half of its values from the ends of their ranges and from near zero. */
const STRONGEST_BIAS = 2;

/** What fast-check's generators use of its `Random`. */
export class Tape implements Placer {
  readonly choices: number[] = [];
  readonly spans: number[] = [];
  placements: Placement[] = [];
  unmet?: number[];

  constructor(
    private readonly given: readonly number[],
    private readonly choose: Chooser,
    private readonly starts: readonly number[][] = [],
  ) {}

  place(space: Space, settle: Settle): number[] {
    const values = settle(this.starts[this.placements.length]);
    this.placements.push({ space, values });
    return values;
  }

  private fraction(min: number, max: number): number {
    if (this.choices.length >= MOST_CHOICES) {
      throw new WavecheckError(
        'it made a million choices without giving an input. Loosen its filter, or draw smaller inputs',
      );
    }
    const choice = this.given[this.choices.length] ?? this.choose(min, max);
    this.choices.push(choice);
    this.spans.push(max - min + 1);
    return choice;
  }

  nextInt(min = -(2 ** 31), max = 2 ** 31 - 1): number {
    return Math.min(max, min + Math.floor(this.fraction(min, max) * (max - min + 1)));
  }

  nextBigInt(min: bigint, max: bigint): bigint {
    const share = BigInt(Math.floor(this.fraction(Number(min), Number(max)) * 2 ** 53));
    const value = min + (((max - min + 1n) * share) >> 53n);
    return value > max ? max : value;
  }

  next = (bits: number): number => this.nextInt(0, 2 ** bits - 1);
  nextBoolean = (): boolean => this.nextInt(0, 1) === 1;
  nextDouble = (): number => this.nextInt(0, 2 ** 53 - 1) / 2 ** 53;
  getState = (): undefined => undefined;
  clone = (): Tape => new Tape([], seededRandom(this.nextInt()));
}

/** The input of a recipe, before any shrinking. */
export function drawFrom(
  generator: Pick<fc.Arbitrary<unknown>, 'generate'>,
  { choices, biased, starts }: DrawRecipe,
  choose: Chooser,
): Draw {
  const tape = new Tape(choices, choose, starts);
  const value = generator.generate(tape as unknown as fc.Random, biased ? STRONGEST_BIAS : undefined);
  const { spans, placements, unmet } = tape;
  return { choices: tape.choices, spans, placements, unmet, biased, starts, value };
}

/** The draw of a whole recipe, or undefined if the generator no longer has its shrinking steps. */
export function redraw(generator: fc.Arbitrary<unknown>, recipe: DrawRecipe): Draw | undefined {
  const draw = drawFrom(generator, recipe, seededRandom(0));
  let value: fc.Value<unknown> | undefined = draw.value;
  for (const step of recipe.shrinks ?? [])
    value = value && generator.shrink(value.value_, value.context).drop(step).next().value;
  return value && { ...draw, shrinks: recipe.shrinks, value };
}

export const plainDraw = (generator: fc.Arbitrary<unknown>, random: Random): Draw =>
  drawFrom(generator, { choices: [] }, random);

/** A draw that leans to the first of few values, and to the ends, the middle and the zero of a wide range. */
export function degenerateDraw(generator: fc.Arbitrary<unknown>, random: Random): Draw {
  const freedom = 0.1 + 0.9 * random();
  return drawFrom(generator, { choices: [], biased: true }, (min, max) => {
    const zero = min < 0 && max >= 0 && max - min < Infinity ? (0.5 - min) / (max - min + 1) : 0;
    if (max - min < WIDE) return random() < freedom ? random() : zero;
    return random() < freedom ** 4 / 2 ? random() : pick(random, [zero, 0, 0.5, 1]);
  });
}
