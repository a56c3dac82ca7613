import { mansourParameters } from '../../generators/mansour.js';
import { tabulate } from '../../src/arrays.js';
import { maxNorm, timesAdjoint } from '../../src/linalg/arithmetic.js';
import { singularValues } from '../../src/linalg/decompositions.js';
import { build, fromBlocks, type Matrix } from '../../src/linalg/matrix.js';
import { equilibratedGamma } from '../../src/mansour/gamma.js';
import { holds } from '../../src/verdict/judge.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';

/** C_i of (22), and the transpose of B_i of (21): corners of Gamma, each i x 2i. */
export const corners = (gamma: readonly number[][], i: number): { c: Matrix; b: Matrix } => ({
  c: build(i, 2 * i, (row, column) => gamma[2 * row][column]),
  b: build(i, 2 * i, (row, column) => gamma[2 * row + 1][gamma.length - 2 * i + column]),
});

export const nullSpace = theorem({
  id: 'mansour.null-space',
  source: mansour('(21) and (22)'),
  statement: 'The columns of B_i are a basis of the null space of C_i.',
  generator: mansourParameters(),
  subject: { equilibratedGamma },
  async measure(parameters, { equilibratedGamma }) {
    const gamma = await equilibratedGamma(parameters);
    const pairs = tabulate(parameters.vector.length, (i) => corners(gamma, i + 1));
    // The rows for a smaller i are some of those for K, so they are independent if these are.
    const { b, c } = pairs[pairs.length - 1];
    const least = {
      name: 'the least singular value',
      value: Math.min(...singularValues(fromBlocks([[b], [c]]))),
    };
    return [
      ...pairs.map(({ b, c }) => ({
        name: `C_${c.rows} B_${c.rows}`,
        value: maxNorm(timesAdjoint(c, b)),
        size: c.columns,
      })),
      exactly('B_K and C_K are short of full rank', holds({ ...least, size: gamma.length }), false),
    ];
  },
});
