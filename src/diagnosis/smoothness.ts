import { sobolevExponent, type SobolevOptions } from '../functions/sobolev.js';
import { sumRuleOrder } from '../measures/order.js';
import { referenceOf } from './identify.js';

/** Eigenvalues and Hankel singular values cost the cube of the length. */
export const MOST_TAPS = 128;

/** The Sobolev exponent to the decimals that are certain, and at most four. */
export function smoothnessOf(
  taps: readonly number[],
  dilation: number,
  options: SobolevOptions & { order: number },
): number | undefined {
  const { order } = options;
  if (taps.length > MOST_TAPS || order === 0 || order * (dilation - 1) >= taps.length) return undefined;
  const { exponent, uncertainty } = sobolevExponent(taps, dilation, options);
  return exponent === undefined
    ? undefined
    : Number(exponent.toFixed(Math.max(1, Math.min(4, Math.floor(-Math.log10(uncertainty)))))) + 0;
}

/** For each low-pass of a wavelet of the catalogue. A long one takes a second, so the results are stored. */
export const catalogueSmoothness = (name: string): (number | undefined)[] =>
  (referenceOf(name) ?? []).map((taps) => smoothnessOf(taps, 2, { order: sumRuleOrder(taps).count }));
