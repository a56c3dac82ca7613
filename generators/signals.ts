import * as fc from 'fast-check';
import { maxAbs, tabulate } from '../src/arrays.js';
import type { Precision, Signal, SignalClass, SignalRecipe } from '../src/documents.js';
import { PRECISIONS } from '../src/transforms/precisions.js';
import { resized, samplesOf, SIGNAL_CLASSES } from '../src/transforms/samples.js';
import { bounds, classFrom, type Range } from './options.js';
import { type Pass, shrunkInPasses } from './passes.js';
import { rounder } from './real.js';

export const LONGEST_SIGNAL = 2 ** 22;

/** A signal of up to this many samples shrinks to a list of them. A longer one stays a recipe. */
const LONGEST_LIST = 32;

const HIGHEST_DEGREE = 7;

export interface SignalOptions {
  /** Default 1 to 64. */
  length?: Range;
  /** Default: all. */
  classes?: readonly SignalClass[];
  /** What tiny and huge values must fit. Default `float64`. */
  precision?: Precision;
}

/** Lengths below this one: the first few, those at and beside a power of two, and then ever closer ones. */
export function shorterLengths(length: number): number[] {
  const powers = tabulate(Math.ceil(Math.log2(length)), (k) => 2 ** k);
  const all = [
    3,
    6,
    ...powers.flatMap((power) => [power, power + 1, length - power]),
    length >> 1,
    (length >> 1) - 1,
  ];
  return [...new Set(all)].filter((shorter) => shorter >= 1 && shorter < length).sort((a, b) => a - b);
}

function plainer(signal: Signal): Signal[] {
  const { length } = signal;
  const recipes: SignalRecipe[] = [
    { class: 'zero', length },
    { class: 'constant', length },
    ...[0, length - 1, length >> 1].map((variant) => ({ class: 'impulse' as const, length, variant })),
    { class: 'ramp', length },
  ];
  const size = Number(maxAbs(samplesOf(signal)).toPrecision(1));
  const scaled = recipes.slice(1, 3).map((recipe) => ({ ...recipe, scale: size }));
  return [...recipes, ...scaled].map((recipe) => (length <= LONGEST_LIST ? samplesOf(recipe) : recipe));
}

function rounded(signal: Signal): Signal[] {
  if (signal.length > LONGEST_LIST) return [];
  const samples = samplesOf(signal);
  return [...[1, 3].map((digits) => samples.map((value) => Number(value.toPrecision(digits)))), samples];
}

function rounderAt(signal: Signal, time: number): Signal[] {
  if (!Array.isArray(signal) || time >= signal.length) return [];
  const values = rounder(signal[time]).filter((value) => Math.abs(value) !== 0.5);
  return values.slice(0, 4).map((value) => signal.with(time, value));
}

/** The passes that keep the length: first to a plain pattern, and then to round numbers. */
export const PATTERN_PASS: Pass<Signal> = { candidates: plainer };
export const ROUNDING_PASSES: readonly Pass<Signal>[] = [
  { candidates: rounded },
  ...tabulate(LONGEST_LIST, (time) => ({ candidates: (signal: Signal) => rounderAt(signal, time) })),
];

/** Signals of every class, one in four of them tiny or huge. `samplesOf` gives the samples. */
export function signals(options: SignalOptions = {}): fc.Arbitrary<Signal> {
  const lengths = bounds('length', options.length, { min: 1, max: 64 }, { min: 1, max: LONGEST_SIGNAL });
  const recipes = fc
    .tuple(
      classFrom(SIGNAL_CLASSES, options.classes),
      fc.integer(lengths),
      fc.nat(9999),
      fc.constantFrom(1, 1, 1, 1, -1, 1000, ...(PRECISIONS[options.precision ?? 'float64'].extremes ?? [])),
    )
    .map(([name, length, variant, scale]): Signal => ({
      class: name,
      length,
      variant: name === 'polynomial' ? variant % (HIGHEST_DEGREE + 1) : variant,
      ...(scale !== 1 && { scale }),
    }));
  const shorter: Pass<Signal> = {
    candidates: (signal) =>
      shorterLengths(signal.length)
        .filter((length) => length >= lengths.min)
        .map((length) => resized(signal, length)),
    repeats: true,
  };
  return shrunkInPasses(recipes, [shorter, PATTERN_PASS, shorter, ...ROUNDING_PASSES]);
}
