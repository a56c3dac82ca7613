// The residual of every law: the largest difference between two lists of bands, over the largest input sample.
//
// A sum of L products is off by about sqrt(L) roundings of sum |taps| x max |extended signal| (Higham and Mary's
// probabilistic bound), and a transform done by FFT by about log2(n) of them. Each level adds its own.
import { maxAbs, sum } from '../../src/arrays.js';
import type { Mode } from '../../src/documents.js';
import { bounded } from '../../src/measures/bounded.js';
import { extensionGrowth } from '../../src/transforms/extension.js';
import { allowance } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import type { Profile } from './conventions/profile.js';

export interface Tolerance {
  /** What differences are relative to. */
  unit: number;
  size: number;
  conditioning: number;
  roundoff: number;
  /** The most that the errors of the table explain, in the same unit. */
  slack?: number;
}

export interface Work {
  mode: Mode;
  /** The shortest transformed side. Default: the number of samples. */
  length?: number;
  levels?: number;
  /** Default 1. */
  axes?: number;
  /** The inverse ran too. */
  roundTrip?: boolean;
}

export function toleranceOf(
  { gains, taps, roundoff }: Profile,
  samples: readonly number[],
  work: Work,
): Tolerance {
  const { mode, length = samples.length, levels = 1, axes = 1, roundTrip } = work;
  const step = Math.max(1, gains.analysisStep * (roundTrip ? gains.synthesisStep : 1));
  const growth = extensionGrowth(mode, Math.ceil(length / 2 ** (levels - 1)), taps) ** levels;
  const gain = gains.analysis * (roundTrip ? gains.synthesis : 1) * step ** (levels - 1);
  return {
    unit: maxAbs(samples) || 1,
    size: levels * axes * (Math.sqrt(taps) + Math.log2(2 * length)),
    conditioning: Math.max(1, (gain * growth) ** axes),
    roundoff,
  };
}

export function residualOf(name: string, error: number, { unit, slack, ...rounding }: Tolerance): Residual {
  const value = error / unit;
  return slack ? bounded(name, value, slack + allowance(rounding), 1) : { name, value, ...rounding };
}

type Bands = readonly (readonly number[])[];

/** Up to this many numbers are shown whole. Of more, a few around the worst. */
const MOST_SHOWN = 48;
const EXCERPT = 8;

const lengthsOf = (bands: Bands): string =>
  `${bands
    .slice(0, EXCERPT * 2)
    .map((band) => band.length)
    .join(', ')}${bands.length > EXCERPT * 2 ? ', ...' : ''}` || 'none';

export function difference(name: string, actual: Bands, expected: Bands, tolerance: Tolerance): Residual {
  if (actual.length !== expected.length || actual.some((band, b) => band.length !== expected[b].length)) {
    return { ...exactly(`the lengths in ${name}`, lengthsOf(actual), lengthsOf(expected)), value: 1 };
  }
  const worst = { error: 0, band: 0, at: 0 };
  actual.forEach((values, band) => {
    for (let at = 0; at < values.length; at++) {
      const error = Math.abs(values[at] - expected[band][at]);
      if (!(error <= worst.error) && !Number.isNaN(worst.error)) Object.assign(worst, { error, band, at });
    }
  });
  const from = Math.max(0, worst.at - EXCERPT / 2);
  const whole = sum(actual.map((band) => band.length)) <= MOST_SHOWN;
  const shown = (bands: Bands) =>
    whole
      ? bands.length === 1
        ? bands[0]
        : bands
      : {
          ...(bands.length > 1 && { list: worst.band }),
          from,
          values: bands[worst.band].slice(from, from + EXCERPT),
        };
  return { ...residualOf(name, worst.error, tolerance), expected: shown(expected), actual: shown(actual) };
}

/** An inverse may return as many samples as the longest signal that has the same band lengths. */
export function cutTo<T>(
  output: readonly T[],
  length: number,
  { dilation, layouts }: Profile,
  mode: Mode,
): T[] {
  const surplus = mode === 'periodization' ? [] : (layouts.expansive?.surplus ?? []);
  const spare = Math.max(
    ...[dilation - 1, ...surplus].map((extra) => dilation - 1 - ((length + extra) % dilation)),
  );
  return output.slice(0, output.length <= length + spare ? length : undefined);
}
