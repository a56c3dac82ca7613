// Correct periodic transforms in conventions of their own. None uses src/transforms.
import type { InProcessLibrary } from '../../../properties/laws/library.js';
import { tabulate } from '../../../src/arrays.js';
import type { Bank } from '../../../src/documents.js';
import { claimsOf, namedTable } from '../plain.js';

const wrap = (time: number, period: number): number => ((time % period) + period) % period;

export interface Habits {
  /** Rows that the transform correlates with, and that the inverse adds up. */
  rows(name: string): Bank;
  /** What `filters` shows. Default: the rows. */
  shown?(rows: Bank): Bank;
  /** The rows of a custom bank, which comes in the form that is shown. */
  taken?(bank: Bank): Bank;
  /** The sample under the first tap, for coefficient 0. Default 0. */
  start?(band: number, taps: number): number;
  /** A factor on each band, which the inverse divides by. Default 1. */
  gain?(band: number): number;
  round?(value: number): number;
  fineFirst?: boolean;
}

/** In the order of Daubechies' book, and with no synthesis side where it is the same. */
export function bookRows(name: string): Bank {
  const { analysis, synthesis } = namedTable(name);
  return {
    dilation: 2,
    analysis: analysis.map((taps) => taps.toReversed()),
    ...(/bio/.test(name) && { synthesis }),
  };
}

export function periodicLibrary(names: string[], habits: Habits): InProcessLibrary {
  const { start = () => 0, gain = () => 1, round = (value) => value, shown = (rows) => rows } = habits;
  const rowsOf = (wavelet: string | Bank) =>
    typeof wavelet === 'string' ? habits.rows(wavelet) : (habits.taken?.(wavelet) ?? wavelet);
  const listed = <T>(bands: T[]) => (habits.fineFirst ? bands.toReversed() : bands);

  const down = (x: number[], { dilation, analysis }: Bank): number[][] =>
    analysis.map((taps, band) =>
      tabulate(x.length / dilation, (k) => {
        const at = (j: number) => round(x[wrap(dilation * k + start(band, taps.length) + j, x.length)]);
        return round(gain(band) * taps.reduce((total, tap, j) => round(total + round(tap * at(j))), 0));
      }),
    );
  function up(bands: number[][], { dilation, analysis, synthesis = analysis }: Bank): number[] {
    const x = tabulate(dilation * bands[0].length, () => 0);
    bands.forEach((values, band) =>
      values.forEach((value, k) =>
        synthesis[band].forEach((tap, j, { length }) => {
          const time = wrap(dilation * k + start(band, length) + j, x.length);
          x[time] = round(x[time] + round((tap * value) / gain(band)));
        }),
      ),
    );
    return x;
  }
  return {
    name: 'periodic',
    signalLengths: { min: 2, multipleOf: 2, max: 512 },
    levels: { divisible: true },
    wavelets: names.map((name) => ({ name, claims: claimsOf(name) })),
    filters: ({ wavelet }) => ({ bank: shown(rowsOf(wavelet)) }),
    dwt: ({ signal, wavelet }) => ({ bands: down(signal, rowsOf(wavelet)) }),
    idwt: ({ bands, wavelet }) => ({ signal: up(bands, rowsOf(wavelet)) }),
    wavedec: ({ signal, wavelet, levels }) => ({
      bands: listed(
        tabulate(levels, () => 0).reduce(
          ([low, ...rest]) => [...down(low, rowsOf(wavelet)), ...rest],
          [signal],
        ),
      ),
    }),
    waverec: ({ bands, wavelet }) => ({
      signal: listed(bands).reduce((low, high) => up([low, high], rowsOf(wavelet))),
    }),
  };
}
