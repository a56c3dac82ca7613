import { maxAbs } from '../../../src/arrays.js';
import type { Mode, Signal } from '../../../src/documents.js';
import { dwt } from '../../../src/transforms/one-level.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { lastOf } from '../../../src/transforms/scheme.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { difference, toleranceOf } from '../compare.js';
import { analysisScheme, type Law, unmeasured } from '../law.js';

/** The highest degree of polynomial that a mode continues as itself. */
const KEPT_DEGREE: Record<Mode, number> = {
  zero: -1,
  antisymmetric: -1,
  periodization: 0,
  constant: 0,
  symmetric: 0,
  reflect: 0,
  periodic: 0,
  smooth: 1,
  antireflect: 1,
};

function degreeOf(signal: Signal): number | undefined {
  if (Array.isArray(signal)) return signal.every((value) => value === signal[0]) ? 0 : undefined;
  return signal.class === 'polynomial' ? (signal.variant ?? 0) : signal.class === 'constant' ? 0 : undefined;
}

export const polynomials: Law = {
  id: 'transform.polynomials',
  statement:
    'A polynomial that the high-pass filters annihilate leaves no detail away from the ends, nor at them in a mode that continues it.',
  fault: 'a polynomial leaves detail',
  consequence: true,
  operations: ['dwt'],
  examplesOnly: true,
  examples: ({ wavelet, modes, taps, thorough }) =>
    modes.flatMap((mode, m) =>
      [0, 1, 2, 3]
        .filter((degree) => m === 0 || (thorough && degree === KEPT_DEGREE[mode]))
        .map((variant) => ({ wavelet, mode, signal: { class: 'polynomial', length: taps + 5, variant } })),
    ),
  async measure({ wavelet, mode, signal }, { profile, forward }) {
    const degree = degreeOf(signal);
    if (degree === undefined) throw new UnsupportedCase('the signal is no polynomial');
    const scheme = analysisScheme(profile, mode);
    if (!scheme) throw unmeasured();
    const x = samplesOf(signal);
    const counts = (band: number, k: number) =>
      degree <= KEPT_DEGREE[mode] ||
      (scheme.dilation * k + scheme.analysis[band].start >= 0 &&
        scheme.dilation * k + lastOf(scheme.analysis[band]) < x.length);
    const details = (bands: number[][]) =>
      bands.slice(1, scheme.dilation).map((band, b) => band.filter((_, k) => counts(b + 1, k)));
    // What the taps themselves leave is the table's business. More than a loss of digits means too few moments.
    const own = details(dwt(x, scheme)).flat();
    const tolerance = toleranceOf(profile, x, { mode });
    const slack = maxAbs(own) / tolerance.unit;
    if (own.length === 0 || !(slack <= IMPRECISE_LIMIT))
      throw new UnsupportedCase('the filters do not annihilate it');
    const actual = details(await forward({ wavelet, mode, signal: x }));
    const zeros = actual.map((band) => band.map(() => 0));
    return difference(`the detail of a polynomial of degree ${degree}`, actual, zeros, {
      ...tolerance,
      slack,
    });
  },
};
