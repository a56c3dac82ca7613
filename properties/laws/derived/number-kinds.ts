import { EXTREMES } from '../../../generators/signals.js';
import type { ComplexSamples } from '../../../src/documents.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { judge, ROUNDOFF } from '../../../src/verdict/judge.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { cutTo, difference, toleranceOf } from '../compare.js';
import { precisionsOf } from '../declared.js';
import { leadingModes, noise, noiseCases } from '../examples.js';
import { ifSupported, type Law, type Setting, unmeasured } from '../law.js';
import { byForward, byInverse, mapInTurn } from './oracles.js';

const examples = (setting: Setting) => [
  ...noiseCases(setting, leadingModes(setting), setting.thorough ? [2, setting.taps + 2] : [5]),
  ...noiseCases(setting, setting.thorough ? setting.modes : [], [5]),
];

const PARTS = ['re', 'im'] as const;

export const complex: Law = {
  id: 'transform.complex',
  statement:
    'A complex signal is transformed as its real and imaginary parts are, and the inverse returns both.',
  fault: 'the complex transform is not that of the two parts',
  operations: ['dwtComplex'],
  examples: (setting) =>
    examples(setting).map((input) => ({ ...input, other: noise(input.signal.length, 1) })),
  async measure(input, trial) {
    const { wavelet, mode, other = input.signal } = input;
    const { library, profile } = trial;
    const [re, im] = [input.signal, other].map(samplesOf);
    const { length } = re;
    const work = { mode, length };
    const { bands } = await library.dwtComplex({ wavelet, mode, signal: { re, im } });
    const parts = PARTS.map((part) => bands.map((band: ComplexSamples) => band[part]));
    const forward = await byForward(input, trial, async (level) =>
      difference(
        'dwtComplex',
        parts.flat(),
        (await mapInTurn([re, im], (part) => level(part))).flat(),
        toleranceOf(profile, [...re, ...im], work),
      ),
    );
    if (forward && judge(forward).verdict === 'fail') return forward;
    const back = await ifSupported(library.idwtComplex({ wavelet, mode, bands, length }));
    if (!back && !forward) throw unmeasured();
    const residuals = forward ? [forward] : [];
    if (!back) return residuals;
    const output = PARTS.map((part) => cutTo(back.signal[part], length, profile, mode));
    const tolerance = toleranceOf(profile, [...re, ...im], { ...work, roundTrip: true });
    const against = (expected: number[][]) => difference('idwtComplex', output, expected, tolerance);
    const inverse = await byInverse(input, trial, against([re, im]), async (level) =>
      against(await mapInTurn(parts, (part) => level(part, length))),
    );
    return [...residuals, inverse];
  },
};

export const otherPrecision: Law = {
  id: 'transform.precision',
  statement:
    "In a second precision, such as float32, one level and its inverse agree with the library's own to the lesser of the two.",
  fault: 'the transform differs in its second precision',
  operations: ['dwt'],
  precision: 'float32',
  examples: (setting) =>
    precisionsOf(setting.hello).length > 1
      ? [
          ...examples(setting),
          ...EXTREMES.float32.map((scale) => ({
            wavelet: setting.wavelet,
            mode: setting.modes[0],
            signal: { ...noise(4), scale },
          })),
        ]
      : [],
  async measure(input, trial) {
    const { wavelet, mode } = input;
    const { library, profile } = trial;
    const [, precision] = precisionsOf(library.hello);
    if (!precision) throw new UnsupportedCase('the library declares one precision');
    const signal = samplesOf(input.signal);
    const { length } = signal;
    const tolerance = (roundTrip: boolean) => ({
      ...toleranceOf(profile, signal, { mode, roundTrip }),
      roundoff: ROUNDOFF.float32,
    });
    const bands = await trial.forward({ wavelet, mode, signal, precision });
    const forward = await byForward(input, trial, async (level) =>
      difference(`dwt in ${precision}`, bands, await level(signal), tolerance(false)),
    );
    if (!forward) throw unmeasured();
    const back =
      judge(forward).verdict !== 'fail' &&
      (await ifSupported(trial.inverse({ wavelet, mode, bands, length, precision })));
    if (!back) return forward;
    const against = (expected: number[]) =>
      difference(`idwt in ${precision}`, [cutTo(back, length, profile, mode)], [expected], tolerance(true));
    return [
      forward,
      await byInverse(input, trial, against(signal), async (level) => against(await level(bands, length))),
    ];
  },
};
