// Roots of a polynomial whose coefficients span many orders of magnitude, as the taps of a long filter do.
// The eigenvalues of a companion matrix are accurate relative to the largest coefficient. Aberth's iteration stops
// each root where the value is within the rounding of every term, and a sweep costs only the square of the degree.
import { tabulate } from '../arrays.js';
import type { Complex, Scalar } from '../documents.js';
import { WavecheckError } from '../errors.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { complex, imaginary, minus, modulus, over, polar, real, times } from './complex.js';

const MOST_SWEEPS = 300;

/** Each edge of the upper hull of the points (k, log |c_k|) tells the modulus of as many roots as it is wide. */
function estimates(sizes: readonly number[], turn: number): Complex[] {
  const logs = sizes.map(Math.log);
  const slope = (from: number, to: number) => (logs[to] - logs[from]) / (to - from);
  const hull: number[] = [];
  for (let k = 0; k < sizes.length; k++) {
    if (sizes[k] === 0) continue;
    while (
      hull.length > 1 &&
      slope(hull[hull.length - 2], hull[hull.length - 1]) <= slope(hull[hull.length - 1], k)
    )
      hull.pop();
    hull.push(k);
  }
  // The turn keeps the estimates off the real axis, which the iteration could never leave.
  return hull.slice(1).flatMap((to, edge) => {
    const from = hull[edge];
    return tabulate(to - from, (k) =>
      polar(Math.exp(slope(from, to)), (2 * Math.PI * k) / (to - from) + turn + 2.4 * edge),
    );
  });
}

/** p' / p at z, and how many times p is its own rounding. Outside the unit circle it goes by 1 / z, free of overflow. */
function logarithmicSlope(
  coefficients: readonly Scalar[],
  sizes: readonly number[],
  z: Complex,
): { slope: Complex; clearance: number } {
  const degree = sizes.length - 1;
  const outside = modulus(z) > 1;
  const x = outside ? over(1, z) : z;
  const radius = modulus(x);
  let [re, im, slopeRe, slopeIm, bound] = [0, 0, 0, 0, 0];
  for (let step = 0; step <= degree; step++) {
    const k = outside ? degree - step : step;
    const nextSlope = slopeRe * x.re - slopeIm * x.im + re;
    slopeIm = slopeRe * x.im + slopeIm * x.re + im;
    slopeRe = nextSlope;
    const next = re * x.re - im * x.im + real(coefficients[k]);
    im = re * x.im + im * x.re + imaginary(coefficients[k]);
    re = next;
    bound = bound * radius + sizes[k] + 2 * (Math.abs(re) + Math.abs(im));
  }

  const value = re === 0 && im === 0 ? complex(ROUNDOFF.float64 * bound) : complex(re, im);
  const ratio = over(complex(slopeRe, slopeIm), value);
  return {
    slope: outside ? times(x, minus(degree, times(x, ratio))) : ratio,
    clearance: modulus(value) / (2 * ROUNDOFF.float64 * bound),
  };
}

/** The sum of 1 / (z - w) over the other roots w. */
function repulsion(roots: readonly Complex[], z: Complex): Complex {
  let [re, im] = [0, 0];
  for (const other of roots) {
    if (other === z) continue;
    const squared = (z.re - other.re) ** 2 + (z.im - other.im) ** 2;
    re += (z.re - other.re) / squared;
    im -= (z.im - other.im) / squared;
  }
  return complex(re, im);
}

/** A root that rounding can move by this share of its modulus belongs to a cluster. */
const BLURRED = 1e-4;

function search(
  coefficients: readonly Scalar[],
  turn: number,
): { roots: Complex[]; blurred: number } | undefined {
  const sizes = coefficients.map(modulus);
  const roots = estimates(sizes, turn);
  const moving = new Set(roots.keys());
  let blurred = 0;
  for (let sweep = 0; sweep < MOST_SWEEPS && moving.size > 0; sweep++) {
    for (const i of moving) {
      const { slope, clearance } = logarithmicSlope(coefficients, sizes, roots[i]);
      if (Number.isNaN(clearance)) return undefined;
      if (clearance > 1) {
        roots[i] = minus(roots[i], over(1, minus(slope, repulsion(roots, roots[i]))));
        continue;
      }
      moving.delete(i);
      if (clearance * modulus(slope) * modulus(roots[i]) * BLURRED < 1) blurred++;
    }
  }
  return moving.size === 0 ? { roots, blurred } : undefined;
}

const TURNS = [0.7, 1.9, 3.3, 4.4, 5.2, 0.2];

/**
 * The roots of c_0 z^n + ... + c_n, in no order. Neither c_0 nor c_n may be zero. The rounding around a multiple root
 * can trap an estimate that belongs elsewhere, so the search starts anew while more than `clustered` roots are blurred.
 */
export function gradedRoots(coefficients: readonly Scalar[], clustered = 0): Complex[] {
  let best;
  for (const turn of TURNS) {
    const found = search(coefficients, turn);
    if (found && (!best || found.blurred < best.blurred)) best = found;
    if (best && best.blurred <= clustered) break;
  }
  if (!best) throw new WavecheckError('The search for the roots did not settle.');
  return best.roots;
}
