// Where the search for a member of a family starts.
import { norm, tabulate } from '../arrays.js';
import { DOUBLES, type Entry, valueOf } from './quadratics.js';

/** How many of the drawn numbers shape the others: where the filter peaks, and how much like a low-pass it is. */
export const SHAPING = 2;

/**
 * Turns drawn numbers into the start of some filters of energy `energy` in all. Plain noise leads mostly to filters
 * that are spread out, so it is blended with a decaying sinc. `taps[n]` holds the entries at time n.
 */
export function shapeStart(
  point: number[],
  drawn: readonly number[],
  taps: readonly (readonly Entry[])[],
  { bands, energy = 1, sincAt }: { bands: number; energy?: number; sincAt(position: number): boolean },
): void {
  const [where, likeness] = drawn.slice(0, SHAPING);
  const peak = ((1 + where) / 2) * (taps.length - 1);
  const weight = Math.max(0, 0.5 + 0.7 * likeness);
  const unknowns = new Set(taps.flat().map(Math.abs));
  unknowns.delete(0);
  for (const entry of unknowns) point[entry - 1] = 0;
  taps.forEach((entries, n) => {
    const angle = (Math.PI * (n - peak)) / bands;
    const decay = Math.exp((-weight * Math.abs(angle)) / 4);
    const sinc = weight * decay * (angle === 0 ? 1 : Math.sin(angle) / angle);
    entries.forEach((entry, position) => {
      if (entry === 0) return;
      const at = Math.abs(entry) - 1;
      point[at] += decay ** 2.5 * drawn[SHAPING + at] + (sincAt(position) ? Math.sign(entry) * sinc : 0);
    });
  });
  const length = norm(taps.flat().map((entry) => valueOf(DOUBLES, point, entry))) / Math.sqrt(energy);
  for (const entry of unknowns) point[entry - 1] /= length || 1;
}

/** The start of a family whose unknowns are the taps of scalar filters, each with whether it is a low-pass. */
export const scalarStart =
  (unknowns: number, bands: number, filters: readonly [taps: Entry[], isLowPass: boolean][]) =>
  (drawn: readonly number[]): number[] => {
    const point = tabulate(unknowns, () => 0);
    for (const [taps, isLowPass] of filters) {
      const times = taps.map((tap) => [tap]);
      shapeStart(point, drawn, times, { bands, sincAt: () => isLowPass });
    }
    return point;
  };
