// The classes of cases. docs/transform-laws.md says how they are combined.
import type * as fc from 'fast-check';
import { tabulate } from '../../../src/arrays.js';
import type { Bank, LawCase, Signal, SignalClass, WaveletArgument } from '../../../src/documents.js';
import { type BoundaryMode, MODES, type NumberTypeName, PRECISIONS } from '../../../src/transforms/index.js';
import { sizeOf } from '../../../src/transforms/tensor.js';
import type { Call } from '../calls/call.js';
import { hasMode, type Transform } from '../calls/declared.js';
import { isPower } from '../calls/domain.js';
import type { Filters } from '../tolerance.js';

/** What the choice of cases may know of a wavelet. */
export interface Known extends Filters {
  wavelet?: WaveletArgument;
  dilation: number;
  transforms: readonly Transform[];
  /** Banks to draw in its place. */
  banks?: fc.Arbitrary<Bank>;
  /** Its table must not excuse a round trip. */
  exact?: boolean;
}

export interface Setting {
  wavelets: readonly Known[];
  /** Arrays of any size, and not only those whose size is near that of the filter. */
  large: boolean;
  /** 0: only the classes that a law wants of every wavelet. 1: each class. 2: each pair of classes. */
  strength: 0 | 1 | 2;
  /** At strength 0 the wavelets take turns at the listed transforms. Any whole number from 0 on picks one. */
  turn?: number;
  /** A factor on the budget of work. */
  effort: number;
  packed?: boolean;
}

export function knownIn({ wavelets }: Setting, { wavelet, transform }: LawCase): Known {
  const isNamed = (known: Known) =>
    known.wavelet === wavelet && (wavelet || known.transforms[0]?.name === transform);
  const isIt = (known: Known) =>
    typeof wavelet === 'object' ? known.dilation === wavelet.dilation : isNamed(known);
  return wavelets.find(isIt) ?? wavelets[0];
}

export const FORMS = {
  odd: (length: number, dilation: number) => length % dilation !== 0,
  even: (length: number, dilation: number) => length % dilation === 0,
  'a power of two': isPower,
  'one less': (length: number) => isPower(length + 1),
  'one more': (length: number) => isPower(length - 1),
};

export const pick = <T>(random: fc.Random, values: readonly T[]): T =>
  values[random.nextInt(0, values.length - 1)];

/** The class, and the scale for floating point and for a range of integers. A scale past that range gives its extremes. */
type Recipe = (random: fc.Random, call: Call) => [SignalClass, scale: number | undefined, ofRange: number];

const PATTERNS = ['alternating', 'ramp', 'step', 'wide-range'] as const;

const SIGNALS = {
  noise: () => ['noise', 1, 1],
  'whole numbers': () => ['integers', 1, 0],
  tiny: (_, { precision }) => ['noise', PRECISIONS[precision].extremes?.[0], 0],
  huge: (_, { precision }) => ['noise', PRECISIONS[precision].extremes?.[1], 1e6],
  zero: () => ['zero', 1, 1],
  impulse: (random) => ['impulse', 1, pick(random, [2, -2])],
  bursts: () => ['bursts', 1, 1],
  smooth: (random) => [pick(random, ['constant', 'polynomial'] as const), 1, pick(random, [2, -2])],
  pattern: (random) => [pick(random, PATTERNS), 1, pick(random, [2, -2])],
} satisfies Record<string, Recipe>;

/** Undefined where the precision has no room for the class. */
export function drawSignal(kind: keyof typeof SIGNALS, call: Call, random: fc.Random): Signal | undefined {
  const [name, floating, share] = (SIGNALS[kind] as Recipe)(random, call);
  const [{ integers }, length] = [call.transform, sizeOf(call.shape)];
  const scale = integers
    ? share * Math.max(integers.max, -integers.min) || (name === 'noise' ? 4 : 1)
    : floating;
  const any = random.nextInt(0, 99_999);
  const variant =
    name === 'impulse' ? pick(random, [0, length - 1, any]) : name === 'polynomial' ? any % 4 : any;
  return scale === undefined ? undefined : { class: name, length, variant, ...(scale !== 1 && { scale }) };
}

export type Range = readonly [least: number, most: number];

export interface Classes {
  wavelet: readonly Known[];
  transform: readonly string[];
  mode: readonly BoundaryMode[];
  depth: readonly number[];
  /** Of the longest transformed side. */
  size: readonly Range[];
  form: readonly (keyof typeof FORMS)[];
  /** 0 stands for the fewest that a transform takes. */
  dimensions: readonly number[];
  /** Another axis before the transformed ones, one after them, any axes in any order, or a long one on either side. */
  placing: readonly ('alone' | 'batched' | 'interleaved' | 'shuffled' | 'many before' | 'many after')[];
  aspect: readonly ('square' | 'tall' | 'wide')[];
  /** Undefined stands for a transform's first. */
  precision: readonly (NumberTypeName | undefined)[];
  layout: readonly Call['layout'][];
  oddOrigin: readonly boolean[];
  factor: readonly ('none' | 'plain' | 'tiny' | 'huge')[];
  signal: readonly (keyof typeof SIGNALS)[];
}

export const [LONGEST_POWER, WIDEST_POWER] = [17, 9];

/** From each power of two to the next, and then the last one itself. */
export const octaves = (first: number, last: number): Range[] =>
  tabulate(last - first + 1, (k) => [2 ** (first + k), Math.min(2 ** (first + k + 1) - 1, 2 ** last)]);

/** Far shorter than the filter, shorter, about as long, longer, and well past it. */
function sizesNear(taps: number): Range[] {
  const cuts = [2, 4, taps - 2, taps + 2, 2 * taps + 4, 4 * taps + 40].filter((cut, i) => i < 2 || cut > 4);
  return cuts.slice(1).map((cut, i) => [cuts[i], cut - 1]);
}

/** Every class that one of the transforms has, in its first precision. */
export function classesOf({ wavelets, large, strength }: Setting, transforms: readonly Transform[]): Classes {
  const all = <T>(of: (transform: Transform) => readonly T[]): T[] => [...new Set(transforms.flatMap(of))];
  const dimensions = all((transform) => transform.dimensions.filter((count) => count <= 3));
  const longest = dimensions.includes(1) ? LONGEST_POWER : WIDEST_POWER;
  const placings = ['alone', 'batched', 'interleaved', 'shuffled'] as const;
  return {
    wavelet: wavelets,
    transform: all(({ name }) => [name]),
    mode: MODES.filter((mode) => transforms.some((transform) => hasMode(transform, mode))),
    // With one case for a transform, a depth that shows the faults of the first level and of a later one.
    depth: strength === 0 ? [2, 3] : tabulate(large ? LONGEST_POWER : 2 + 2 * strength, (k) => k + 1),
    size: large ? octaves(4, longest) : sizesNear(Math.max(...wavelets.map(({ taps }) => taps))),
    form: Object.keys(FORMS) as Classes['form'],
    dimensions,
    placing: all(({ extraAxes }) => (extraAxes ? placings : ['alone'])),
    aspect: dimensions.some((count) => count > 1) ? ['square', 'tall', 'wide'] : ['square'],
    precision: [undefined],
    layout: [undefined],
    oddOrigin: all(({ origins }) => (origins ? [false, true] : [false])),
    factor: ['none'],
    signal: Object.keys(SIGNALS) as Classes['signal'],
  };
}
