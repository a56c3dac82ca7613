// Lemma 3.1, in the paper's letters: D is the state matrix, and A the constant term.
import { add, adjoint, distance, maxNorm, multiply, subtract, timesAdjoint } from '../linalg/arithmetic.js';
import { fromBlocks, identity, type Matrix } from '../linalg/matrix.js';
import { unitarityError } from '../measures/unitarity.js';
import type { Residual } from '../verdict/residual.js';

export type Blocks = Record<'a' | 'b' | 'c' | 'd', Matrix>;

/** The blocks that (II.b) and (II.c) make of B and U. */
export function blocksFromProjection(b: Matrix, u: Matrix): Blocks {
  const d = subtract(identity(b.rows), b);
  return { a: timesAdjoint(d, u), b, c: timesAdjoint(b, u), d };
}

/** Each entry is an inner product of two rows of the block matrix, which have 2 x side entries that are each rounded. */
const residuals = (side: number, values: Record<string, number>): Residual[] =>
  Object.entries(values).map(([name, value]) => ({ name, value, size: 4 * side }));

export function firstConditions({ a, b, c, d }: Blocks): Residual[] {
  const u = adjoint(add(a, c));
  const whole = fromBlocks([
    [a, b],
    [c, d],
  ]);
  return residuals(a.rows, {
    'the unitarity of the block matrix': unitarityError(whole),
    'D C': maxNorm(multiply(d, c)),
    'B C - C': distance(multiply(b, c), c),
    'B - C U': distance(b, multiply(c, u)),
    'D - A U': distance(d, multiply(a, u)),
  });
}

/** Conditions (II) as printed, which do not say that U is unitary. */
export function printedSecondConditions({ a, b, c, d }: Blocks): Residual[] {
  const u = adjoint(add(a, c));
  return residuals(a.rows, {
    'B^2 - B': distance(multiply(b, b), b),
    'B* - B': distance(adjoint(b), b),
    'B + D - I': distance(add(b, d), identity(b.rows)),
    'C - B U*': distance(c, timesAdjoint(b, u)),
    'A - D U*': distance(a, timesAdjoint(d, u)),
  });
}

export const secondConditions = (blocks: Blocks): Residual[] => [
  ...printedSecondConditions(blocks),
  ...residuals(blocks.a.rows, { 'U* U - I': unitarityError(add(blocks.a, blocks.c)) }),
];
