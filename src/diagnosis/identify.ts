import { maxAbs, maxDifference, norm, tabulate } from '../arrays.js';
import { CATALOGUE_NAMES, catalogueBank } from '../catalogue/catalogue.js';
import { remember } from '../remember.js';
import { judge } from '../verdict/judge.js';
import { match, type Match, tapErrors } from './match.js';
import { type Evidence, extent, type Filter, trimmed } from './table.js';

/** A table beside one wavelet of the catalogue. */
export interface Comparison {
  name: string;
  orthogonal: boolean;
  /** The analysis low-pass, then the synthesis one where the table has it. */
  matches: Match[];
  distance: number;
}

/** The analysis low-pass, and that of synthesis where it is another. */
export const referenceOf = remember(CATALOGUE_NAMES.length, (name: string): number[][] | undefined => {
  const bank = catalogueBank(name);
  return (
    bank && [bank.analysis, ...(bank.synthesis ? [bank.synthesis] : [])].map(([lowPass]) => trimmed(lowPass))
  );
});

/** Undefined for a name that is not in the catalogue. */
export function compareWith(name: string, lowPasses: readonly Filter[]): Comparison | undefined {
  const references = referenceOf(name);
  if (!references) return undefined;
  const matches = lowPasses.map((filter, side) => match(filter, references[side] ?? references[0]));
  return {
    name,
    orthogonal: references.length === 1,
    matches,
    distance: maxAbs(matches.map(({ distance }) => distance)),
  };
}

export const evidenceAgainst = ({ name, matches }: Comparison): Evidence[] => tapErrors(matches, name);

/** The largest taps of a filter of length 1, which no order, sign or padding changes. */
function outline(taps: readonly number[]): number[] {
  const length = norm(taps);
  const sizes = taps.map((tap) => Math.abs(tap) / length).sort((a, b) => b - a);
  return tabulate(4, (k) => sizes[k] ?? 0);
}

let index: { name: string; length: number; outline: number[] }[] | undefined;

/** How many wavelets are compared for their outline, and how near in length the others are that are compared. */
const MOST_LOOKALIKES = 8;
const NEAR_LENGTH = 1;

/** Rounding keeps the outline of a wavelet but may shorten it, and a wrong tap keeps its length. */
function candidates(taps: readonly number[]): string[] {
  index ??= CATALOGUE_NAMES.map((name) => {
    const [lowPass] = referenceOf(name) as number[][];
    return { name, length: lowPass.length, outline: outline(lowPass) };
  });
  const own = outline(taps);
  const [first, last] = extent(taps);
  const gaps = index.map((entry) => maxDifference(entry.outline, own));
  const widest = gaps.toSorted((a, b) => a - b)[MOST_LOOKALIKES - 1];
  return index
    .filter(
      ({ length }, k) =>
        gaps[k] <= widest || length === taps.length || Math.abs(last - first + 1 - length) <= NEAR_LENGTH,
    )
    .map(({ name }) => name);
}

/** Wavelets that coincide differ by less than this, and the first name stands. */
const SAME = 1e-15;

/** The nearest of the catalogue's wavelets that are like the table in outline or length. */
export function nearestWavelet(lowPasses: readonly Filter[]): Comparison | undefined {
  let best: Comparison | undefined;
  for (const name of candidates(lowPasses[0].taps)) {
    const found = compareWith(name, lowPasses) as Comparison;
    if (found.distance < (best?.distance ?? Infinity) - SAME) best = found;
  }
  return best;
}

/**
 * Whether the table is that wavelet. The equations of a long filter are flat in some directions, so a table that
 * misses them by `defect` can be the square root of that away from the filter that it was solved for.
 */
export const isSameWavelet = (comparison: Comparison, defect = 0): boolean =>
  judge(evidenceAgainst(comparison)).verdict !== 'fail' || comparison.distance <= Math.sqrt(defect);
