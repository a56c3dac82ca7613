// Extended precision costs thousands of cases, and a true identity is violated by rounding in every other one.
// This chooses the violations that are run again.
import type { Confirmation } from '../../src/documents.js';
import { IMPRECISE_LIMIT } from '../../src/verdict/judge.js';
import type { Coverage } from './coverage.js';
import { type Hunter, lower, type Point, type Rerun, type Violation } from './hunter.js';
import { inputKey } from './input.js';

/** Of the margins between minus this and zero, only the lowest of a round is run again. */
export const SHALLOW = 1e-9;

/** After a margin that was rounding, the next must be this many times as far below zero. */
const DEEPER = 4;

/**
 * A predicate, or a margin that jumps, does not show which of its failures are rounding. This many more of each
 * phase are run again, and the rest are unsettled.
 */
const MORE_RERUNS = 4;

/** Whether a violation is reported. Without confirmation, a margin must be further below zero than `imprecise` goes. */
export const stands = (
  rerun: Rerun,
  margin: number,
): rerun is Confirmation & { outcome: 'proved' | 'confirmed' | 'unconfirmed' } =>
  ['proved', 'confirmed'].includes(rerun.outcome) ||
  (rerun.outcome === 'unconfirmed' && margin < -IMPRECISE_LIMIT);

export const tooNear = ({ reason }: Rerun): string =>
  `it rests on an answer that is too near to tell (${reason})`;

export class Sieve {
  private floor = SHALLOW;
  private waiting?: Point;
  /** The inputs that have been run again. */
  private readonly seen = new Set<string>();
  private reruns = new Map<string, number>();

  constructor(
    private readonly hunter: Hunter,
    private readonly coverage: Coverage,
  ) {}

  private async rerun(point: Point): Promise<Violation | undefined> {
    // It counts as unsettled if the search is stopped meanwhile.
    this.coverage.unsettled++;
    this.seen.add(inputKey(point.draw.value.value_));
    const confirmation = await this.hunter.confirm(point.draw.value.value, point.margin);
    if (stands(confirmation, point.margin)) return { ...point, confirmation };
    this.floor = Math.max(this.floor, -DEEPER * point.margin);
    if (confirmation.outcome === 'rounding') {
      this.coverage.unsettled--;
      this.coverage.rounding++;
    } else {
      const isUndecided = confirmation.outcome === 'undecided';
      this.coverage.obstacle ??= isUndecided ? tooNear(confirmation) : confirmation.reason;
      if (!isUndecided) this.floor = Math.min(this.floor, IMPRECISE_LIMIT);
    }
    return undefined;
  }

  /** Takes a point with a negative margin. */
  async examine(point: Point, phase: string): Promise<Violation | undefined> {
    const depth = -point.margin;
    if (depth > SHALLOW && this.seen.has(inputKey(point.draw.value.value_))) return undefined;
    if (depth <= SHALLOW) this.waiting = lower(this.waiting, point);
    else if (depth > this.floor) return this.rerun(point);
    else if (depth > IMPRECISE_LIMIT) {
      const count = this.reruns.get(phase) ?? 0;
      this.reruns.set(phase, count + 1);
      if (count < MORE_RERUNS) return this.rerun(point);
      this.coverage.unsettled++;
    }
    return undefined;
  }

  /** Ends the round. */
  async finish(): Promise<Violation | undefined> {
    const { waiting } = this;
    this.waiting = undefined;
    return waiting && this.rerun(waiting);
  }
}
