// Filters with vanishing moments, symmetry or balancing. They have measure zero among those that a factorization draws.
import type * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';
import type { Bank, MatrixBank } from '../src/documents.js';
import { ParameterError } from '../src/errors.js';
import { biorthogonalFamily, type BiorthogonalSize } from '../src/families/biorthogonal.js';
import { linearPhaseFamily } from '../src/families/linear-phase.js';
import { multiwaveletFamily, type MultiwaveletSize } from '../src/families/multiwavelets.js';
import { requireUnitarySize, unitaryFamily, type UnitarySize } from '../src/families/unitary.js';
import { LIMITS } from '../src/limits.js';
import { remember } from '../src/remember.js';
import { membersOf } from './members.js';
import { type Bounds, bounds, type Range } from './options.js';

export interface UnitaryGeneratorOptions {
  /** Default 2. */
  bands?: number;
  /** The length. Default: from the least, which is bands x order, to twice that. */
  taps?: Range;
  /** The least number of sum rules. Default 1. */
  order?: Range;
  /** The filter is its own reverse. With two bands that leaves only Haar's, stretched or not. Default false. */
  symmetric?: boolean;
}

export type BiorthogonalGeneratorOptions = BiorthogonalSize;
export type MultiwaveletGeneratorOptions = MultiwaveletSize;

/** A `chain` asks for its family at every draw. */
const KEPT = 256;
const unitary = remember(KEPT, unitaryFamily);
const linearPhase = remember(KEPT, linearPhaseFamily);
const biorthogonal = remember(KEPT, biorthogonalFamily);
const multiwavelets = remember(KEPT, multiwaveletFamily);

/** A misspelt option would silently draw from a larger family, and so give false counterexamples. */
function requireOptions(options: object | undefined, names: readonly string[]): void {
  const unknown = Object.keys(options ?? {}).find((name) => !names.includes(name));
  if (unknown) throw new ParameterError(unknown, `is no option here. The options are ${names.join(', ')}.`);
}

const span = ({ min, max }: Bounds): number[] => tabulate(max - min + 1, (k) => min + k);

/** The sizes within the ranges that have filters, shortest first. */
function sizesOf(options: UnitaryGeneratorOptions): UnitarySize[] {
  const { bands = 2 } = options;
  const allowed = { min: 1, max: LIMITS.taps };
  const order = bounds('order', options.order, { min: 1, max: 1 }, allowed);
  const least = bands * order.min;
  requireUnitarySize({ bands, taps: least, order: order.min });
  const taps = bounds('taps', options.taps, { min: least, max: 2 * bands * order.max }, allowed);
  requireUnitarySize({ bands, taps: taps.max, order: order.min });
  return span(taps)
    .flatMap((length) => span(order).map((rules) => ({ bands, taps: length, order: rules })))
    .filter((size) => size.taps >= bands * size.order);
}

/** The sizes whose length fits. If none does, the family is left to refuse them. */
function fitting(sizes: UnitarySize[], fits: (size: UnitarySize) => boolean): UnitarySize[] {
  return sizes.some(fits) ? sizes.filter(fits) : sizes;
}

/** Past this order a draw is slow. */
const HIGHEST_DEGENERATE = 10;

/** The filters of the next order and of the highest, and the stretched ones, which give tight frames only. */
const degenerateParts = remember(KEPT, (size: UnitarySize, symmetric: boolean) => {
  const { bands, taps, order } = size;
  const highest = Math.min(HIGHEST_DEGENERATE, Math.floor(taps / bands));
  const orders = [...new Set([order + 1, highest])].filter((higher) => higher > order && higher <= highest);
  const stretches = [2, 3, 5].filter(
    (stretch) => bands % stretch !== 0 && (bands * order - 1) * stretch < taps,
  );
  return [
    ...orders.map((higher) => unitary({ ...size, order: higher }, { symmetric })),
    ...stretches.map((stretch) => unitary(size, { symmetric, stretch })),
  ];
});

/** The taps of a real unitary scaling filter with at least `order` sum rules, in any phase. They sum to sqrt bands. */
export function unitaryFilters(options: UnitaryGeneratorOptions = {}): fc.Arbitrary<number[]> {
  requireOptions(options, ['bands', 'taps', 'order', 'symmetric']);
  const { symmetric = false } = options;
  const sizes = fitting(sizesOf(options), ({ bands, taps }) => !symmetric || (taps - bands) % 2 === 0);
  return membersOf(
    sizes.map((size) => ({
      family: unitary(size, { symmetric }),
      degenerate: () => degenerateParts(size, symmetric),
    })),
  );
}

/** A unitary bank whose filters are symmetric and antisymmetric in turn. `bands` is even, by default 4, and divides `taps`. */
export function linearPhaseBanks(
  options: Omit<UnitaryGeneratorOptions, 'symmetric'> = {},
): fc.Arbitrary<Bank> {
  requireOptions(options, ['bands', 'taps', 'order']);
  const sizes = fitting(sizesOf({ bands: 4, ...options }), ({ bands, taps }) => taps % bands === 0);
  return membersOf(sizes.map((size) => ({ family: linearPhase(size) })));
}

/** A two-band biorthogonal bank. Both low-pass filters sum to sqrt 2. */
export function biorthogonalBanks(options: BiorthogonalGeneratorOptions): fc.Arbitrary<Bank> {
  requireOptions(options, ['taps', 'order', 'symmetric']);
  return membersOf([{ family: biorthogonal({ ...options }) }]);
}

/** A unitary bank with real matrix taps. The options are conditions on its low-pass, and the wavelets complete that. */
export function multiwaveletBanks(options: MultiwaveletGeneratorOptions): fc.Arbitrary<MatrixBank> {
  requireOptions(options, ['bands', 'multiplicity', 'taps', 'order', 'balanced', 'symmetry']);
  return membersOf([{ family: multiwavelets({ ...options }) }]);
}
