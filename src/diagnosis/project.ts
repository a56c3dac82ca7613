// Projections onto the exact tables. Padding stays zero, and so a filter keeps its length.
import { maxAbs, norm } from '../arrays.js';
import { WavecheckError } from '../errors.js';
import { nearestParaunitary } from '../factoring/nearest.js';
import { dampedLeastSquares } from '../linalg/least-squares.js';
import { discretePolynomials } from '../measures/discrete-polynomials.js';
import { ROUNDOFF } from '../verdict/judge.js';
import {
  type Equation,
  isLowPass,
  momentEquations,
  placedFilters,
  productEquations,
  slope,
  weightedSum,
} from './equations.js';
import { dualGains, type Fit, fitDual, fitUnitary, unitaryGains } from './identities.js';
import type { Placed } from './placed.js';
import { customarySums } from './sums.js';
import { extent, nearestScale, type Side, type Table, trimmed, withFilter } from './table.js';

/** The analysis filters made unitary, with `order` sum rules. */
export function projectUnitary(table: Table, order: number): Table {
  const { dilation } = table;
  const { left, gain } = fitUnitary(table);
  const scale = Math.sqrt(nearestScale(gain, unitaryGains(dilation)));
  const starts = left.map(({ start, source }) => start + extent(source.taps)[0]);
  // Only the phase of each filter against the low-pass matters, so the fewest zeros that give it are put in front.
  const leads = starts.map((start) => (((start - starts[0]) % dilation) + dilation) % dilation);
  const analysis = left.map(({ source }, i) => [
    ...Array<number>(leads[i]).fill(0),
    ...trimmed(source.taps).map((tap) => tap / Math.sqrt(gain)),
  ]);
  const { bank } = nearestParaunitary(
    { dilation, analysis },
    { order: Math.min(order, Math.floor(analysis[0].length / dilation)) },
  );
  return {
    ...table,
    analysis: table.analysis.map((filter, i) => {
      const from = extent(filter.taps)[0] - leads[i];
      return { ...filter, taps: filter.taps.map((_, n) => scale * (bank.analysis[i][n - from] ?? 0)) };
    }),
  };
}

/** A step costs the cube of this. */
const MOST_TAPS = 512;
const MOST_STEPS = 60;

function dualEquations(fit: Fit, orders: Record<Side, number>): Equation[] {
  const { dilation, left, right } = fit;
  const moments = (filter: Placed, order: number) => {
    const [first, last] = extent([...filter.taps]);
    return discretePolynomials(last - first + 1, order).flatMap((polynomial) =>
      momentEquations(filter, dilation, (n) => polynomial[n - first] ?? 0),
    );
  };
  const gain = nearestScale(fit.gain, dualGains(dilation));
  // The identities leave a factor free between the two sides, which a customary sum on one side fixes.
  const total = weightedSum(left[0], () => 1);
  const customary = nearestScale(total.error, customarySums(dilation));
  return [
    ...productEquations({ ...fit, gain }, true),
    ...left.flatMap((filter) => moments(filter, isLowPass(filter) ? orders.synthesis : orders.analysis)),
    ...right.flatMap((filter) => moments(filter, isLowPass(filter) ? orders.analysis : orders.synthesis)),
    ...(Math.abs(total.error / customary - 1) < 0.01 ? [{ ...total, error: total.error - customary }] : []),
  ];
}

/** A biorthogonal table made exact by Levenberg-Marquardt steps, with these vanishing moments on each side. */
export function projectDual(given: Table, orders: Record<Side, number>): Table {
  let table = given;
  for (let count = 0; count < MOST_STEPS; count++) {
    const fit = fitDual(table);
    const free = placedFilters(fit).flatMap((filter) => {
      const [first, last] = extent(filter.source.taps);
      return filter.source.taps.flatMap((_, position) =>
        position >= first && position <= last ? [{ filter, position }] : [],
      );
    });
    if (free.length > MOST_TAPS)
      throw new WavecheckError(
        `a biorthogonal bank of ${free.length} taps is too long; the limit is ${MOST_TAPS}.`,
      );
    const equations = dualEquations(fit, orders);
    const errors = equations.map(({ error }) => error);
    if (!(maxAbs(errors) > 8 * ROUNDOFF.float64 * fit.left[0].length * fit.right[0].length)) break;
    const columns = free.map(({ filter, position }) =>
      equations.map((equation) => slope(equation, filter, position)),
    );
    const step = dampedLeastSquares(columns, errors, norm(errors));
    for (const filter of placedFilters(fit)) {
      const taps = [...filter.source.taps];
      free.forEach((tap, k) => tap.filter === filter && (taps[tap.position] -= step[k]));
      table = withFilter(table, { ...filter.source, taps });
    }
  }
  return table;
}
