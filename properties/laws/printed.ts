import { maxAbs } from '../../src/arrays.js';
import type { Bank } from '../../src/documents.js';

const FEWEST_DIGITS = 3;

/** A double that was never rounded to decimals prints with more than this. */
const MOST_DIGITS = 15;

const digitsIn = (tap: number): number => tap.toExponential().replace(/^-|\.|e.*$/g, '').length;

/** Half a unit in the last decimal place that the largest tap prints, or 0 for a table in full precision. */
export function printedError({ analysis, synthesis = [] }: Bank): number {
  const taps = [...analysis, ...synthesis].flat();
  if (taps.some((tap) => digitsIn(tap) > MOST_DIGITS)) return 0;
  const digits = taps.reduce((most, tap) => Math.max(most, digitsIn(tap)), FEWEST_DIGITS);
  return 0.5 * 10 ** (Math.floor(Math.log10(maxAbs(taps))) - digits + 1) || 0;
}
