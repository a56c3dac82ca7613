import { tabulate } from '../../src/arrays.js';
import { IMPRECISE_LIMIT } from '../../src/verdict/judge.js';
import { RunStopped } from '../engine/signals.js';
import { descend } from './descend.js';
import { degenerateDraw, type Draw, plainDraw } from './draw.js';
import { type Hunter, lower, type Point, type Violation } from './hunter.js';
import { inputKey, inputSize } from './input.js';
import type { Random } from './random.js';
import { stands } from './sieve.js';

const SHRINK_CASES = 3000;
/** Most steps change only choices that the input does not use, and cost no case. */
const SHRINK_STEPS = 30_000;
const CAREFUL_RERUNS = 30;
const DESCENT_CASES = 1000;
const FRESH_DRAWS = 1000;
const MOST_SIZES = 8;
const DRAWS_OF_A_SIZE = 60;

const sizeOf = ({ value }: Draw): number => inputSize(value.value_);

/** Makes a violation smaller and rounder. Each step that is kept has been through extended precision. */
export class Shrinker {
  /** A margin must stay this far below zero, or shrinking would slide to the edge and into rounding. */
  private readonly depth: number;

  constructor(
    private readonly hunter: Hunter,
    private readonly random: Random,
    private best: Violation,
    private readonly onBetter: (violation: Violation) => void,
  ) {
    this.depth = Math.min(IMPRECISE_LIMIT, -best.margin / 2);
  }

  /** An input on which the conjecture breaks down is just no counterexample here. */
  private async visit(draw: Draw): Promise<Point | undefined> {
    try {
      const margin = draw.unmet ? undefined : await this.hunter.measure(draw);
      return margin === undefined ? undefined : { draw, margin };
    } catch (error) {
      if (error instanceof RunStopped) throw error;
      return undefined;
    }
  }

  private violates(point?: Point): point is Point {
    return point !== undefined && point.margin < -this.depth;
  }

  /** A confirmed violation never gives way to an unconfirmed one. */
  private async adopt(point: Point): Promise<boolean> {
    if (sizeOf(point.draw) > sizeOf(this.best.draw)) return false;
    const confirmation = await this.hunter.confirm(point.draw.value.value, point.margin);
    const weaker = confirmation.outcome !== 'confirmed' && this.best.confirmation.outcome === 'confirmed';
    if (weaker || !stands(confirmation, point.margin)) return false;
    this.onBetter((this.best = { ...point, confirmation }));
    return true;
  }

  /** Follows the generator's own shrinking, through the violations that `accept` agrees to. */
  private async shrink(start: Point, accept?: (point: Point) => Promise<boolean>): Promise<Point> {
    const { generator } = this.hunter.conjecture;
    const refused = new Set<string>();
    let current = start;
    let [cases, steps] = [SHRINK_CASES, SHRINK_STEPS];
    for (let moved = true; moved;) {
      moved = false;
      const { draw } = current;
      const key = inputKey(draw.value.value_);
      let position = -1;
      for (const value of generator.shrink(draw.value.value_, draw.value.context)) {
        position++;
        if (cases <= 0 || steps-- <= 0) return current;
        const nextKey = inputKey(value.value_);
        if (refused.has(nextKey)) continue;
        const next = { ...draw, value, shrinks: [...(draw.shrinks ?? []), position] };
        if (nextKey !== key) cases--;
        const point = nextKey === key ? { ...current, draw: next } : await this.visit(next);
        moved = nextKey === key || (this.violates(point) && (!accept || (await accept(point))));
        if (moved) current = point as Point;
        else refused.add(nextKey);
        if (moved) break;
      }
    }
    return current;
  }

  private lowered(start: Point): Promise<Point> {
    const { generator, margin } = this.hunter.conjecture;
    const size = sizeOf(start.draw);
    let cases = margin ? DESCENT_CASES : 0;
    const visit = async (draw: Draw) => (cases-- > 0 && sizeOf(draw) <= size ? this.visit(draw) : undefined);
    return descend({ generator, random: this.random, visit, done: () => cases <= 0 }, start);
  }

  /** A deeper violation leaves more room for round numbers. Where the quick way ends in rounding, each step is confirmed. */
  private async polish(start: Point): Promise<void> {
    if (await this.adopt(await this.shrink(await this.lowered(start)))) return;
    if (start !== this.best && !(await this.adopt(start))) return;
    let reruns = CAREFUL_RERUNS;
    await this.shrink(start, async (point) => reruns-- > 0 && this.adopt(point));
  }

  /** Dropping a band or a factor seldom keeps a rare violation, so the smaller sizes are searched afresh. */
  private async searchSmaller(): Promise<void> {
    const { generator } = this.hunter.conjecture;
    const limit = sizeOf(this.best.draw);
    const bySize = new Map<number, Draw[]>();
    for (let i = 0; i < FRESH_DRAWS; i++) {
      const draw = (i % 2 === 0 ? plainDraw : degenerateDraw)(generator, this.random);
      const size = sizeOf(draw);
      const same = bySize.get(size) ?? [];
      if (size < limit && same.length < DRAWS_OF_A_SIZE) bySize.set(size, [...same, draw]);
    }
    const sizes = [...bySize.keys()].sort((a, b) => a - b);
    const stride = Math.max(1, sizes.length / MOST_SIZES);
    for (const size of tabulate(Math.min(sizes.length, MOST_SIZES), (k) => sizes[Math.floor(k * stride)])) {
      let [lowest, start]: (Point | undefined)[] = [];
      for (const draw of bySize.get(size) ?? []) {
        const point = await this.visit(draw);
        lowest = lower(lowest, point);
        if (!draw.biased) start = lower(start, point);
      }
      if (start && !(lowest && lowest.margin < -this.depth)) lowest = await this.lowered(start);
      if (this.violates(lowest)) await this.polish(lowest);
      if (sizeOf(this.best.draw) < limit) return;
    }
  }

  async run(): Promise<void> {
    await this.polish(this.best);
    await this.searchSmaller();
  }
}
