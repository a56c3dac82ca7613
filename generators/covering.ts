// A covering array: few inputs among which every pair of classes meets. It is built greedily, as by AETG (Cohen,
// Dalal, Fredman and Patton), within a budget of work.
import type * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';

/** One class for each factor. */
export type Choice<Classes> = {
  [Factor in keyof Classes]: Classes[Factor] extends readonly (infer Class)[] ? Class : never;
};

export interface Drawn<Classes, T> {
  /** Most draws are dropped, so it is made only when it is kept. */
  make(): T;
  /** Infinity for one that would say nothing. */
  work: number;
  /** The factors whose class it had to leave. */
  missed: (keyof Classes)[];
}

export interface Space<Classes, T> {
  classes: Classes;
  /** Undefined where the classes exclude each other. */
  draw(choice: Choice<Classes>, random: fc.Random): Drawn<Classes, T> | undefined;
  /** Its other classes hide faults, so it keeps its first unless another is the aim. */
  masking: keyof Classes;
}

export interface Aim<Classes> {
  /** Each class of these factors, or each pair of classes of two, must occur whatever the budget. */
  required: readonly (readonly (keyof Classes)[])[];
  /** These should, in the order in which work is spent on them. */
  wanted: readonly (readonly (keyof Classes)[])[];
  /** The most work for one input, and for all. */
  most: number;
  budget: number;
  /** A required goal that is beyond its share of the budget takes the cheapest of its draws, and not any. */
  thrifty?: boolean;
}

export interface Covering<T> {
  /** The least work first. */
  values: T[];
  /** Of the classes and pairs that can occur: how many do, and how many would take too much work or say nothing. */
  covered: number;
  left: number;
}

/** A goal is met or no goal at all, still to try, too much work, or among no draws. */
const [CLOSED, OPEN, LEFT, NOT_DRAWN] = [0, 1, 2, 3];
/** Draws for one goal, and of those how many may be too much work before one that is not required is left. */
const [GREEDY_TRIES, TRIES, COSTLY_TRIES] = [3, 16, 5];
/** An input may take the share of so many goals in the work that is left, as it meets about that many. */
const SHARES = 16;

/** Each class of each factor has a number, and a goal is two of them, or one of them twice. */
class Goals {
  readonly owners: number[];
  readonly firsts: number[];
  private readonly states: Uint8Array;
  covered = 0;
  left = 0;

  constructor(
    private readonly counts: readonly number[],
    private readonly mask: number,
  ) {
    this.owners = counts.flatMap((count, f) => tabulate(count, () => f));
    this.firsts = counts.map((_, f) => this.owners.indexOf(f));
    this.states = new Uint8Array(this.owners.length ** 2);
  }

  /** Those of one factor, or of two. */
  open([first, second]: readonly number[]): number[][] {
    const members = (f: number) => tabulate(this.counts[f], (k) => this.firsts[f] + k);
    if (second !== undefined && Math.min(this.counts[first], this.counts[second]) < 2) return [];
    const goals =
      second === undefined
        ? members(first).map((one) => [one, one])
        : members(second).flatMap((b) => members(first).map((a) => [a, b]));
    for (const [a, b] of goals) this.mark(a, b, OPEN);
    return goals;
  }

  stateOf(a: number, b: number): number {
    return this.states[a * this.owners.length + b];
  }

  mark(a: number, b: number, state: number): void {
    const { states, owners } = this;
    this.left += Number(state === LEFT) - Number(this.stateOf(a, b) === LEFT);
    this.covered += Number(state === CLOSED && this.stateOf(a, b) !== CLOSED);
    states[a * owners.length + b] = states[b * owners.length + a] = state;
  }

  /** One class for each factor, beside those of the goal. The greedy choice meets the most open goals. */
  complete(a: number, b: number, greedy: boolean, random: fc.Random): number[] {
    const { counts, owners, firsts } = this;
    const chosen = new Array<number>(counts.length).fill(-1);
    chosen[owners[a]] = a;
    chosen[owners[b]] = b;
    for (let k = 0, first = greedy ? random.nextInt(0, counts.length - 1) : 0; k < counts.length; k++) {
      const f = (first + k) % counts.length;
      if (chosen[f] >= 0) continue;
      const count = f === this.mask ? 1 : counts[f];
      const from = count > 1 ? random.nextInt(0, count - 1) : 0;
      let best = firsts[f] + from;
      for (let step = 0, most = 0; greedy && count > 1 && step < count; step++) {
        const member = firsts[f] + ((from + step) % count);
        let gain = Number(this.stateOf(member, member) === OPEN);
        for (let g = 0; g < chosen.length; g++)
          if (chosen[g] >= 0 && this.stateOf(member, chosen[g]) === OPEN) gain++;
        if (gain > most) best = member;
        most = Math.max(most, gain);
      }
      chosen[f] = best;
    }
    return chosen;
  }

  /** `met` is `chosen` without the classes that the input had to leave. */
  meet(chosen: readonly number[], met: readonly number[]): void {
    const { mask, firsts } = this;
    for (const a of chosen[mask] === firsts[mask] ? met : [chosen[mask]])
      for (const b of met) this.mark(a, b, CLOSED);
  }
}

export function cover<Classes extends Record<keyof Classes, readonly unknown[]>, T>(
  { classes, draw, masking }: Space<Classes, T>,
  aim: Aim<Classes>,
  random: fc.Random,
): Covering<T> {
  const factors = Object.keys(classes) as (keyof Classes)[];
  const lists = factors.map((factor) => classes[factor]);
  const goals = new Goals(
    lists.map(({ length }) => length),
    factors.indexOf(masking),
  );
  const { owners, firsts } = goals;
  if (firsts.includes(-1)) return { values: [], covered: 0, left: 0 };
  const open = (some: readonly (keyof Classes)[]) =>
    goals.open(some.map((factor) => factors.indexOf(factor)));
  const required = aim.required.flatMap((some) => open(some).reverse());
  const all = [...required, ...aim.wanted.flatMap(open)];
  const drawn: Drawn<Classes, T>[] = [];
  let [budget, cheapest] = [aim.budget, Infinity];

  for (let position = 0; position < all.length; position++) {
    const [a, b] = all[position];
    if (goals.stateOf(a, b) !== OPEN) continue;
    const isRequired = position < required.length;
    const share = Math.min(1 / 2, SHARES / (all.length - Math.max(goals.covered, position))) * budget;
    let best: { one: Drawn<Classes, T>; chosen: number[] } | undefined;
    for (let tries = 0, costly = 0; tries < TRIES && (isRequired || costly < COSTLY_TRIES); tries++) {
      // The classes with the most open goals are often the costly ones.
      const chosen = goals.complete(a, b, tries < GREEDY_TRIES && costly === 0, random);
      const choice: Partial<Record<keyof Classes, unknown>> = { ...classes };
      for (let f = 0; f < factors.length; f++) choice[factors[f]] = lists[f][chosen[f] - firsts[f]];
      const one = draw(choice as Choice<Classes>, random);
      if (!one || one.missed.includes(factors[owners[a]]) || one.missed.includes(factors[owners[b]]))
        continue;
      const isEnough =
        one.work <= Math.min(aim.most, isRequired && !aim.thrifty && 2 * tries >= TRIES ? Infinity : share);
      if (isEnough || !best || one.work < best.one.work) best = { one, chosen };
      cheapest = Math.min(cheapest, one.work);
      if (isEnough) break;
      // Once the share is less than any input so far, one draw has shown that the goal is left.
      costly += share < cheapest ? COSTLY_TRIES : 1;
    }
    if (!best || best.one.work > Math.min(aim.most, isRequired ? Infinity : share)) {
      goals.mark(a, b, best ? LEFT : NOT_DRAWN);
      continue;
    }
    const { one, chosen } = best;
    budget -= Math.min(one.work, share);
    drawn.push(one);
    goals.meet(
      chosen,
      chosen.filter((_, f) => !one.missed.includes(factors[f])),
    );
  }
  const { covered, left } = goals;
  return { values: drawn.sort((a, b) => a.work - b.work).map(({ make }) => make()), covered, left };
}
