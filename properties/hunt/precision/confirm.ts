// Rounding has two sources. That of the arithmetic goes away in extended precision. That of the data does not: a
// generated matrix or a table of taps is already rounded. So the case is also run in shaken doubles, and what moves
// by a tenth of its size there is not told from zero.
import { maxAbs, tabulate } from '../../../src/arrays.js';
import { messageOf } from '../../../src/errors.js';
import { toJsonNumber } from '../../../src/json.js';
import { listen } from '../../../src/verdict/doubt.js';
import { THRESHOLD } from '../../../src/verdict/judge.js';
import { RunStopped } from '../../engine/signals.js';
import { type Conjecture, constraintValues, measureOf } from '../conjecture.js';
import { evaluate } from '../evaluate.js';
import type { Rerun } from '../hunter.js';
import { copyInput } from '../input.js';
import { type Random, seededRandom } from '../random.js';
import { type Arithmetic, DOUBLES, SHAKE, shakenDoubles, withShakenData } from './arithmetic.js';
import { exactInput } from './exact-input.js';
import { extendedPrecision } from './extended.js';
import { isRounded } from './operators.js';
import { Runtime, unwrapped } from './runtime.js';
import { DIGITS, type Numeric } from './wide.js';

/** Loads the conjecture afresh, with its operators given to a runtime. */
export type Rebuilt = (runtime: Runtime) => Conjecture;

const SHAKEN_RUNS = 5;

/** An entry of a computed vector is uncertain in proportion to the largest one. */
function shakenInput(input: unknown, random: Random): unknown {
  const scales = new Map<object, number>();
  return copyInput(input, (value, holder) => {
    if (!isRounded(value)) return value;
    const isVector = Array.isArray(holder) || holder instanceof Float64Array || 'im' in holder;
    if (!scales.has(holder))
      scales.set(holder, isVector ? maxAbs(Object.values(holder).filter(Number.isFinite)) : 0);
    return value + Math.max(Math.abs(value), scales.get(holder) ?? 0) * SHAKE * (2 * random() - 1);
  });
}

/** Whether a value is not zero, and yet no larger than what shaking does to it in most runs. */
function isNoise(value: number, shaken: (number | undefined)[]): boolean {
  const moves = shaken.flatMap((other) =>
    other === undefined ? [] : other === value ? 0 : Math.abs(other - value),
  );
  return value !== 0 && Math.abs(value) <= THRESHOLD * moves.sort((a, b) => a - b)[moves.length >> 1];
}

let extended: Arithmetic | undefined;

/** A violation is a margin under `below`. An optimum is confirmed with `below` just past it. */
export async function confirm(
  rebuilt: Rebuilt,
  input: unknown,
  inDoubles: number,
  tick: () => void,
  below = 0,
): Promise<Rerun> {
  async function run(arithmetic: Arithmetic, value: unknown, reversed?: Set<string>) {
    const runtime = new Runtime(arithmetic, tick, reversed);
    const claim = rebuilt(runtime);
    const name = measureOf(claim);
    const measure = name && { [name]: async (x: unknown) => unwrapped(await claim[name]?.(x)) };
    copyInput(input, (number) => (runtime.thresholds.change(Math.abs(number)), number));
    const earlier = listen(runtime.thresholds);
    try {
      return { runtime, hasMargin: Boolean(name), margin: await evaluate({ ...claim, ...measure }, value) };
    } finally {
      listen(earlier);
    }
  }
  const attempt = (...parameters: Parameters<typeof run>) =>
    run(...parameters).catch((error) => (error instanceof RunStopped ? Promise.reject(error) : undefined));
  const isViolated = (margin?: number): margin is number => margin !== undefined && margin < below;

  try {
    if ((await run(DOUBLES, copyInput(input))).margin !== inDoubles)
      return { outcome: 'unconfirmed', reason: 'a second run in doubles gives another answer' };
    extended ??= extendedPrecision();
    const { constraints, margin: isClaim } = rebuilt(new Runtime(extended, tick));
    const exact = exactInput(input, constraints && ((x) => constraintValues(constraints(x)) as Numeric[]));
    if (!exact)
      return { outcome: 'undecided', reason: 'whether an exact input lies beside this rounded one' };
    const { runtime, hasMargin, margin } = await run(extended, copyInput(exact.input));
    const measured = {
      digits: DIGITS,
      ...(isClaim && margin !== undefined && { margin: toJsonNumber(margin) }),
    };
    const rounding = (reason: string): Rerun => ({ outcome: 'rounding', ...measured, reason });
    if (!isViolated(margin)) return rounding(`there is no violation at ${DIGITS} digits`);

    const shaken = [];
    for (const random of tabulate(SHAKEN_RUNS, seededRandom))
      shaken.push(await attempt(shakenDoubles(random), shakenInput(input, random)));
    const finished = shaken.filter((other) => other !== undefined);
    if (2 * finished.length < SHAKEN_RUNS)
      return { outcome: 'unconfirmed', reason: 'the conjecture throws when its numbers move by a rounding' };
    if (
      hasMargin &&
      isNoise(
        margin - below,
        finished.map((other) => (other.margin === undefined ? undefined : other.margin - below)),
      )
    )
      return rounding('the rounding of the data moves the margin as much');

    const gapsAt = (name: string) => finished.map((other) => other.runtime.gaps.get(name));
    const ties = new Set(
      [...runtime.gaps].flatMap(([name, gap]) => (isNoise(gap, gapsAt(name)) ? name : [])),
    );
    const reversed = ties.size > 0 ? await attempt(extended, copyInput(exact.input), ties) : undefined;
    if ((!hasMargin && ties.has(runtime.latest)) || (reversed && !isViolated(reversed.margin)))
      return rounding('it hangs on a comparison that the rounding of the data decides');

    const { thresholds } = runtime;
    if (!thresholds.reason && thresholds.neglected.size > 0) {
      const random = seededRandom(SHAKEN_RUNS);
      const other = await run(withShakenData(extended, random), shakenInput(exact.input, random));
      thresholds.compare(other.runtime.thresholds);
    }
    if (thresholds.reason) return { outcome: 'undecided', reason: thresholds.reason };
    return { outcome: 'confirmed', ...measured };
  } catch (error) {
    if (error instanceof RunStopped) throw error;
    return { outcome: 'unconfirmed', reason: messageOf(error).replace(/\.$/, '') };
  }
}
