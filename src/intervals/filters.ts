// Sum rules, Cohen's condition and the Sobolev exponent of a filter whose taps are enclosed.
import { tabulate } from '../arrays.js';
import { congruentSet, pivotOf } from '../functions/congruent-set.js';
import { integerPower } from '../precision/integers.js';
import { cos, log, PI, sin } from './elementary.js';
import * as on from './interval.js';
import { exact, type Interval, NoEnclosure, ONE, roughly, signOf, ZERO } from './interval.js';
import { encloseEigenvalues, realBox } from './matrices.js';

/**
 * How many sum rules are certain, and whether the next certainly fails. An interval cannot show that a moment is
 * zero unless it is exact, so `known` is a number of rules that the filter has by its construction.
 */
export function certainSumRules(taps: readonly Interval[], bands: number, known: number) {
  for (let count = known; count < taps.length; count++) {
    const moments = tabulate(bands, (phase) =>
      on.sum(
        taps.map((tap, n) => (n % bands === phase ? on.multiply(tap, exact(integerPower(n, count))) : ZERO)),
      ),
    );
    const gaps = moments.slice(1).map((moment) => signOf(on.subtract(moment, moments[0])));
    if (gaps.some((gap) => gap !== 0)) return { count, isAll: gaps.some(Boolean) };
  }
  return { count: taps.length, isAll: false };
}

function modulusAt(taps: readonly Interval[], turns: Interval): Interval {
  const angle = on.scaled(on.multiply(PI, turns), 1);
  const [x, y] = [cos(angle), sin(angle)];
  const [re, im] = taps.reduce(
    ([a, b], tap) => [on.add(on.dot([a, b], [x, on.negate(y)]), tap), on.dot([a, b], [y, x])],
    [ZERO, ZERO],
  );
  return on.sqrt(on.add(on.square(re), on.square(im)));
}

/** True only if Cohen's condition holds: the cells that `congruentSet` finds in doubles are checked here. */
export function isCertainlyCohen(taps: readonly Interval[], bands: number): boolean {
  const rough = taps.map(roughly);
  const cells = congruentSet(rough, bands);
  if (!cells) return false;
  const pivot = pivotOf(rough);
  const moment = on.sum(taps.map((tap, n) => on.abs(on.multiply(tap, exact(n - pivot)))));
  const slope = on.scaled(on.multiply(PI, moment), 1);
  const shrunk = (turns: number, level: number) => on.divide(exact(turns), exact(integerPower(bands, level)));
  return cells.every(
    ({ centre, radius, levels }) =>
      on.isBelow(on.multiply(slope, shrunk(Math.abs(centre) + radius, levels + 1)), on.abs(on.sum(taps))) &&
      tabulate(levels, (j) => j + 1).every((level) =>
        on.isBelow(on.multiply(slope, shrunk(radius, level)), modulusAt(taps, shrunk(centre, level))),
      ),
  );
}

/** The quotient by 1 + 1/z + ... + 1/z^(bands - 1), which must leave no remainder. */
function withoutRule(taps: readonly Interval[], bands: number): Interval[] {
  const quotient: Interval[] = [];
  for (const tap of taps.slice(0, 1 - bands))
    quotient.push(on.subtract(tap, on.sum(quotient.slice(1 - bands))));
  return quotient;
}

/**
 * The formula of functions/sobolev.ts, for a filter that certainly has so many sum rules. Under Cohen's condition it
 * is the exponent whenever it comes out below that number (Eirola; Villemoes).
 */
export function encloseSobolevExponent(taps: readonly Interval[], bands: number, rules: number): Interval {
  if (!isCertainlyCohen(taps, bands))
    throw new NoEnclosure("a filter cannot be shown to meet Cohen's condition");
  let quotient = taps;
  for (let k = 0; k < rules; k++) quotient = withoutRule(quotient, bands);
  const correlation = quotient.map((_, lag) => on.dot(quotient.slice(lag), quotient));
  const r = (lag: number) => correlation[Math.abs(lag)] ?? ZERO;
  const side = Math.max(1, Math.ceil((quotient.length - 1) / (bands - 1)));
  const [{ modulus }] = encloseEigenvalues(
    tabulate(side, (k) =>
      tabulate(side, (n) => realBox(on.add(r(bands * k - n), n > 0 ? r(bands * k + n) : ZERO))),
    ),
  );
  const radius = on.divide(on.multiply(modulus, exact(bands)), on.square(on.sum(quotient)));
  if (!on.isBelow(ONE, radius))
    throw new NoEnclosure(
      'a Sobolev exponent cannot be shown to lie below the number of sum rules that are certain',
    );
  return on.subtract(exact(rules), on.divide(log(radius), on.scaled(log(exact(bands)), 1)));
}
