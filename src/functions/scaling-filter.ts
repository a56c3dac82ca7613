import { maxAbs, norm, sum } from '../arrays.js';
import type { Bank, Complex } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { complex } from '../linalg/complex.js';
import { orthonormality } from '../measures/orthonormality.js';
import type { DataOptions } from '../realizations/system.js';
import { requireBands, requireDirection, requireList, requireVector } from '../validate.js';
import { doubt } from '../verdict/doubt.js';
import { allowance, holds, IMPRECISE_LIMIT, ROUNDOFF } from '../verdict/judge.js';

export interface ScalingFilter {
  /** Of length 1, with no zeros at either end. */
  taps: number[];
  /** How far each tap may be from the one that was meant. */
  roundoff: number;
  /** The same as the caller stated it, which the taps may belie. */
  stated: number;
}

/**
 * The taps in the form that the tests of this folder take: none depends on scale or delay. A nearly unitary
 * table is no more accurate than its orthonormality shows, however many digits it prints.
 */
export function scalingFilter(given: readonly number[], bands: number, options: DataOptions): ScalingFilter {
  const { roundoff = ROUNDOFF.float64 } = options;
  requireBands(bands);
  requireList('taps', given, 1, LIMITS.taps);
  requireDirection('taps', given, given.length);
  if (!(roundoff >= 0 && roundoff < 1)) {
    throw new ParameterError('roundoff', `must be at least 0 and below 1, but is ${roundoff}.`);
  }
  const length = norm(given);
  const taps = given
    .slice(
      given.findIndex((tap) => tap !== 0),
      given.findLastIndex((tap) => tap !== 0) + 1,
    )
    .map((tap) => tap / length);
  const seen = orthonormality(taps, bands).value;
  const stated = Math.max(roundoff, ROUNDOFF.float64);
  return { taps, stated, roundoff: Math.max(stated, seen <= IMPRECISE_LIMIT ? seen : 0) };
}

/** A sum below this share of the largest tap is that of a high-pass filter. */
const LEAST_SUM = 0.01;

/** The sum of the taps of a low-pass filter. */
export function lowPassSum(name: string, taps: readonly number[]): number {
  const total = sum(taps);
  if (!(Math.abs(total) > LEAST_SUM * maxAbs(taps))) {
    throw new ParameterError(
      name,
      `sums to ${total}, so it has no scaling function. Give the low-pass filter.`,
    );
  }
  return total;
}

/** The analysis filters, all scaled by the factor that makes the low-pass sum to 1. */
export function masksOf({ dilation, analysis }: Bank): number[][] {
  requireBands(dilation);
  requireList('analysis', analysis, 1, LIMITS.bands);
  analysis.forEach((taps, i) => requireVector(`analysis[${i}]`, taps, i === 0 ? 2 : 1, LIMITS.taps));
  const total = lowPassSum('analysis[0]', analysis[0]);
  return analysis.map((taps) => taps.map((tap) => tap / total));
}

/** H(omega) = sum h(n) exp(-i n omega), by Horner's rule. */
export function responseAt(taps: readonly number[], omega: number): Complex {
  const cosine = Math.cos(omega);
  const sine = Math.sin(omega);
  let re = 0;
  let im = 0;
  for (let n = taps.length - 1; n >= 0; n--) {
    const next = re * cosine + im * sine + taps[n];
    im = im * cosine - re * sine;
    re = next;
  }
  return complex(re, im);
}

/** |H(omega)|^2. */
export function powerAt(taps: readonly number[], omega: number): number {
  const { re, im } = responseAt(taps, omega);
  return re * re + im * im;
}

/**
 * Whether a value of H / sqrt(bands), or one that moves `spread` times as far, is zero. The errors of N taps add up
 * to sqrt N times the roundoff, and our own arithmetic adds N roundings of a double.
 */
export function vanishes(filter: ScalingFilter, name: string, value: number, spread = 1): boolean {
  const { length } = filter.taps;
  const judgedBy = (roundoff: number) => ({
    ...{ name, value, roundoff },
    size: spread * Math.sqrt(length) + (length * ROUNDOFF.float64) / roundoff,
  });
  const isZero = holds(judgedBy(filter.roundoff));
  if (isZero && value > allowance(judgedBy(filter.stated)))
    doubt(`${name} is ${value.toExponential(1)}, which is taken for the noise of a table`);
  return isZero;
}
