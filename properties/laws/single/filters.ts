// The laws that tie a transform to its table. The others expect the filters that the library applies, so a
// transform that ignores its table fails here alone.
import { maxAbs, tabulate } from '../../../src/arrays.js';
import { dwt, idwt } from '../../../src/transforms/one-level.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { lastOf, type Scheme } from '../../../src/transforms/scheme.js';
import { holds } from '../../../src/verdict/judge.js';
import type { Residual } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import type { Case } from '../case.js';
import { cutTo, difference, toleranceOf } from '../compare.js';
import { place } from '../conventions/fit.js';
import { familyOf, keepsEnough, type Usage } from '../conventions/layout.js';
import { type Profile, schemeIn } from '../conventions/profile.js';
import { leadingModes, noiseCases } from '../examples.js';
import { type Law, type Setting, unmeasured } from '../law.js';
import { printedError } from '../printed.js';

/** The table's filters in the library's conventions, and the error that their printed digits explain. */
function statedIn(
  profile: Profile,
  { mode }: Case,
  side: 'analysis' | 'synthesis',
): [Scheme, Usage[], number] {
  const usages = profile.layouts[familyOf(mode)]?.[side];
  if (!usages) throw unmeasured();
  const stated = usages.flatMap((usage) => usage.stated ?? []);
  if (!profile.bank || stated.length === 0) throw new UnsupportedCase(`the library shows no ${side} filters`);
  // A table's digits excuse only a transform that is seen to use better ones.
  const rounded = usages.some((usage) => usage.agrees && usage.applied !== usage.stated);
  const slack = rounded
    ? printedError(profile.bank) * profile.taps * maxAbs(stated.map(({ scale }) => scale))
    : 0;
  return [
    { ...(schemeIn(profile, mode) as Scheme), [side]: usages.map((usage) => usage.stated ?? usage.applied) },
    usages,
    slack,
  ];
}

/** The coefficients that no boundary mode touches, against the table. */
export function filterAgreement(input: Case, bands: number[][], profile: Profile): Residual {
  const [scheme, usages, slack] = statedIn(profile, input, 'analysis');
  const signal = samplesOf(input.signal);
  const isInner = (band: number, k: number) =>
    [scheme.analysis[band], usages[band].applied].every(
      (window) =>
        scheme.dilation * k + window.start >= 0 && scheme.dilation * k + lastOf(window) < signal.length,
    );
  const inner = (all: number[][]) =>
    usages.map((_, band) => all[band]?.filter((_, k) => isInner(band, k)) ?? []);
  const expected = inner(dwt(signal, scheme));
  if (expected.every((band) => band.length === 0)) throw new UnsupportedCase('the signal is too short');
  const tolerance = { ...toleranceOf(profile, signal, { mode: 'zero' }), slack };
  return difference('dwt away from the ends', inner(bands), expected, tolerance);
}

/** Which other filter of the table the library applies in the place of one. */
function misuse(profile: Profile, { mode }: Case, side: 'analysis' | 'synthesis'): string | undefined {
  const { bank, dilation, roundoff } = profile;
  const usages = profile.layouts[familyOf(mode)]?.[side] ?? [];
  const band = usages.findIndex(({ agrees }) => !agrees);
  for (const other of band < 0 ? [] : (['analysis', 'synthesis'] as const)) {
    const at = (bank?.[other] ?? []).findIndex((taps) => {
      const { error } = place(taps, usages[band].applied, { dilation, roundoff, reversed: false });
      return holds({ name: '', value: error, size: taps.length, roundoff });
    });
    if (at >= 0 && (other !== side || at !== band))
      return `band ${band} is filtered with ${other}[${at}] of the table`;
  }
  return undefined;
}

const examples = (setting: Setting): Case[] =>
  noiseCases(setting, leadingModes(setting), [setting.taps + 2, 4 * setting.taps + 8]);

export const filters: Law = {
  id: 'transform.filters',
  statement: 'Away from the ends, each band is the signal filtered by its analysis filter and downsampled.',
  fault: 'the transform does not apply the filters of its table',
  operations: ['dwt'],
  examples,
  async measure(input, { profile, forward }) {
    const { wavelet, mode } = input;
    return filterAgreement(input, await forward({ wavelet, mode, signal: samplesOf(input.signal) }), profile);
  },
  explain: async (input, { profile }) => misuse(profile, input, 'analysis'),
};

export const inverse: Law = {
  id: 'transform.inverse',
  statement: 'The inverse is the sum of the bands, each upsampled and filtered by its synthesis filter.',
  fault: 'the inverse does not apply the filters of its table',
  operations: ['idwt'],
  examples,
  async measure(input, trial) {
    const { wavelet, mode } = input;
    const { profile } = trial;
    const [scheme, , slack] = statedIn(profile, input, 'synthesis');
    const signal = samplesOf(input.signal);
    const { length } = signal;
    const layout = profile.layouts[familyOf(mode)];
    if (!layout || !keepsEnough(layout, mode, length))
      throw new UnsupportedCase('the inverse must extend its bands');
    // Expansive bands are redundant, and honest inverses agree only on those that some signal has.
    const { dilation } = scheme;
    const bands =
      mode === 'periodization'
        ? tabulate(dilation, (band) =>
            tabulate(Math.ceil(length / dilation), (k) => signal[dilation * k + band] ?? 0),
          )
        : dwt(signal, scheme);
    if (bands.length === 0) throw unmeasured();
    const output = cutTo(await trial.inverse({ wavelet, mode, bands, length }), length, profile, mode);
    const tolerance = toleranceOf(profile, signal, { mode, roundTrip: true });
    return difference('idwt', [output], [idwt(bands, length, scheme)], {
      ...tolerance,
      slack: slack * tolerance.conditioning,
    });
  },
  explain: async (input, { profile }) => misuse(profile, input, 'synthesis'),
};
