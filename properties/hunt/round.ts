// A hunt is a sequence of rounds. Each has a seed of its own and knows nothing of the others, so the cases are the
// same however the rounds are shared out.
import { tabulate } from '../../src/arrays.js';
import { ParameterError } from '../../src/errors.js';
import { deriveSeed } from '../engine/seeds.js';
import { measureOf } from './conjecture.js';
import { type Coverage, emptyCoverage, judgedCount, noteRanges, noteUnmet } from './coverage.js';
import { descend } from './descend.js';
import { degenerateDraw, type Draw, drawFrom, plainDraw, WIDE } from './draw.js';
import { type Hunter, lower, type Point, type Violation } from './hunter.js';
import { inputKey, inputSize, inputText } from './input.js';
import { pick, type Random, seededRandom } from './random.js';
import { Records } from './records.js';
import { SHALLOW, Sieve } from './sieve.js';

export const ROUND_SIZE = 4000;

/** The share of a round for small inputs, and again for plain draws. The rest is guided. */
const PHASE_SHARE = 1 / 8;

/** Past this many choices in all, small inputs are run as they come and not in order of size. */
const MOST_HELD = 2e6;

/** A descent starts from the best of this many draws. */
const TOURNAMENT = 25;

/** One descent in so many first roams over the parts of a family. */
const ROAMING = 4;

/** A round ends when this many plain draws have missed the constraints, and no draw has met them. */
const MOST_UNMET = 200;

type Phase = 'small' | 'random' | 'guided';

export const isHopeless = (coverage: Coverage): boolean =>
  coverage.unmetAtRandom >= MOST_UNMET && judgedCount(coverage) + coverage.discarded === 0;

export class Round {
  readonly coverage: Coverage = emptyCoverage();
  readonly random: Random;
  /** The inputs tried so far, with the discarded ones. */
  tried = 0;
  violation?: Violation;
  /** The best input of a search for an optimum. */
  optimum?: Violation;
  private readonly sieve: Sieve;
  private readonly records?: Records;

  constructor(
    private readonly hunter: Hunter,
    seed: number,
    private readonly index: number,
    private readonly size: number,
  ) {
    this.random = seededRandom(deriveSeed(seed, 'hunt', index));
    this.sieve = new Sieve(hunter, this.coverage);
    const { maximize, minimize } = hunter.conjecture;
    if (maximize ?? minimize) this.records = new Records(hunter, this.coverage);
  }

  private readonly done = (): boolean =>
    this.violation !== undefined || this.tried >= this.size || isHopeless(this.coverage);

  private async visit(phase: Phase, draw: Draw): Promise<Point | undefined> {
    if (this.done()) return undefined;
    const { coverage } = this;
    if (draw.unmet) {
      this.tried++;
      coverage.unmet++;
      if (phase === 'random') coverage.unmetAtRandom++;
      noteUnmet(coverage, draw.unmet);
      return undefined;
    }
    let margin: number | undefined;
    try {
      margin = await this.hunter.measure(draw);
    } catch (error) {
      // A descent can go where a construction is singular in doubles, which is no fault of the conjecture.
      const { cause } = error as Error;
      if (phase !== 'guided' || !(cause instanceof ParameterError)) throw error;
      this.tried++;
      coverage.refused++;
      coverage.refusal ??= cause.message;
      return undefined;
    }
    this.tried++;
    if (margin === undefined) {
      coverage.discarded++;
      if (phase === 'random') coverage.discardedAtRandom++;
      return undefined;
    }
    coverage[phase]++;
    if (phase !== 'guided') noteRanges(coverage, draw.value.value_);
    if (this.records && !(await this.records.take({ draw, margin }))) return undefined;
    if (measureOf(this.hunter.conjecture)) this.noteMargin({ draw, margin });
    if (this.records) return { draw, margin };
    if (margin < 0) this.violation = await this.sieve.examine({ draw, margin }, phase);
    // Following rounding downhill leads only to worse conditioning.
    return margin < -SHALLOW ? undefined : { draw, margin };
  }

  private noteMargin({ draw, margin }: Point): void {
    const { coverage } = this;
    if (!(coverage.closest && coverage.closest.margin <= margin))
      coverage.closest = { margin, input: inputText(draw.value.value_) };
    if (Number.isFinite(margin)) coverage.trace.push([this.index * ROUND_SIZE + this.tried, margin]);
  }

  private async smallInputs(count: number): Promise<void> {
    const distinct = new Map<string, { draw: Draw; size: number }>();
    for (let i = 0, held = 0; i < 2 * count && held < MOST_HELD; i++) {
      const draw = degenerateDraw(this.hunter.conjecture.generator, this.random);
      distinct.set(inputKey(draw.value.value_), { draw, size: inputSize(draw.value.value_) });
      held += draw.choices.length;
      if (distinct.size === count) break;
    }
    const sorted = [...distinct].sort(([a, x], [b, y]) => x.size - y.size || a.length - b.length);
    for (const [, { draw }] of sorted) await this.visit('small', draw);
  }

  private async bestOf(phase: Phase, count: number, next: () => Draw): Promise<Point | undefined> {
    let best: Point | undefined;
    for (let i = 0; i < count && !this.done(); i++) best = lower(best, await this.visit(phase, next()));
    return best;
  }

  /** The draw with one of its discrete choices, such as a size or a class, made again. */
  private neighbour(draw: Draw): Draw {
    const { random } = this;
    const discrete = tabulate(draw.spans.length, (at) => at).filter(
      (at) => draw.spans[at] > 1 && draw.spans[at] <= WIDE,
    );
    const choices = discrete.length > 0 ? draw.choices.with(pick(random, discrete), random()) : [];
    return drawFrom(this.hunter.conjecture.generator, { choices }, random);
  }

  /** Runs up to the first violation that stands. */
  async run(): Promise<void> {
    const { random, done } = this;
    const { generator, holds } = this.hunter.conjecture;
    const plain = () => plainDraw(generator, random);
    const share = Math.ceil(this.size * PHASE_SHARE);
    await this.smallInputs(share);
    let start = await this.bestOf('random', share, plain);
    let best = start;
    // A predicate gives no direction, so its round goes on with both kinds of draw.
    while (holds && !done()) {
      await this.visit('random', plain());
      await this.visit('small', degenerateDraw(generator, random));
    }
    const descent = { generator, random, done, visit: (draw: Draw) => this.visit('guided', draw) };
    for (let turn = 0; !done(); turn++) {
      const towards = { ...descent, target: this.records?.best };
      const hasMember = start?.draw.placements.some(({ space }) => 'family' in space);
      if (start && hasMember && turn % ROAMING === ROAMING - 1) start = await descend(towards, start, true);
      if (start) best = lower(best, await descend(towards, start));
      const near = turn % 3 === 2 && best?.draw;
      start = await (near
        ? this.bestOf('guided', TOURNAMENT, () => this.neighbour(near))
        : this.bestOf('random', TOURNAMENT, plain));
    }
  }

  /** Settles what is left over, also of a round that was stopped. An optimum matters only if it is below `toBeat`. */
  async finish(toBeat = Infinity): Promise<void> {
    this.optimum = await this.records?.settle(toBeat);
    this.violation ??= await this.sieve.finish();
  }
}
