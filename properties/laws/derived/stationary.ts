import { samplesOf } from '../../../src/transforms/samples.js';
import { circularFilter, iswt, swt } from '../../../src/transforms/stationary.js';
import { holds } from '../../../src/verdict/judge.js';
import { exactly } from '../../../src/verdict/residual.js';
import { UnsupportedCase } from '../../engine/signals.js';
import type { Case } from '../case.js';
import { difference, toleranceOf } from '../compare.js';
import { faithfulScheme } from '../conventions/profile.js';
import { stationaryLayout } from '../conventions/stationary.js';
import { noiseCases } from '../examples.js';
import type { Law, Setting } from '../law.js';
import type { Library } from '../library.js';
import { inOrder } from '../one-level.js';
import { tableSlack } from '../single/round-trip.js';

/** The conventions of a deeper transform would take signals of thousands of samples to measure. */
const DEEPEST_MEASURED = 3;

function examples(setting: Setting): Case[] {
  const { modes, taps, dilation, thorough } = setting;
  const byDepth = thorough
    ? [
        [2, 6, 2 * taps + 1],
        [4, 12, 2 * taps + 4],
        [8, 40],
      ]
    : [[6], [12]];
  return byDepth.flatMap((lengths, depth) =>
    noiseCases(setting, dilation === 2 ? modes : [], lengths).map((input) => ({
      ...input,
      levels: depth + 1,
    })),
  );
}

const depthOf = ({ levels = 1 }: Case): string => (levels === 1 ? 'one level' : 'several levels');

async function transform({ wavelet, mode, levels = 1, signal }: Case, library: Library) {
  const x = samplesOf(signal);
  const { bands } = await library.swt({ wavelet, mode, levels, signal: x });
  return { x, bands, count: exactly(`the number of bands at depth ${levels}`, bands.length, levels + 1) };
}

export const stationary: Law = {
  id: 'transform.stationary',
  statement:
    'Level j of the stationary transform filters the last approximation with taps 2^(j-1) apart, and keeps every sample.',
  fault: 'the stationary transform gives wrong bands',
  operations: ['swt'],
  examples: (setting) => examples(setting).filter(({ mode }) => mode === 'periodization'),
  partOf: depthOf,
  async measure(input, { library, profile }) {
    const { mode, levels = 1 } = input;
    const { x, bands, count } = await transform(input, library);
    if (!holds(count)) return count;
    if (levels > DEEPEST_MEASURED) throw new UnsupportedCase('the depth is too great to measure conventions');
    const layout = await stationaryLayout(library, profile, levels);
    const expected = layout.bands.map((filter) => circularFilter(x, filter));
    return difference(
      'swt',
      inOrder(bands, layout.fineFirst),
      expected,
      toleranceOf(profile, x, { mode, levels }),
    );
  },
};

export const stationaryReconstruction: Law = {
  id: 'transform.stationary-reconstruction',
  statement: 'The inverse of the stationary transform returns the signal, as nearly as the table allows.',
  fault: 'the stationary round trip does not return the signal',
  operations: ['swt', 'iswt'],
  examples,
  partOf: depthOf,
  async measure(input, { library, profile }) {
    const { wavelet, mode, levels = 1 } = input;
    const { x, bands, count } = await transform(input, library);
    if (!holds(count)) return count;
    const output = [(await library.iswt({ wavelet, mode, bands, length: x.length })).signal];
    const tolerance = toleranceOf(profile, x, { mode, levels, roundTrip: true });
    const exact = difference('iswt', output, [x], tolerance);
    if (holds(exact)) return exact;
    // Offsets and scales cancel in a round trip, so those of the decimated transform predict it.
    const scheme = faithfulScheme(profile, 'periodization', x.length);
    const predicted = scheme && difference('iswt', output, [iswt(swt(x, levels, scheme), scheme)], tolerance);
    if (predicted && holds(predicted)) return predicted;
    // An inverse from one phase alone is as honest as the mean of all, and a table's errors show in it differently.
    const explained = scheme || !profile.layouts.periodization;
    return explained
      ? difference('iswt', output, [x], { ...tolerance, slack: tableSlack(profile, tolerance, levels) })
      : exact;
  },
};
