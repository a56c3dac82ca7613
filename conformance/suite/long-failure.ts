// Shrinks the length of a long failing signal by climbing from below, which costs least where the library is slow.
import type { Case } from '../../properties/laws/case.js';

/** From this length on, a failure is shrunk here. */
export const LONG = 4097;

const FIRST_RUNG = 1024;

/** The search ends within this share of the shortest failing length. */
const PRECISION = 1 / 256;

/**
 * A library whose time grows faster than the length would take minutes over the lengths that pass. One that needs
 * more than both of these for a case is not asked for a longer one.
 */
const SLOW = { milliseconds: 400, perSample: 0.015 };

/** `at` gives the nearest declared case to a length, and `fails` runs one. */
export async function shortestFailure(
  failing: Case,
  at: (length: number) => Case | undefined,
  fails: (input: Case) => Promise<boolean>,
): Promise<Case> {
  let shortest = failing;
  let passing = 0;
  while (shortest.signal.length - passing > Math.max(1, PRECISION * passing)) {
    const middle = 2 * Math.floor((passing + shortest.signal.length) / 4);
    const next = at(Math.min(Math.max(FIRST_RUNG, 2 * passing), middle));
    const length = next?.signal.length ?? 0;
    if (!next || length <= passing || length >= shortest.signal.length) break;
    const started = performance.now();
    if (await fails(next)) {
      shortest = next;
      if (length < LONG) break;
    } else if (performance.now() - started > Math.max(SLOW.milliseconds, SLOW.perSample * length)) break;
    else passing = length;
  }
  return shortest;
}
