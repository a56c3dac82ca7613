import type { Bank } from '../documents.js';

/** The list reversed, with every second entry negated: g(n) = (-1)^n h(N - 1 - n). */
export function alternatingFlip(taps: readonly number[]): number[] {
  const flipped: number[] = [];
  for (let n = 0; n < taps.length; n++) flipped.push((n % 2 === 0 ? 1 : -1) * taps[taps.length - 1 - n] + 0);
  return flipped;
}

/** The two-band unitary bank of a scaling filter. An odd-length filter gains a final zero. */
export function twoBandBank(lowPass: readonly number[]): Bank {
  const even = lowPass.length % 2 === 0 ? [...lowPass] : [...lowPass, 0];
  return { dilation: 2, analysis: [even, alternatingFlip(even)] };
}
