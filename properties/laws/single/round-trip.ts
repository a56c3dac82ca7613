import { samplesOf } from '../../../src/transforms/samples.js';
import { dwt, idwt } from '../../../src/transforms/one-level.js';
import { holds } from '../../../src/verdict/judge.js';
import type { Residual } from '../../../src/verdict/residual.js';
import type { Case } from '../case.js';
import { cutTo, difference, type Tolerance, toleranceOf } from '../compare.js';
import { familyOf } from '../conventions/layout.js';
import { faithfulScheme, type Profile } from '../conventions/profile.js';
import { fewLengths, leadingModes, noiseCases, specialCases, telltaleLengths } from '../examples.js';
import type { Law, Trial } from '../law.js';

/** An error of d in each of the 2 taps / dilation identities that meet in a sample, magnified as roundings are. */
export const tableSlack = ({ defects, taps }: Profile, { conditioning }: Tolerance, levels = 1): number =>
  Math.min(defects.dual, defects.excused) * taps * levels * conditioning;

/** The inverse of `bands` against the signal, or failing that against what the table makes of the signal. */
export async function roundTrip(input: Case, bands: number[][], trial: Trial): Promise<Residual> {
  const { wavelet, mode } = input;
  const { profile } = trial;
  const signal = samplesOf(input.signal);
  const { length } = signal;
  const output = cutTo(await trial.inverse({ wavelet, mode, bands, length }), length, profile, mode);
  const tolerance = toleranceOf(profile, signal, { mode, roundTrip: true });
  const slack = profile.layouts[familyOf(mode)] ? 0 : tableSlack(profile, tolerance);
  const exact = difference('the round trip', [output], [signal], { ...tolerance, slack });
  const scheme = holds(exact) ? undefined : faithfulScheme(profile, mode, length);
  return scheme
    ? difference('the round trip', [output], [idwt(dwt(signal, scheme), length, scheme)], tolerance)
    : exact;
}

export const reconstruction: Law = {
  id: 'transform.reconstruction',
  statement: 'The inverse of one level returns the signal, as nearly as the table allows.',
  fault: 'the round trip does not return the signal',
  consequence: true,
  operations: ['dwt', 'idwt'],
  examples(setting) {
    const { modes, taps, thorough } = setting;
    return [
      ...noiseCases(setting, modes.slice(0, 1), telltaleLengths(setting)),
      ...noiseCases(
        setting,
        leadingModes(setting),
        thorough ? telltaleLengths(setting) : fewLengths(setting),
      ),
      ...noiseCases(setting, modes, thorough ? fewLengths(setting) : [taps + 3]),
      ...specialCases(setting, modes[0]).filter(({ signal }) => thorough || 'scale' in signal),
    ];
  },
  async measure(input, trial) {
    const { wavelet, mode, signal } = input;
    return roundTrip(input, await trial.forward({ wavelet, mode, signal: samplesOf(signal) }), trial);
  },
};
