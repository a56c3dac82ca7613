// Filtering by FFT, which leaves rounding noise in every coefficient, with the stationary transform as the MODWT.
import type { InProcessLibrary } from '../../../properties/laws/library.js';
import { tabulate } from '../../../src/arrays.js';
import type { WaveletArgument } from '../../../src/documents.js';
import { claimsOf } from '../plain.js';
import { bookRows } from './periodic.js';

type Pair = [re: number, im: number];

const times = ([a, b]: Pair, [c, d]: Pair): Pair => [a * c - b * d, a * d + b * c];

function fft(x: Pair[], sign: number): Pair[] {
  if (x.length === 1) return x;
  const [even, odd] = [0, 1].map((parity) =>
    fft(
      x.filter((_, t) => t % 2 === parity),
      sign,
    ),
  );
  return x.map((_, k) => {
    const angle = (sign * 2 * Math.PI * k) / x.length;
    const [re, im] = times([Math.cos(angle), Math.sin(angle)], odd[k % odd.length]);
    return [even[k % even.length][0] + re, even[k % even.length][1] + im];
  });
}

/** Circular convolution with taps `step` apart; a negative step correlates. */
function filtered(x: number[], taps: number[], step: number): number[] {
  const kernel = x.map(() => 0);
  taps.forEach((tap, j) => (kernel[(step * j) & (x.length - 1)] += tap));
  const [a, b] = [x, kernel].map((list) =>
    fft(
      list.map((value) => [value, 0]),
      -1,
    ),
  );
  return fft(
    a.map((value, k) => times(value, b[k])),
    1,
  ).map(([re]) => re / x.length);
}

const rows = (wavelet: WaveletArgument) => bookRows(String(wavelet)).analysis;

const joined = (bands: number[][], wavelet: WaveletArgument, step: number, gain: number): number[] => {
  const [low, high] = bands.map((band, b) => filtered(band, rows(wavelet)[b], -step));
  return low.map((value, t) => gain * (value + high[t]));
};

export const fourierLibrary = (): InProcessLibrary => ({
  name: 'fourier',
  signalLengths: { min: 2, max: 64, powerOfTwo: true },
  wavelets: [{ name: 'db2', claims: claimsOf('db2') }],
  filters: ({ wavelet }) => ({ bank: bookRows(String(wavelet)) }),
  dwt: ({ signal, wavelet }) => ({
    bands: rows(wavelet).map((taps) => filtered(signal, taps, 1).filter((_, t) => t % 2 === 1)),
  }),
  idwt: ({ bands, length, wavelet }) => ({
    signal: joined(
      bands.map((band) => tabulate(length, (t) => (t % 2 ? band[t >> 1] : 0))),
      wavelet,
      1,
      1,
    ),
  }),
  swt({ signal, wavelet, levels }) {
    const bands = [signal];
    for (let level = 0; level < levels; level++) {
      const [low, high] = rows(wavelet).map((taps) =>
        filtered(bands[level], taps, 2 ** level).map((value) => value * Math.SQRT1_2),
      );
      bands.splice(level, 1, high, low);
    }
    return { bands };
  },
  iswt: ({ bands, wavelet }) => ({
    signal: bands.reduceRight((low, high, level) => joined([low, high], wavelet, 2 ** level, Math.SQRT1_2)),
  }),
});
