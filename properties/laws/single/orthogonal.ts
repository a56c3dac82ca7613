// Laws of an orthonormal bank in periodization. A library may scale each band, so each is weighed by its gain.
import { dot, norm, sum, tabulate } from '../../../src/arrays.js';
import { nearestScale } from '../../../src/diagnosis/table.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { residualOf, toleranceOf } from '../compare.js';
import { customaryScales } from '../conventions/fit.js';
import type { Profile } from '../conventions/profile.js';
import { noise, noiseCases } from '../examples.js';
import { analysisScheme, type Law, unmeasured } from '../law.js';

/** A table whose errors could move the energy by more than this share is not orthonormal, and the laws do not apply. */
const LARGEST_SLACK = 0.01;

/** The energy changes by at most the sum of the errors of the 2 x taps identities that meet in a coefficient. */
const slackOf = ({ defects, taps }: Profile): number => 2 * taps * Math.max(defects.unitary, defects.dual);

/** The length of each analysis filter, as the customary one that it stands for. */
function weightsOf(profile: Profile): number[] {
  if (!(slackOf(profile) <= LARGEST_SLACK)) throw new UnsupportedCase('the table is not orthonormal');
  const scheme = analysisScheme(profile, 'periodization');
  if (!scheme) throw unmeasured();
  const scales = customaryScales(profile.dilation);
  return scheme.analysis.map(({ taps }) =>
    nearestScale(
      norm(taps),
      scales.flatMap((a) => scales.map((b) => a * b)),
    ),
  );
}

/** Two numbers of size `unit`, each an inner product over all samples. */
function balance(
  name: string,
  actual: number,
  expected: number,
  unit: number,
  profile: Profile,
  x: number[],
): Residual {
  const tolerance = toleranceOf(profile, x, { mode: 'periodization' });
  const size = tolerance.size + Math.sqrt(x.length);
  return {
    ...residualOf(name, actual - expected, { ...tolerance, unit: unit || 1, size, slack: slackOf(profile) }),
    expected,
    actual,
  };
}

export const energy: Law = {
  id: 'transform.energy',
  statement: 'In periodization, an orthonormal bank keeps the energy of the signal.',
  fault: 'the transform does not keep energy',
  consequence: true,
  operations: ['dwt'],
  whole: true,
  examples: (setting) => noiseCases(setting, ['periodization'], [2, 2 * setting.taps + 2]),
  async measure({ wavelet, mode, signal }, { profile, forward }) {
    const weights = weightsOf(profile);
    const x = samplesOf(signal);
    const bands = await forward({ wavelet, mode, signal: x });
    const length = norm(bands.map((band, b) => norm(band) / weights[b]));
    return balance('the Euclidean length of the bands', length, norm(x), norm(x), profile, x);
  },
};

export const adjoint: Law = {
  id: 'transform.adjoint',
  statement: 'In periodization, the inverse of an orthonormal bank is its adjoint: <dwt x, c> = <x, idwt c>.',
  fault: 'the inverse is not the adjoint',
  consequence: true,
  operations: ['dwt', 'idwt'],
  whole: true,
  examples: (setting) =>
    energy.examples(setting).map((input) => ({ ...input, other: noise(input.signal.length, 1) })),
  async measure({ wavelet, mode, signal, other = signal }, { profile, forward, inverse }) {
    const weights = weightsOf(profile);
    const [x, y] = [signal, other].map(samplesOf);
    const { dilation } = profile;
    const c = weights.map((_, b) => tabulate(x.length / dilation, (k) => y[dilation * k + b]));
    const bands = await forward({ wavelet, mode, signal: x });
    const weighed = c.map((band, b) => band.map((value) => value * weights[b]));
    const output = await inverse({ wavelet, mode, bands: weighed, length: x.length });
    const expected = sum(c.map((band, b) => dot(band, bands[b] ?? []) / weights[b]));
    return balance('<x, idwt c>', dot(x, output), expected, norm(x) * norm(y), profile, x);
  },
};
