import { maxAbs, tabulate } from '../arrays.js';
import type { MatrixPolynomial } from '../banks/polyphase.js';
import { add, frobeniusNorm, maxNorm, multiply, transpose, adjoint } from '../linalg/arithmetic.js';
import { type Matrix, submatrix, zeros } from '../linalg/matrix.js';
import { firHankelEnergy } from '../measures/degree.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { stack } from './peel.js';
import { polished } from './polar.js';
import { factorPrecisely } from './precise.js';
import { peel } from './refine.js';

/** Multiplications in doubles: some seconds. A long product has extended precision to turn to first. */
const BUDGET = { short: 4e9, long: 1e9 };

/** The multiplications of Jacobi's sweeps in one division, over the cube of the side. */
const PEELING_COST = 200;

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
  const smallest = Math.min(...[core[0], core[core.length - 1]].map(frobeniusNorm));
  const bases = factorPrecisely(core, isComplex, ROUNDOFF.float64 * smallest);
  const constant = constantOf(column);
  yield [...bases, ...tabulate(delay, () => constant)];
}

/**
 * A product computed in floating point has small end coefficients that are accurate to their own size. Division j
 * trusts its last coefficient to the size of the last j + 1 + `slack` given ones.
 */
function relativeWeights(polynomial: MatrixPolynomial, slack: number): number[] {
  const sizes = polynomial.map(frobeniusNorm).reverse();
  return sizes.map((_, j) => 1 / Math.min(1, maxAbs(sizes.slice(0, j + 1 + slack)) || 1));
}

interface Tactic {
  /** Infinity trusts all coefficients alike. */
  slack: number;
  caution: number;
}

/** Refinement is a local search, so where one of these stalls another often does not. */
const TACTICS: Tactic[] = [3, 1, 10, 0.3, 100].flatMap((caution) =>
  [0, Infinity, 1].map((slack) => ({ slack, caution })),
);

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
  // Projections of any rank come first, since they need only as many factors as the polynomial's degree.
  const plans = [
    ...(degree >= polynomial.length || (!isSquare && width > 1)
      ? [{ rankOne: false, given: polynomial }]
      : []),
    ...(isSquare || width === 1 ? [{ rankOne: true, given: padded }] : []),
  ];
  const allowed = degree > SHORT ? BUDGET.long : BUDGET.short;
  let left = allowed;

  /** Peels from the left and from the right. No one attempt may spend more than a third of what is left. */
  function* inDoubles({ slack, caution }: Tactic, choices = plans, share = 1 / 3): Generator<Matrix[]> {
    for (const { rankOne, given } of choices) {
      const weights = slack === Infinity ? [] : relativeWeights(given, slack);
      for (const transposed of isSquare && share > 0 ? [false, true] : [false]) {
        const budget = { left: share * left };
        left -= budget.left;
        const stacked = stack(transposed ? given.map(transpose) : given);
        const bases = peel({ stacked, width, isComplex, rankOne, weights, tolerance, caution, budget });
        // Peeling itself is counted too, so that a large input is not peeled once for every tactic.
        left += budget.left - given.length * (PEELING_COST * side ** 3 + 4 * side * stacked.re.length);
        yield transposed ? transposedBack(polynomial, bases) : bases;
      }
    }
  }

  function* inExtendedPrecision(): Generator<Matrix[]> {
    if (isSquare) {
      for (const bases of precisely(padded.map(transpose), isComplex))
        yield transposedBack(polynomial, bases);
    }
    if (isSquare || width === 1) yield* precisely(padded, isComplex);
  }

  yield* inDoubles(TACTICS[0], plans.slice(0, 1), 0);
  const early = degree > SHORT ? 0 : 2;
  for (const [turn, tactic] of TACTICS.entries()) {
    if (turn === early && degree < polynomial.length) yield* inExtendedPrecision();
    if (left > allowed / 5) yield* inDoubles(tactic);
  }
}
