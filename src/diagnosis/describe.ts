// The facts about a table that decide no verdict: its degree, symmetry, phase and smoothness.
import { maxAbs, norm, sum } from '../arrays.js';
import type { Measured } from '../documents.js';
import { withoutSumRules } from '../functions/quotient.js';
import { modulus } from '../linalg/complex.js';
import { polynomialRoots } from '../linalg/roots.js';
import { bounded } from '../measures/bounded.js';
import { mcmillanDegree } from '../realizations/hankel.js';
import { holds, ROUNDOFF } from '../verdict/judge.js';
import { type Examination, isUnitaryKind, roundoffOf } from './examine.js';
import type { Placed } from './placed.js';
import { SMOOTHNESS } from './smoothness.generated.js';
import { MOST_TAPS, smoothnessOf } from './smoothness.js';
import { extent, type Filter, trimmed } from './table.js';

/** Roots cost the cube of their number. */
const MOST_ZEROS = 64;

function symmetryOf({ taps, errors }: Filter, noise: number): Measured['symmetry'] {
  const [first, last] = extent(taps);
  const length = norm(taps);
  const mirrors = (sign: number) =>
    holds(
      trimmed(taps).map((tap, k) =>
        bounded(
          '',
          (tap - sign * taps[last - k]) / length,
          (errors[first + k] + errors[last - k]) / length + 2 * noise,
          2,
        ),
      ),
    );
  return mirrors(1) ? 'symmetric' : mirrors(-1) ? 'antisymmetric' : 'none';
}

/** A zero this near the unit circle counts as on it. */
const ON_CIRCLE = 1e-3;

/** From the zeros that the sum rules leave. It is given only where moving the taps by their errors keeps it. */
function phaseOf({ table, nearest, identified, orders }: Examination, noise: number): Measured['phase'] {
  // The zeros of a long Daubechies filter are lost in doubles, but its definition gives them.
  if (identified && nearest?.orthogonal)
    return !nearest.name.startsWith('db') ? 'mixed' : nearest.matches[0].reversed ? 'minimum' : 'maximum';
  const [{ taps: padded, errors }] = table.analysis;
  const taps = trimmed(padded);
  const { count, atLeast } = orders.synthesis;
  if (taps.length - count > MOST_ZEROS || atLeast || count * (table.dilation - 1) >= taps.length)
    return undefined;
  const error = maxAbs(errors) + (noise + ROUNDOFF.float64) * norm(taps);
  const [phase, ...others] = [0, 1, -1].map((sign) => {
    const shaken = taps.map((tap, n) => tap + sign * error * Math.cos(n * n));
    const radii = polynomialRoots(withoutSumRules(shaken, table.dilation, count)).map(modulus);
    const [inside, outside] = [
      radii.some((radius) => radius < 1 - ON_CIRCLE),
      radii.some((radius) => radius > 1 + ON_CIRCLE),
    ];
    return !outside ? 'minimum' : inside ? 'mixed' : 'maximum';
  });
  return others.every((other) => other === phase) ? phase : undefined;
}

/** The filters on one time axis that starts with the first tap of any. */
function onOneAxis(filters: readonly Placed[]): number[][] {
  const origin = Math.min(...filters.map(({ start, source }) => start + extent(source.taps)[0]));
  return filters.map(({ start, source: { taps } }) => [
    ...Array<number>(start + extent(taps)[0] - origin).fill(0),
    ...trimmed(taps),
  ]);
}

function degreeOf({ table, kind, soundness, nearest, identified }: Examination): number | undefined {
  const { dilation, analysis } = table;
  const { left } = soundness.unitary ?? soundness.dual ?? { left: [] };
  // One unitary filter, or two, fix the least degree of the bank; so does a wavelet whose end taps print as 0.
  const length = identified && nearest ? nearest.matches[0].exact.length : trimmed(analysis[0].taps).length;
  if (isUnitaryKind(kind) && (analysis.length === 1 || dilation === 2))
    return Math.ceil(length / dilation) - 1;
  if (left.length !== dilation) return undefined;
  const filters = onOneAxis(left);
  // For a lossless bank the degree is the sum of n |E_n|^2.
  if (isUnitaryKind(kind))
    return Math.round(
      sum(
        filters.map((taps, i) =>
          sum(taps.map((tap, n) => Math.floor(n / dilation) * (tap / left[i].length) ** 2)),
        ),
      ),
    );
  const roundoff = Math.max(ROUNDOFF.float64, roundoffOf(analysis[0]));
  return filters.every((taps) => taps.length <= MOST_TAPS)
    ? mcmillanDegree({ dilation, analysis: filters }, { roundoff })
    : undefined;
}

function exponentOf(
  { table, lowPasses, nearest, identified, orders }: Examination,
  side: number,
): number | undefined {
  if (identified && nearest) return SMOOTHNESS[nearest.name][nearest.orthogonal ? 0 : side];
  const filter = lowPasses[side];
  const { count } = side === 0 ? orders.synthesis : orders.analysis;
  return smoothnessOf(trimmed(filter.taps), table.dilation, { order: count, roundoff: roundoffOf(filter) });
}

export function describe(examination: Examination): Measured {
  const { table, kind, verdict, defect } = examination;
  const noise = verdict === 'imprecise' ? defect : 0;
  const symmetry = symmetryOf(table.analysis[0], noise);
  const isExact = kind !== 'none' && verdict !== 'fail';
  const facts: Measured = {
    symmetry,
    phase: symmetry !== 'none' ? 'linear' : isExact ? phaseOf(examination, noise) : undefined,
    ...(isExact && {
      mcmillanDegree: degreeOf(examination),
      sobolevExponent: exponentOf(examination, 0),
      synthesisSobolevExponent: kind === 'biorthogonal' ? exponentOf(examination, 1) : undefined,
    }),
  };
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
}
