// The cascade for complex and matrix taps: Phi(t) = bands x sum C(n) Phi(bands t - n), on means over cells as in
// src/functions/cascade.ts. A function is a matrix with a row for each component and a column for each cell.
import { maxAbs, maxDifference, tabulate } from '../../../src/arrays.js';
import { WavecheckError } from '../../../src/errors.js';
import { add, multiply, scale } from '../../../src/linalg/arithmetic.js';
import { modulus, over } from '../../../src/linalg/complex.js';
import { eigenvalues } from '../../../src/linalg/eigenvalues.js';
import { build, entry, identity, type Matrix, zeros } from '../../../src/linalg/matrix.js';

const CELLS = 400;
const MOST_SWEEPS = 200;
/** Far finer than a plot shows. */
const SETTLED = 1e-5;

/** The sum over n of mask(n) times f moved by n x density cells, with every `merged` cells added up. */
function spread(mask: readonly Matrix[], f: Matrix, density: number, cells: number, merged = 1): Matrix {
  const result = zeros(f.rows, cells);
  mask.forEach((tap, n) => {
    const term = multiply(tap, f);
    for (let row = 0; row < f.rows; row++) {
      for (let m = 0; m < Math.min(f.columns, cells * merged - n * density); m++) {
        const to = row * cells + Math.floor((m + n * density) / merged);
        result.re[to] += term.re[row * f.columns + m];
        result.im[to] += term.im[row * f.columns + m];
      }
    }
  });
  return result;
}

function fixedPoint(start: Matrix, step: (value: Matrix) => Matrix): Matrix {
  for (let sweep = 0, value = start; sweep < MOST_SWEEPS; sweep++) {
    const next = step(value);
    const change = maxDifference(next.re, value.re) + maxDifference(next.im, value.im);
    if (change < SETTLED * (maxAbs(next.re) + maxAbs(next.im))) return next;
    value = next;
  }
  throw new WavecheckError('The cascade diverges, so there is no scaling function to sample.');
}

/** The scaling function, with an integral of length 1, and then the wavelets. */
export function vectorCascade(
  filters: readonly Matrix[][],
  bands: number,
): { step: number; functions: Matrix[] } {
  const total = filters[0].reduce((sum, tap) => add(sum, tap));
  const side = total.rows;
  const spectrum = eigenvalues(total);
  const [gain] = spectrum
    .filter((value) => modulus(value) > 0.99 * modulus(spectrum[0]))
    .sort((a, b) => b.re - a.re);
  if (!gain || modulus(gain) < 0.01 * maxAbs(filters[0].flatMap(({ re, im }) => [maxAbs(re), maxAbs(im)]))) {
    throw new WavecheckError('The low-pass sums to zero, so it has no scaling function.');
  }
  // Averaging with the identity damps every other eigenvalue of the same modulus.
  const damped = scale(add(scale(total, over(1, gain)), identity(side)), 0.5);
  const integral = fixedPoint(
    build(side, 1, (i) => 1 / Math.sqrt(i + 1)),
    (vector) => multiply(damped, vector),
  );
  const length = Math.hypot(...integral.re, ...integral.im);

  const masks = filters.map((taps) => taps.map((tap) => scale(tap, over(bands, gain))));
  const width = Math.max(1, Math.ceil((masks[0].length - 1) / (bands - 1)));
  const span = Math.max(width, ...masks.map((mask) => Math.ceil((width + mask.length - 1) / bands)));
  let means = fixedPoint(
    build(side, width, (i) => over(entry(integral, i, 0), length * width)),
    (last) => scale(spread(masks[0], last, 1, width, bands), 1 / bands),
  );
  let density = 1;
  for (; span * density * bands < CELLS; density *= bands)
    means = spread(masks[0], means, density, width * density * bands);
  const functions = tabulate(masks.length, (i) => spread(masks[i], means, density, span * density * bands));
  return { step: 1 / (density * bands), functions };
}
