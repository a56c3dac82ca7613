import { maxAbs, tabulate } from '../arrays.js';
import { distance, maxNorm } from '../linalg/arithmetic.js';
import type { MatrixPolynomial } from './polyphase.js';

/** The largest difference between two coefficients. The shorter polynomial continues with zeros. */
export const polynomialDistance = (a: MatrixPolynomial, b: MatrixPolynomial): number =>
  maxAbs(
    tabulate(Math.max(a.length, b.length), (n) =>
      a[n] && b[n] ? distance(a[n], b[n]) : maxNorm(a[n] ?? b[n]),
    ),
  );
