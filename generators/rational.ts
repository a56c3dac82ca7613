// Rational banks and realizations that are not built from elementary factors.
import * as fc from 'fast-check';
import { tabulate } from '../src/arrays.js';
import type { RationalBank, RealizationDocument, Rows, Scalar } from '../src/documents.js';
import { multiply } from '../src/linalg/arithmetic.js';
import { scalar } from '../src/linalg/complex.js';
import { build, submatrix } from '../src/linalg/matrix.js';
import { fromRealizationDocument, realizationDocument } from '../src/realizations/realization.js';
import { spectralRadius } from '../src/realizations/resolvent.js';
import { bounds, type Range } from './options.js';
import { reals } from './real.js';
import { unitaryFrom, unitarySeed } from './unitary.js';

const LARGEST_SIDE = 4;

/** A matrix cut from numbers drawn for the largest side, with entries of modulus below 1.5 `scale`. */
export const rowsFrom = (parts: readonly number[], rows: number, columns: number, scale = 1): Rows =>
  tabulate(rows, (i) =>
    tabulate(columns, (j): Scalar => {
      const at = 2 * (i * Math.floor(Math.sqrt(parts.length / 2)) + j);
      return scalar(scale * parts[at], scale * parts[at + 1]);
    }),
  );

/** The numbers from which `rowsFrom` makes a matrix with at most `side` rows and columns. */
export const rowsSeed = (side: number): fc.Arbitrary<number[]> => reals(2 * side * side);

/**
 * Square rational banks of one dilation, with complex taps and no unitarity. Each filter has two poles of its own
 * and stays below 4 on the circle, where its denominator stays above 0.4.
 */
export function rationalBanks(count: number, options: { bands?: Range } = {}): fc.Arbitrary<RationalBank[]> {
  const sides = { min: 2, max: LARGEST_SIDE };
  const seed = fc.tuple(rowsSeed(2 * LARGEST_SIDE), rowsSeed(LARGEST_SIDE));
  return fc
    .tuple(fc.integer(bounds('bands', options.bands, sides, sides)), ...tabulate(count, () => seed))
    .map(([dilation, ...seeds]) =>
      seeds.map(([above, below]) => ({
        dilation,
        analysis: rowsFrom(above, dilation, 2 * dilation, 0.5 / dilation),
        denominators: rowsFrom(below, dilation, 2, 0.2).map((rest) => [1, ...rest]),
      })),
    );
}

/** Stable realizations with up to 4 states, inputs and outputs, where each feeds the one before it. */
export function stableChain(count: number): fc.Arbitrary<RealizationDocument[]> {
  const side = fc.integer({ min: 1, max: LARGEST_SIDE });
  const link = fc.record({
    states: fc.integer({ min: 0, max: LARGEST_SIDE }),
    inputs: side,
    triangular: fc.boolean(),
    parts: fc.array(rowsSeed(LARGEST_SIDE), { minLength: 4, maxLength: 4 }),
  });
  return fc.tuple(side, ...tabulate(count, () => link)).map(([first, ...links]) =>
    links.map(({ states, inputs, triangular, parts: [a, b, c, d] }, k) => {
      const outputs = k === 0 ? first : links[k - 1].inputs;
      return {
        // The norm is below 0.71.
        stateMatrix: rowsFrom(a, states, states, 0.5 / states).map((row, i) =>
          triangular ? row.fill(0, 0, i) : row,
        ),
        inputMatrix: rowsFrom(b, states, inputs),
        outputMatrix: rowsFrom(c, outputs, states),
        feedthrough: rowsFrom(d, outputs, inputs),
      };
    }),
  );
}

/**
 * Stable realizations with a unitary system matrix, which makes them lossless and minimal: a pure delay, turned by
 * reflections. They have 2 to 4 inputs, up to 6 states, and poles of modulus below 0.9999.
 */
export const losslessRealizations = (): fc.Arbitrary<RealizationDocument> =>
  fc
    .tuple(
      fc.integer({ min: 2, max: LARGEST_SIDE }),
      fc.integer({ min: 0, max: 6 }),
      unitarySeed(LARGEST_SIDE + 6),
      fc.boolean(),
    )
    .map(([ports, states, seed, isComplex]) => {
      const side = ports + states;
      const delay = build(side, side, (i, j) => Number(j === (i + ports) % side));
      const system = multiply(unitaryFrom(seed, side, isComplex), delay);
      return realizationDocument({
        stateMatrix: submatrix(system, 0, 0, states, states),
        inputMatrix: submatrix(system, 0, states, states, ports),
        outputMatrix: submatrix(system, states, 0, ports, states),
        feedthrough: submatrix(system, states, states, ports, ports),
      });
    })
    .filter((document) => spectralRadius(fromRealizationDocument(document)) < 0.9999);
