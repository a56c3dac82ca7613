// The constraints are (8), sum_n h_i(n) h_j(n + M k) = delta(k) delta(i - j), and the sum rules asked for. Each
// Levenberg-Marquardt step is the shortest that meets their linearization, so the result is the nearest bank to
// first order in the distance.
import { dot, maxAbs, maxDifference, norm, sum, tabulate } from '../arrays.js';
import { requireRealBank } from '../banks/real-bank.js';
import type { Bank } from '../documents.js';
import { ParameterError } from '../errors.js';
import { dampedLeastSquares } from '../linalg/least-squares.js';
import { discretePolynomials } from '../measures/discrete-polynomials.js';
import { requireInteger } from '../validate.js';
import { ROUNDOFF } from '../verdict/judge.js';

/** A step costs the cube of this. */
const MOST_TAPS = 1024;
const MOST_STEPS = 200;
const MOST_STEPS_WITHOUT_GAIN = 15;

/** Multiplications: some seconds. */
const BUDGET = 1e10;

/** The damping of a step over the length of the residual, in the order tried. */
const CAUTIONS = [1, 0.03, 30];

export interface NearestOptions {
  /** The number of sum rules that filter 0 is to meet as well. Default 0. */
  order?: number;
}

export interface NearestBank {
  bank: Bank;
  /** The largest change to a tap. */
  distance: number;
  /** The largest error left in a constraint: rounding, unless the search failed. */
  error: number;
}

interface Constraint {
  value: number;
  gradient: Float64Array;
}

/** The constraints on all filters' taps laid end to end. */
function constraints(taps: number[], { dilation, analysis }: Bank, order: number): Constraint[] {
  const lengths = analysis.map((filter) => filter.length);
  const starts = lengths.map((_, i) => sum(lengths.slice(0, i)));
  const list: Constraint[] = [];
  for (let i = 0; i < lengths.length; i++) {
    for (let j = 0; j < lengths.length; j++) {
      for (let shift = j < i ? dilation : 0; shift < lengths[j]; shift += dilation) {
        const gradient = new Float64Array(taps.length);
        for (let n = 0; n < Math.min(lengths[i], lengths[j] - shift); n++) {
          gradient[starts[i] + n] += taps[starts[j] + shift + n];
          gradient[starts[j] + shift + n] += taps[starts[i] + n];
        }
        list.push({ value: dot(gradient, taps) / 2 - (i === j && shift === 0 ? 1 : 0), gradient });
      }
    }
  }
  for (const polynomial of discretePolynomials(lengths[0], order)) {
    for (let phase = 1; phase < dilation; phase++) {
      const gradient = new Float64Array(taps.length);
      gradient.set(
        polynomial.map((value, n) => (n % dilation === phase ? value : n % dilation === 0 ? -value : 0)),
      );
      list.push({ value: dot(gradient, taps), gradient });
    }
  }
  return list;
}

/**
 * The nearest bank whose filters are orthonormal under shifts by the dilation. It takes any number of analysis
 * filters up to the dilation, each starting at time 0, and keeps their lengths. Offsets and synthesis filters are
 * neither read nor returned.
 */
export function nearestParaunitary(bank: Bank, { order = 0 }: NearestOptions = {}): NearestBank {
  requireRealBank(bank);
  const { dilation, analysis } = bank;
  requireInteger('order', order, 0, Math.floor(analysis[0].length / dilation));
  const given = analysis.flat();
  if (given.length > MOST_TAPS) {
    throw new ParameterError(
      'analysis',
      `has ${given.length} taps in all, but at most ${MOST_TAPS} can be repaired. Repair the low-pass alone and complete it.`,
    );
  }
  analysis.forEach((filter, i) => {
    if (Math.abs(Math.log2(norm(filter))) <= 1) return;
    throw new ParameterError(
      `analysis[${i}]`,
      `has length ${norm(filter).toPrecision(3)}, too far from 1 to repair. Scale it first.`,
    );
  });
  const goal = ROUNDOFF.float64 * (2 + Math.sqrt(given.length / analysis.length));
  let best = { taps: given, error: Infinity };
  let budget = BUDGET;
  for (const caution of CAUTIONS) {
    let taps = given;
    for (
      let count = 0, idle = 0, least = Infinity;
      count < MOST_STEPS && idle < MOST_STEPS_WITHOUT_GAIN;
      count++
    ) {
      const list = constraints(taps, bank, order);
      const values = list.map(({ value }) => value);
      const error = maxAbs(values);
      idle = error < 0.9 * least ? 0 : idle + 1;
      least = Math.min(least, error);
      if (error < best.error) best = { taps, error };
      budget -= taps.length ** 2 * (list.length + taps.length / 3);
      if (!(best.error > goal) || budget < 0) break;
      const columns = taps.map((_, n) => list.map(({ gradient }) => gradient[n]));
      const step = dampedLeastSquares(columns, values, caution * norm(values));
      taps = taps.map((tap, n) => tap - step[n]);
    }
  }
  let at = 0;
  return {
    bank: { dilation, analysis: analysis.map(({ length }) => tabulate(length, () => best.taps[at++])) },
    distance: maxDifference(best.taps, given),
    error: best.error,
  };
}
