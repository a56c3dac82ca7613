// A covering array: few inputs among which every pair of classes meets. It is built greedily, as by AETG (Cohen,
// Dalal, Fredman and Patton), within a budget of work.
import type * as fc from 'fast-check';

/** One class for each factor. */
export type Choice<Classes> = {
  [Factor in keyof Classes]: Classes[Factor] extends readonly (infer Class)[] ? Class : never;
};

export interface Drawn<Classes, T> {
  value: T;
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

const [GREEDY_TRIES, TRIES] = [3, 16];
/** An input may take the share of so many goals in the work that is left, as it meets about that many. */
const SHARES = 16;

export function cover<Classes extends Record<keyof Classes, readonly unknown[]>, T>(
  { classes, draw, masking }: Space<Classes, T>,
  aim: Aim<Classes>,
  random: fc.Random,
): Covering<T> {
  type Member = [factor: keyof Classes, index: number];
  const factors = Object.keys(classes) as (keyof Classes)[];
  const codeOf = ([factor, index]: Member) => 256 * factors.indexOf(factor) + index;
  const keyOf = (a: number, b: number) => 2 ** 13 * Math.min(a, b) + Math.max(a, b);
  const members = (factor: keyof Classes) => classes[factor].map((_, index): Member => [factor, index]);
  const goalsOf = ([first, second]: readonly (keyof Classes)[]): Member[][] => {
    if (!second) return members(first).map((one) => [one, one]);
    return classes[first].length > 1 && classes[second].length > 1
      ? members(second).flatMap((b) => members(first).map((a) => [a, b]))
      : [];
  };
  const required = aim.required.flatMap((factors) => goalsOf(factors).reverse());
  const goals = [...required, ...aim.wanted.flatMap(goalsOf)];
  const open = new Set(goals.map(([a, b]) => keyOf(codeOf(a), codeOf(b))));
  const total = open.size;
  const drawn: Drawn<Classes, T>[] = [];
  const [left, impossible] = [new Set<number>(), new Set<number>()];
  let { budget } = aim;

  function complete(goal: Member[], greedy: boolean): Member[] {
    const chosen = [...new Map(goal)];
    const first = random.nextInt(0, factors.length - 1);
    for (const factor of [...factors.slice(first), ...factors.slice(0, first)]) {
      if (goal.some(([taken]) => taken === factor)) continue;
      const count = factor === masking ? 1 : classes[factor].length;
      const from = count > 1 ? random.nextInt(0, count - 1) : 0;
      let [best, gain] = [from, 0];
      for (let k = 0; greedy && k < count && count > 1; k++) {
        const code = codeOf([factor, (from + k) % count]);
        const keys = [keyOf(code, code), ...chosen.map((other) => keyOf(code, codeOf(other)))];
        const { length } = keys.filter((key) => open.has(key) && !left.has(key) && !impossible.has(key));
        if (length > gain) [best, gain] = [(from + k) % count, length];
      }
      chosen.push([factor, best]);
    }
    return chosen;
  }

  for (const [position, goal] of factors.some((factor) => classes[factor].length === 0)
    ? []
    : goals.entries()) {
    const key = keyOf(codeOf(goal[0]), codeOf(goal[1]));
    for (let tries = 0; open.has(key) && tries < TRIES; tries++) {
      const chosen = complete(goal, tries < GREEDY_TRIES);
      const one = draw(
        Object.fromEntries(
          chosen.map(([factor, index]) => [factor, classes[factor][index]]),
        ) as Choice<Classes>,
        random,
      );
      if (!one || goal.some(([factor]) => one.missed.includes(factor))) continue;
      const share = Math.min(1 / 2, SHARES / Math.min(open.size, goals.length - position)) * budget;
      if (
        one.work > Math.min(aim.most, position < required.length && 2 * tries >= TRIES ? Infinity : share)
      ) {
        left.add(key);
        continue;
      }
      drawn.push(one);
      budget -= Math.min(one.work, share);
      const codes = chosen.filter(([factor]) => !one.missed.includes(factor)).map(codeOf);
      const mask = chosen.find(([factor, index]) => factor === masking && index > 0);
      for (const a of mask ? [codeOf(mask)] : codes) for (const b of codes) open.delete(keyOf(a, b));
    }
    if (open.has(key) && !left.has(key)) impossible.add(key);
  }
  return {
    values: drawn.sort((a, b) => a.work - b.work).map(({ value }) => value),
    covered: total - open.size,
    left: [...left].filter((key) => open.has(key)).length,
  };
}
