// What only a multilevel transform shows: the order of its levels, and the low-pass filters of a library that
// always goes to full depth.
import { convolve, tabulate } from '../../../src/arrays.js';
import type { Window } from '../../../src/transforms/scheme.js';
import { fitted } from '../case.js';
import { accepts, domainOf } from '../declared.js';
import { inOrder } from '../one-level.js';
import { customaryScales, place, preferring, slide } from './fit.js';
import { fitsExactly, type Layout, type Usage } from './layout.js';
import { longestFilter, powerOfTwoFrom, type Probe } from './probe.js';
import { analysisResponse, impulse, impulseTimes, malformed, synthesisResponse } from './responses.js';

/** The finest band is the longest. One level cannot show an order, and must then have its approximation first. */
export async function probeLevelOrder({ library, wavelet, table }: Omit<Probe, 'level'>): Promise<boolean> {
  const [mode] = domainOf(library.hello, 'wavedec', wavelet)?.modes ?? [];
  const wanted = {
    wavelet,
    mode,
    levels: 2,
    signal: impulse(powerOfTwoFrom(2 * longestFilter(table) + 4), 0),
  };
  const input =
    mode && (table?.dilation ?? 2) === 2 && fitted(library.hello, { operations: ['wavedec'] }, wanted, 2);
  if (!input) return false;
  const { bands } = await library.wavedec({
    ...wanted,
    levels: input.levels ?? 1,
    signal: impulse(input.signal.length, 0),
  });
  return bands.length > 2 && bands[0].length > bands[bands.length - 1].length;
}

/** The one filter that `first` amounts to when `second` follows it with its taps `step` apart. */
export function cascade(first: Window, second: Window, step: number): Window {
  const spread = tabulate(step * (second.taps.length - 1) + 1, (j) =>
    j % step === 0 ? second.taps[j / step] : 0,
  );
  return { taps: convolve(first.taps, spread), start: first.start + step * second.start };
}

/** The finest detail shows the high-pass filter, and the next one shows it after the low-pass. */
function usagesFrom([finest, next]: Window[], [low, high]: number[][], roundoff: number): Usage[] {
  const highPass = place(high, finest, { dilation: 2, roundoff, reversed: false });
  const [preferred, other] = [highPass.reversed, !highPass.reversed].map((reversed) => {
    const taps = reversed ? low.toReversed() : low;
    const both = cascade({ taps, start: 0 }, highPass, 2);
    const { start, scale, error } = slide(both.taps, next, customaryScales(2));
    return { taps: taps.map((tap) => scale * tap), start: start - both.start, scale, error, reversed };
  });
  return [preferring(preferred, other, roundoff), highPass].map((stated) => ({
    stated,
    applied: stated,
    agrees: fitsExactly(stated, roundoff),
  }));
}

export async function probeFullDepth(probe: Probe, fineFirst: boolean): Promise<Layout | undefined> {
  const { library, wavelet, table, synthesis, roundoff } = probe;
  const mode = 'periodization';
  const domain = domainOf(library.hello, 'wavedec', wavelet);
  const length = powerOfTwoFrom(8 * longestFilter(table));
  const levels = Math.log2(length);
  if (table?.dilation !== 2 || table.analysis.length !== 2 || !domain?.modes.includes(mode)) return undefined;
  if (!accepts(domain, length, levels)) return undefined;

  const analysed: Window[] = [];
  for (const level of [1, 2]) {
    const answers: number[][] = [];
    for (const time of impulseTimes(length, 2 ** level)) {
      const { bands } = await library.wavedec({ wavelet, mode, levels, signal: impulse(length, time) });
      if (bands.length !== levels + 1)
        throw malformed(`wavedec gives ${bands.length} bands for ${levels} levels`);
      answers.push(inOrder(bands, fineFirst)[levels + 1 - level]);
    }
    analysed.push(analysisResponse(answers, length, mode));
  }
  const layout: Layout = {
    mode,
    dilation: 2,
    surplus: [1, 1],
    analysis: usagesFrom(analysed, table.analysis, roundoff),
  };
  if (synthesis?.length !== 2) return layout;

  const counts = [1, ...tabulate(levels, (level) => 2 ** level)];
  const inverse = async (bands: number[][]) =>
    (await library.waverec({ wavelet, mode, length, bands: inOrder(bands, fineFirst) })).signal;
  layout.synthesis = await probe.attempt(async () => {
    const response = (level: number) =>
      synthesisResponse(inverse, counts, { band: levels + 1 - level, stride: 2 ** level, length, mode });
    return usagesFrom([await response(1), await response(2)], synthesis, roundoff);
  });
  return layout;
}
