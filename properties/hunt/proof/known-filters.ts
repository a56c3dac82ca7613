// No interval shows that a moment is exactly zero, so a proof has to remember where a filter came from.
import { certainSumRules } from '../../../src/intervals/filters.js';
import { Enclosed, intervalOf, type Real } from './enclosed.js';

function trimmed(taps: readonly Real[]): Real[] {
  const isTap = (tap: Real) => tap !== 0;
  return taps.slice(Math.max(0, taps.findIndex(isTap)), taps.findLastIndex(isTap) + 1);
}

const areOpposite = (a: Real, b: Real): boolean =>
  a instanceof Enclosed ? a.opposite === b : typeof b === 'number' && a === -b;

const areAlike = (a: readonly Real[], b: readonly Real[]): boolean =>
  a.length === b.length && (a.every((tap, n) => tap === b[n]) || a.every((tap, n) => areOpposite(tap, b[n])));

export class KnownFilters {
  private readonly known: { taps: Real[]; bands: number; order: number }[] = [];

  /** These very taps have at least so many sum rules. */
  note(taps: readonly Real[], bands: number, order: number): void {
    this.known.push({ taps: trimmed(taps), bands, order });
  }

  /** The enclosures of a filter with its certain sum rules, which delay, reversal and a change of sign keep. */
  read(given: readonly Real[], bands: number, step: string) {
    const list = trimmed(Array.from(given));
    const orders = this.known
      .filter((other) => other.bands === bands)
      .filter((other) => areAlike(other.taps, list) || areAlike(other.taps, list.toReversed()))
      .map(({ order }) => order);
    const taps = list.map((tap) => intervalOf(tap, step));
    return { taps, ...certainSumRules(taps, bands, Math.max(0, ...orders)) };
  }
}
