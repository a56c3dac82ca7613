// A covering array: few inputs among which every pair of classes meets. It is built greedily, as by AETG (Cohen,
// Dalal, Fredman and Patton), within a budget of work.
import type * as fc from 'fast-check';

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
const [GREEDY_TRIES, TRIES] = [3, 16];
/** An input may take the share of so many goals in the work that is left, as it meets about that many. */
const SHARES = 16;

export function cover<Classes extends Record<keyof Classes, readonly unknown[]>, T>(
  { classes, draw, masking }: Space<Classes, T>,
  aim: Aim<Classes>,
  random: fc.Random,
): Covering<T> {
  const factors = Object.keys(classes) as (keyof Classes)[];
  // Each class of each factor has a number, and a goal is two of them, or one of them twice.
  const owners = factors.flatMap((factor, f) => classes[factor].map(() => f));
  const firsts = factors.map((_, f) => owners.indexOf(f));
  const members = (factor: keyof Classes) =>
    classes[factor].map((_, k) => firsts[factors.indexOf(factor)] + k);
  const states = new Uint8Array(owners.length ** 2);
  const stateOf = (a: number, b: number) => states[a * owners.length + b];
  const mark = (a: number, b: number, state: number) =>
    (states[a * owners.length + b] = states[b * owners.length + a] = state);
  const goalsOf = ([first, second]: readonly (keyof Classes)[]): number[][] => {
    if (!second) return members(first).map((one) => [one, one]);
    return classes[first].length > 1 && classes[second].length > 1
      ? members(second).flatMap((b) => members(first).map((a) => [a, b]))
      : [];
  };
  const required = aim.required.flatMap((factors) => goalsOf(factors).reverse());
  const goals = [...required, ...aim.wanted.flatMap(goalsOf)];
  for (const [a, b] of goals) mark(a, b, OPEN);
  const drawn: Drawn<Classes, T>[] = [];
  const mask = factors.indexOf(masking);
  let [budget, covered, left] = [aim.budget, 0, 0];
  if (firsts.includes(-1)) return { values: [], covered, left };

  /** One class for each factor, beside those of the goal. The greedy choice meets the most open goals. */
  function complete(goal: number[], greedy: boolean): number[] {
    const chosen = factors.map(() => -1);
    for (const member of goal) chosen[owners[member]] = member;
    for (let k = 0, first = random.nextInt(0, factors.length - 1); k < factors.length; k++) {
      const f = (first + k) % factors.length;
      if (chosen[f] >= 0) continue;
      const count = f === mask ? 1 : classes[factors[f]].length;
      const from = count > 1 ? random.nextInt(0, count - 1) : 0;
      let [best, most] = [firsts[f] + from, 0];
      for (let step = 0; greedy && step < count; step++) {
        const member = firsts[f] + ((from + step) % count);
        let gain = Number(stateOf(member, member) === OPEN);
        for (const other of chosen) gain += Number(other >= 0 && stateOf(member, other) === OPEN);
        if (gain > most) [best, most] = [member, gain];
      }
      chosen[f] = best;
    }
    return chosen;
  }

  function keep(one: Drawn<Classes, T>, chosen: number[]): void {
    drawn.push(one);
    const met = chosen.filter((_, f) => !one.missed.includes(factors[f]));
    for (const a of chosen[mask] === firsts[mask] ? met : [chosen[mask]]) {
      for (const b of met) {
        if (stateOf(a, b) === CLOSED) continue;
        left -= Number(stateOf(a, b) === LEFT);
        covered++;
        mark(a, b, CLOSED);
      }
    }
  }

  for (const [position, [a, b]] of goals.entries()) {
    const isRequired = position < required.length;
    const share =
      Math.min(1 / 2, SHARES / Math.min(goals.length - covered, goals.length - position)) * budget;
    let isPossible = false;
    for (let tries = 0; stateOf(a, b) === OPEN && tries < TRIES; tries++) {
      const chosen = complete([a, b], tries < GREEDY_TRIES);
      const choice: Partial<Record<keyof Classes, unknown>> = {};
      factors.forEach((factor, f) => (choice[factor] = classes[factor][chosen[f] - firsts[f]]));
      const one = draw(choice as Choice<Classes>, random);
      if (!one || [a, b].some((member) => one.missed.includes(factors[owners[member]]))) continue;
      isPossible = true;
      if (one.work > Math.min(aim.most, isRequired && 2 * tries >= TRIES ? Infinity : share)) continue;
      budget -= Math.min(one.work, share);
      keep(one, chosen);
    }
    if (stateOf(a, b) !== OPEN) continue;
    mark(a, b, isPossible ? LEFT : NOT_DRAWN);
    left += Number(isPossible);
  }
  return { values: drawn.sort((a, b) => a.work - b.work).map(({ make }) => make()), covered, left };
}
