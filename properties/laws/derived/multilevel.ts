import type { Mode } from '../../../src/documents.js';
import { samplesOf } from '../../../src/transforms/samples.js';
import { bandLength } from '../../../src/transforms/scheme.js';
import { holds, judge } from '../../../src/verdict/judge.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import type { Case } from '../case.js';
import { cutTo, difference, toleranceOf } from '../compare.js';
import { familyOf } from '../conventions/layout.js';
import { leadingModes, noiseCases } from '../examples.js';
import { ifSupported, type Law, type Trial } from '../law.js';
import { inOrder } from '../one-level.js';
import { tableSlack } from '../single/round-trip.js';
import { byForward, byInverse, type Forward, type Inverse } from './oracles.js';

async function descend(signal: number[], levels: number, level: Forward): Promise<number[][]> {
  const [approximation, detail] = await level(signal);
  return [...(levels > 1 ? await descend(approximation, levels - 1, level) : [approximation]), detail];
}

/** `lowLength` gives the length of the approximation of a signal, where it is known. */
async function ascend(
  bands: number[][],
  length: number,
  level: Inverse,
  lowLength: (length: number) => number | undefined,
): Promise<number[]> {
  const detail = bands[bands.length - 1];
  const approximation =
    bands.length > 2
      ? await ascend(bands.slice(0, -1), lowLength(length) ?? detail.length, level, lowLength)
      : bands[0];
  return level([approximation, detail], length);
}

export async function measureLevels(input: Case, trial: Trial): Promise<Residual[]> {
  const { wavelet, mode, levels = 1 } = input;
  const { library, profile } = trial;
  const signal = samplesOf(input.signal);
  const { length } = signal;
  const listed = (await library.wavedec({ wavelet, mode, levels, signal })).bands;
  const count = exactly(`the number of bands at depth ${levels}`, listed.length, levels + 1);
  if (!holds(count)) return [count];

  const bands = inOrder(listed, profile.fineFirst);
  const forward = await byForward(input, trial, async (level) =>
    difference(
      'wavedec',
      bands,
      await descend(signal, levels, level),
      toleranceOf(profile, signal, { mode, levels }),
    ),
  );
  const residuals = [count, ...(forward ? [forward] : [])];
  const back =
    judge(residuals).verdict !== 'fail' &&
    (await ifSupported(library.waverec({ wavelet, mode, bands: listed, length })));
  if (!back) return residuals;

  const output = [cutTo(back.signal, length, profile, mode)];
  const layout = profile.layouts[familyOf(mode)];
  const tolerance = toleranceOf(profile, signal, { mode, levels, roundTrip: true });
  const exact = difference('waverec', output, [signal], {
    ...tolerance,
    slack: layout ? 0 : tableSlack(profile, tolerance, levels),
  });
  const against = async (level: Inverse) =>
    difference(
      'waverec',
      output,
      [await ascend(bands, length, level, (from) => layout && bandLength(layout, 0, from))],
      tolerance,
    );
  return [...residuals, await byInverse(input, trial, exact, against)];
}

export const multilevel: Law = {
  id: 'transform.multilevel',
  statement:
    'A transform of J levels is one level applied J times to the approximation, and its inverse returns the signal.',
  fault: 'the multilevel transform is not one level repeated',
  operations: ['wavedec'],
  examples(setting) {
    const { modes, taps, dilation, thorough } = setting;
    const leading = dilation === 2 ? leadingModes(setting) : [];
    const at = (some: Mode[], levels: number, lengths: number[]) =>
      noiseCases(setting, some, lengths).map((input) => ({ ...input, levels }));
    const brief = [...at(leading, 2, [6]), ...at(leading, 3, [2 * taps + 5])];
    // The lengths turn odd at the first, second and third level.
    const all = [
      ...at(dilation === 2 ? modes : [], 2, [6, 2 * taps + 5]),
      ...at(dilation === 2 ? modes : [], 3, [13]),
      ...[[2, 7], [4, 16], [8, 20, 4 * taps + 10], [16], [37], [64], [], [256]].flatMap((lengths, depth) =>
        at(leading, depth + 1, lengths),
      ),
    ];
    // Each level of a mode that extrapolates magnifies rounding by the length of the filter.
    return [...brief, ...(thorough ? all : [])].filter(
      ({ mode, levels }) => levels <= 2 || (mode !== 'smooth' && mode !== 'antireflect'),
    );
  },
  measure: measureLevels,
};
