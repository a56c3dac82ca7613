// The search for an optimum is drawn to whatever rounding or a threshold flatters. So a value counts only if it is in
// no doubt, and the best is run again in extended precision.
import { IMPRECISE_LIMIT } from '../../src/verdict/judge.js';
import type { Coverage } from './coverage.js';
import type { Hunter, Point, Violation } from './hunter.js';
import { SHALLOW } from './sieve.js';

/** A margin that extended precision must get under, if the one in doubles is to stand. */
export const justAbove = (margin: number): number =>
  Number((margin + Math.max(IMPRECISE_LIMIT * Math.abs(margin), SHALLOW)).toPrecision(10));

/** How far back from the best the records are tried. Those just before it mostly share its fault. */
const STEPS_BACK = [0, 1, 4, 16, 64];

export class Records {
  /** Each is better than the one before. */
  private readonly points: Point[] = [];

  constructor(
    private readonly hunter: Hunter,
    private readonly coverage: Coverage,
  ) {}

  get best(): number {
    return this.points.at(-1)?.margin ?? Infinity;
  }

  /** Gives the point back, unless it is a record that cannot be trusted. */
  async take(point: Point): Promise<Point | undefined> {
    if (!(point.margin < this.best)) return point;
    if (await this.hunter.doubtAt(point.draw.value.value)) {
      this.coverage.passedOver++;
      return undefined;
    }
    this.points.push(point);
    return point;
  }

  /** The best record that stands, if it is below the margin to beat. */
  async settle(toBeat: number): Promise<Violation | undefined> {
    const places = new Set(STEPS_BACK.map((steps) => Math.max(0, this.points.length - 1 - steps)));
    for (const point of [...places].flatMap((at) => this.points[at] ?? [])) {
      if (point.margin >= toBeat) break;
      const confirmation = await this.hunter.confirm(
        point.draw.value.value,
        point.margin,
        justAbove(point.margin),
      );
      if (confirmation.outcome === 'confirmed' || confirmation.outcome === 'unconfirmed')
        return { ...point, confirmation };
      this.coverage.passedOver++;
    }
    return undefined;
  }
}
