// The lengths and depths that one operation takes, with one wavelet in one mode.
import type { LevelLimits, OperationLimits, SignalLengths } from '../../../src/documents.js';

export interface Domain {
  signalLengths: Required<SignalLengths>;
  levels: Required<LevelLimits>;
  /** False where no `signalLengths` was given, so that any length is tried but none was promised. */
  promised: boolean;
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));
const leastCommonMultiple = (a: number, b: number): number => (a / greatestDivisor(a, b)) * b;

/** What all the limits allow. */
export function narrowest(all: readonly (OperationLimits | undefined)[]): Domain {
  const lengths = all.flatMap((limits) => limits?.signalLengths ?? []);
  const levels = all.flatMap((limits) => limits?.levels ?? []);
  return {
    signalLengths: {
      min: Math.max(1, ...lengths.map(({ min = 1 }) => min)),
      max: Math.min(...lengths.map(({ max = Infinity }) => max)),
      multipleOf: lengths.reduce((unit, { multipleOf = 1 }) => leastCommonMultiple(unit, multipleOf), 1),
      powerOfTwo: lengths.some(({ powerOfTwo }) => powerOfTwo),
    },
    levels: {
      max: Math.min(...levels.map(({ max = Infinity }) => max)),
      full: levels.some(({ full }) => full),
      divisible: levels.some(({ divisible }) => divisible),
      minCoarseLength: Math.max(0, ...levels.map(({ minCoarseLength = 0 }) => minCoarseLength)),
    },
    promised: lengths.length > 0,
  };
}

export const isPower = (length: number): boolean => (length & (length - 1)) === 0;

/** Whether a line of this length may be transformed to this depth. */
export function accepts(domain: Domain, length: number, levels: number, dilation: number): boolean {
  const { min, max, multipleOf, powerOfTwo } = domain.signalLengths;
  const { max: deepest, minCoarseLength, full, divisible } = domain.levels;
  if (length < min || length > max || length % multipleOf !== 0 || (powerOfTwo && !isPower(length)))
    return false;
  const coarse = length / dilation ** levels;
  return (
    levels <= deepest && coarse >= minCoarseLength && (full ? coarse === 1 : !divisible || coarse % 1 === 0)
  );
}

export interface Lengths {
  /** The least. Default 2, as libraries hang on one sample and only a law of its own may ask. */
  shortest?: number;
  /** They must be a multiple of the number of bands. */
  whole?: boolean;
}

/** The shortest length from `wanted` up that the domain takes at this depth, or else the longest. No level is left with one sample. */
export function nearestLength(
  domain: Domain,
  wanted: number,
  levels: number,
  dilation: number,
  { shortest = 2, whole }: Lengths = {},
): number | undefined {
  const { min, max, multipleOf, powerOfTwo } = domain.signalLengths;
  const { divisible, minCoarseLength, full } = domain.levels;
  const block = dilation ** levels;
  const least = Math.max(min, minCoarseLength * block, levels > 1 ? block / dilation + 1 : shortest);
  const from = Math.max(wanted, least);
  const unit = leastCommonMultiple(multipleOf, divisible ? block : whole ? dilation : 1);
  const near = powerOfTwo
    ? [2 ** Math.ceil(Math.log2(Math.max(from, unit))), 2 ** Math.floor(Math.log2(max))]
    : [unit * Math.ceil(from / unit), unit * Math.floor(max / unit)];
  const fits = (length: number) =>
    length >= least && length % unit === 0 && accepts(domain, length, levels, dilation);
  return (full ? [block] : near).find(fits);
}
