import { PADDING_MODES } from '../../../src/transforms/boundaries.js';
import type { InProcessLibrary } from '../../../properties/laws/library.js';
import { convolve, tabulate } from '../../../src/arrays.js';
import type { Bank } from '../../../src/documents.js';
import { completeBank } from '../../../src/steffen/complete.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { type OperationName, pad, plainLibrary, plainOperations } from '../plain.js';
import { fourierLibrary } from './fourier.js';
import { liftingLibrary } from './lifting.js';
import { bookRows, periodicLibrary } from './periodic.js';

function mapRows(
  { dilation, analysis, synthesis }: Bank,
  change: (taps: number[], band: number) => number[],
): Bank {
  return { dilation, analysis: analysis.map(change), ...(synthesis && { synthesis: synthesis.map(change) }) };
}

const mapTaps = (bank: Bank, change: (tap: number) => number): Bank =>
  mapRows(bank, (taps) => taps.map(change));
const fourDecimals = (bank: Bank): Bank => mapTaps(bank, (tap) => Number(tap.toFixed(4)));
const oneLevel = { wavedec: undefined, waverec: undefined };

const threeBands = (): InProcessLibrary => ({
  ...periodicLibrary([], { rows: () => completeBank(regularFilter({ bands: 3, order: 2 }), 3) }),
  ...oneLevel,
  customBanks: true,
  signalLengths: { multipleOf: 3, max: 512 },
  wavelets: [{ name: 'regular', claims: { orthogonal: true, vanishingMoments: 2 } }],
});

/** A full convolution that keeps the even samples, where PyWavelets keeps the odd ones. */
const evenPhase = (): InProcessLibrary =>
  plainLibrary({
    change: (sound) => ({
      modes: ['zero', 'symmetric'],
      dwt: ({ signal, wavelet, mode }) => ({
        bands: sound.filters({ wavelet }).bank.analysis.map((taps) => {
          const full = convolve(pad(signal, taps.length, mode), taps);
          return tabulate(Math.ceil((signal.length + taps.length - 1) / 2), (k) => full[2 * k + taps.length]);
        }),
      }),
      idwt({ bands, wavelet, length }) {
        const { synthesis } = sound.filters({ wavelet }).bank;
        const [low, high] = bands.map((band, b) =>
          convolve(
            band.flatMap((value) => [value, 0]),
            synthesis[b],
          ),
        );
        return {
          signal: tabulate(
            length,
            (t) => low[t + synthesis[0].length - 1] + high[t + synthesis[0].length - 1],
          ),
        };
      },
    }),
  });

/** Correct libraries, by what is odd about each. */
export const HONEST: Record<string, () => InProcessLibrary> = {
  'every operation and mode, one sample longer at odd lengths': () =>
    plainLibrary({
      names: ['db2', 'bior2.2'],
      operations: Object.keys(plainOperations()) as OperationName[],
      change: () => ({ modes: [...PADDING_MODES], customBanks: true, otherPrecisions: ['float32'] }),
    }),
  'lifting, with a mirrored mode that is not expansive': liftingLibrary,
  'lifting, with no table': () => ({ ...liftingLibrary(), filters: undefined }),
  'FFT, with the MODWT fine first': fourierLibrary,
  'FFT, with no table': () => ({ ...fourierLibrary(), filters: undefined }),
  'float32 throughout': () => ({
    ...periodicLibrary(['db2', 'sym8', 'bior4.4'], {
      rows: (name) => mapTaps(bookRows(name), Math.fround),
      round: Math.fround,
    }),
    precision: 'float32',
  }),
  'taps that sum to 1, with the factor in the transform': () =>
    periodicLibrary(['haar', 'db3'], {
      rows: bookRows,
      shown: (rows) => mapTaps(rows, (tap) => tap * Math.SQRT1_2),
    }),
  'taps that sum to 2, halved by analysis, with custom banks': () => ({
    ...periodicLibrary(['db2'], {
      rows: bookRows,
      gain: () => Math.SQRT1_2,
      shown: (rows) => mapTaps(rows, (tap) => tap * Math.SQRT2),
      taken: (bank) => mapTaps(bank, (tap) => tap / Math.SQRT2),
    }),
    customBanks: true,
  }),
  'means and differences, with no table': () => ({
    ...periodicLibrary(['haar', 'db2'], {
      rows: bookRows,
      gain: (band) => (band ? Math.SQRT2 : Math.SQRT1_2),
    }),
    filters: undefined,
  }),
  'taps stored reversed and centred': () =>
    periodicLibrary(['db2', 'db3', 'bior3.1'], {
      rows: bookRows,
      shown: (rows) => mapRows(rows, (taps) => taps.toReversed()),
      start: (_, taps) => -(taps >> 1),
    }),
  'a negated high-pass at an offset of its own, levels fine first': () =>
    periodicLibrary(['db2', 'coif1'], {
      rows: bookRows,
      gain: (band) => (band ? -1 : 1),
      start: (band, taps) => (band ? 2 - taps : 0),
      fineFirst: true,
    }),
  'mirror-image filters': () =>
    periodicLibrary(['db2', 'db3'], { rows: (name) => mapRows(bookRows(name), (taps) => taps.toReversed()) }),
  'a table of four decimals': () =>
    periodicLibrary(['db2', 'sym4'], { rows: (name) => fourDecimals(bookRows(name)) }),
  'a table shown to four decimals, and used in full': () =>
    periodicLibrary(['db2', 'bior4.4'], { rows: bookRows, shown: fourDecimals }),
  'full depth only': () => ({
    ...periodicLibrary(['db2', 'bior2.2'], { rows: bookRows, start: () => -1 }),
    dwt: undefined,
    idwt: undefined,
    levels: { full: true },
  }),
  'an inverse alone': () => ({
    ...periodicLibrary(['db2'], { rows: bookRows }),
    ...oneLevel,
    dwt: undefined,
  }),
  'a table alone': () => ({
    ...periodicLibrary(['db2', 'db3'], { rows: bookRows }),
    ...oneLevel,
    dwt: undefined,
    idwt: undefined,
  }),
  'custom banks, but only unitary ones': () => {
    const sound = periodicLibrary(['db2'], { rows: bookRows });
    const unitary = <T extends { wavelet: string | Bank }>(request: T): T =>
      typeof request.wavelet === 'string'
        ? request
        : { ...request, wavelet: { ...request.wavelet, synthesis: undefined } };
    return {
      ...sound,
      ...oneLevel,
      customBanks: true,
      idwt: (request) => sound.idwt?.(unitary(request)) ?? { signal: [] },
    };
  },
  'three bands, with custom banks': threeBands,
  'three bands, with no table': () => ({ ...threeBands(), filters: undefined }),
  'expansive bands of the even phase': evenPhase,
};
