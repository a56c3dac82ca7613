import type { Confirmation } from '../../src/documents.js';
import type { Conjecture } from './conjecture.js';
import type { Draw } from './draw.js';

/** What running a violation again shows. One that rests on an answer too near to tell is `undecided`, and is never stored. */
export type Rerun = Confirmation | { outcome: 'undecided'; reason: string };

/** What the search needs from whoever runs it. Either function throws `RunStopped` to end the search. */
export interface Hunter {
  conjecture: Conjecture;
  /** The margin at a draw, or undefined if that is discarded. */
  measure(draw: Draw): Promise<number | undefined>;
  /** Runs an input again in extended precision, to see if its margin is under `below`, which is 0 by default. */
  confirm(input: unknown, margin: number, below?: number): Promise<Rerun>;
  /** The first answer at an input that is too near to tell in doubles. */
  doubtAt(input: unknown): Promise<string | undefined>;
}

export interface Point {
  draw: Draw;
  margin: number;
}

export interface Violation extends Point {
  confirmation: Confirmation;
}

export const lower = (a: Point | undefined, b: Point | undefined): Point | undefined =>
  b && (!a || b.margin < a.margin) ? b : a;
