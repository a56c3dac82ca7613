import { tabulate } from '../arrays.js';
import type { MatrixPolynomial } from '../banks/polyphase.js';
import { add, frobeniusNorm, maxNorm, multiply, transpose, adjoint } from '../linalg/arithmetic.js';
import { type Matrix, submatrix, zeros } from '../linalg/matrix.js';
import { firHankelEnergy } from '../measures/degree.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { stack } from './peel.js';
import { polished } from './polar.js';
import { factorPrecisely, preciseCost } from './precise.js';
import { peel } from './refine.js';

/** Multiplications in doubles, and in one linearization in extended precision: a few seconds of each. */
const REFINEMENT_BUDGET = 2e9;
const PRECISE_BUDGET = 2e6;

/** Up to this many factors, refinement in doubles is quicker than extended precision and seldom fails. */
const SHORT = 12;

/** Every factor is the identity at x = 1, so the constant is F(1). */
export const constantOf = (polynomial: MatrixPolynomial): Matrix => polished(polynomial.reduce(add));

/** Turns the factors of the transpose into those of the polynomial: (V U)^T = (U^T V^T conj(U)) U^T. */
const transposedBack = (polynomial: MatrixPolynomial, bases: Matrix[]): Matrix[] => {
  const constant = constantOf(polynomial);
  return bases.toReversed().map((basis) => multiply(constant, transpose(adjoint(basis))));
};

/** The first column, which shares the factors of the whole when their number is its degree. */
function* precisely(polynomial: MatrixPolynomial, isComplex: boolean): Generator<Matrix[]> {
  const column = polynomial.map((coefficient) => submatrix(coefficient, 0, 0, coefficient.rows, 1));
  const isPresent = (coefficient: Matrix): boolean => maxNorm(coefficient) > 0;
  const delay = column.findIndex(isPresent);
  const core = column.slice(delay, column.findLastIndex(isPresent) + 1);
  if (preciseCost(core, isComplex) > PRECISE_BUDGET) return;
  const smallest = Math.min(...[core[0], core[core.length - 1]].map(frobeniusNorm));
  const bases = factorPrecisely(core, isComplex, ROUNDOFF.float64 * smallest);
  const constant = constantOf(column);
  yield [...bases, ...tabulate(delay, () => constant)];
}

/**
 * Candidates for the bases of the projections, cheapest first. `noise` is how far the polynomial is from
 * paraunitary; no attempt tries to do better.
 */
export function* attempts(polynomial: MatrixPolynomial, noise: number): Generator<Matrix[]> {
  const { rows: side, columns: width } = polynomial[0];
  const isComplex = polynomial.some(({ im }) => im.some((value) => value !== 0));
  const isSquare = side === width;
  const degree = isSquare ? Math.round(firHankelEnergy(polynomial)) : polynomial.length - 1;
  const padded = tabulate(degree + 1, (n) => polynomial[n] ?? zeros(side, width));
  const tolerance = 2 * Math.sqrt(width * (degree + 1)) * Math.max(noise, 2 * ROUNDOFF.float64);

  function* inDoubles(caution: number, budget: { left: number }): Generator<Matrix[]> {
    // Projections of any rank come first, since they need only as many factors as the polynomial's degree.
    const plans = [
      ...(degree >= polynomial.length || (!isSquare && width > 1)
        ? [{ rankOne: false, given: polynomial }]
        : []),
      ...(isSquare || width === 1 ? [{ rankOne: true, given: padded }] : []),
    ];
    for (const { rankOne, given } of plans) {
      const settings = { width, isComplex, rankOne, tolerance, caution, budget };
      yield peel({ ...settings, stacked: stack(given) });
      if (isSquare && budget.left > 0)
        yield transposedBack(polynomial, peel({ ...settings, stacked: stack(given.map(transpose)) }));
    }
  }

  function* inExtendedPrecision(): Generator<Matrix[]> {
    if (width > 1 && !isSquare) return;
    if (isSquare) {
      for (const bases of precisely(padded.map(transpose), isComplex))
        yield transposedBack(polynomial, bases);
    }
    yield* precisely(padded, isComplex);
  }

  const budget = { left: REFINEMENT_BUDGET };
  if (degree > SHORT) {
    yield* inDoubles(0, { left: 0 });
    yield* inExtendedPrecision();
  }
  yield* inDoubles(10, budget);
  if (degree <= SHORT) yield* inExtendedPrecision();
  for (const caution of [1, 100, 3, 1000, 30]) yield* inDoubles(caution, budget);
}
