// Laws that need no reference transform, and so still hold a library whose conventions cannot be read.
import { EXTREMES } from '../../../generators/signals.js';
import { stringify } from '../../../src/json.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { exactly } from '../../../src/verdict/residual.js';
import { difference, toleranceOf } from '../compare.js';
import { leadingModes, noise, noiseCases } from '../examples.js';
import { ifSupported, type Law } from '../law.js';

export const linearity: Law = {
  id: 'transform.linearity',
  statement:
    'The transform of a (x + y) is a times the sum of the transforms of x and y, however tiny or huge a is.',
  fault: 'the transform is not linear',
  consequence: true,
  operations: ['dwt'],
  examples: (setting) =>
    noiseCases(setting, setting.modes.slice(0, 1), [setting.taps + 3]).flatMap((input) =>
      [-3, ...EXTREMES[setting.precision]].map((factor) => ({
        ...input,
        other: noise(input.signal.length, 1),
        factor,
      })),
    ),
  async measure({ wavelet, mode, signal, other = signal, factor = 1 }, { profile, forward }) {
    const [x, y] = [signal, other].map(samplesOf);
    const of = (samples: number[]) => forward({ wavelet, mode, signal: samples });
    const [first, second] = [await of(x), await of(y)];
    const expected = first.map((band, b) => band.map((value, k) => factor * (value + second[b]?.[k])));
    const actual = await of(x.map((value, t) => factor * (value + y[t])));
    const sizes = x.map((value, t) => factor * (Math.abs(value) + Math.abs(y[t])));
    return difference(
      'the transform of factor x (signal + other)',
      actual,
      expected,
      toleranceOf(profile, sizes, { mode }),
    );
  },
};

const rotated = (values: number[], places: number): number[] => [
  ...values.slice(places),
  ...values.slice(0, places),
];

export const shift: Law = {
  id: 'transform.shift',
  statement: 'In periodization, rotating the signal by the number of bands rotates each band by one place.',
  fault: 'the bands do not follow a shift of the signal',
  consequence: true,
  operations: ['dwt'],
  whole: true,
  examples: (setting) => noiseCases(setting, ['periodization'], [2 * setting.dilation, 2 * setting.taps + 2]),
  async measure({ wavelet, mode, signal }, { profile, forward }) {
    const x = samplesOf(signal);
    const expected = (await forward({ wavelet, mode, signal: x })).map((band) => rotated(band, 1));
    const actual = await forward({ wavelet, mode, signal: rotated(x, profile.dilation) });
    return difference(
      'the transform of the rotated signal',
      actual,
      expected,
      toleranceOf(profile, x, { mode }),
    );
  },
};

export const repeatability: Law = {
  id: 'transform.repeatable',
  statement: 'A request gets the same answer after other requests as before them.',
  fault: 'an answer depends on earlier requests',
  consequence: true,
  operations: ['dwt'],
  examples: (setting) =>
    noiseCases(setting, leadingModes(setting), [setting.taps + 2]).map((input) => ({
      ...input,
      other: noise(input.signal.length, 1),
    })),
  async measure({ wavelet, mode, signal, other = signal }, { library, profile, forward, inverse }) {
    const [x, y] = [signal, other].map(samplesOf);
    const bands = await forward({ wavelet, mode, signal: x });
    const back = (from: number[][]) => ifSupported(inverse({ wavelet, mode, bands: from, length: x.length }));
    const output = await back(bands);
    await back(await forward({ wavelet, mode, signal: y }));
    const tolerance = toleranceOf(profile, x, { mode, roundTrip: true });
    const residuals = [
      difference('the second dwt', await forward({ wavelet, mode, signal: x }), bands, tolerance),
    ];
    if (output)
      residuals.push(difference('the second idwt', [(await back(bands)) ?? []], [output], tolerance));
    if (!profile.given || typeof wavelet !== 'string') return residuals;
    const { bank } = await library.filters({ wavelet });
    const [now, before] = [bank, profile.given].map(({ analysis, synthesis }) =>
      stringify([analysis, synthesis]),
    );
    return [...residuals, exactly('the table is as it was', now === before, true)];
  },
};
