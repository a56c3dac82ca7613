// One level is sound, and a transform that is built on it is not.
import type { InProcessLibrary } from '../../../properties/laws/library.js';
import type { WaveletArgument } from '../../../src/documents.js';
import { around, namedTable, type OperationName, type Plain, tableFrom, turned } from '../plain.js';
import { type Fault, type Faults, mapBands } from './fault.js';

const within =
  (property: string, ...operations: OperationName[]) =>
  (change: (sound: Plain) => Partial<InProcessLibrary>, more?: Partial<Fault>): Fault => ({
    caughtBy: `transform.${property}`,
    names: ['db2'],
    operations,
    change,
    ...more,
  });

const multilevel = within('multilevel', 'wavedec', 'waverec');
const planar = within('two-dimensions', 'dwt2', 'idwt2');
const alongAxis = within('axis', 'dwtAxis', 'idwtAxis');
const stationary = within('stationary', 'swt');
const complex = within('complex', 'dwtComplex', 'idwtComplex');

/** The library takes custom banks, and changes each before it uses it. */
const custom = (kind: string, change: (bank: ReturnType<typeof tableFrom>) => WaveletArgument): Fault =>
  within(`custom-${kind}`)((sound) => {
    const own = <T extends { wavelet: WaveletArgument }>(request: T): T =>
      typeof request.wavelet === 'string'
        ? request
        : { ...request, wavelet: change(tableFrom(request.wavelet)) };
    return {
      customBanks: true,
      dwt: (request) => sound.dwt(own(request)),
      idwt: (request) => sound.idwt(own(request)),
    };
  });

const toEven = (filters: number[][]): number[][] =>
  filters.map((taps) => (taps.length % 2 ? [...taps, 0] : taps));

export const derivedFaults: Faults = {
  'deeper levels ignore the mode': multilevel((sound) => ({
    wavedec(request) {
      const [low, high] = sound.dwt(request).bands;
      const mode = request.mode === 'symmetric' ? 'zero' : request.mode;
      return {
        bands: [...sound.wavedec({ ...request, mode, signal: low, levels: request.levels - 1 }).bands, high],
      };
    },
  })),
  'zero levels are done': multilevel(() => ({ wavedec: ({ signal }) => ({ bands: [signal] }) })),
  'the depth is silently capped': multilevel(
    (sound) => ({ wavedec: (request) => sound.wavedec({ ...request, levels: Math.min(4, request.levels) }) }),
    { shrunkTo: 17 },
  ),
  'the detail is split in place of the approximation': multilevel((sound) => ({
    waverec: undefined,
    wavedec(request) {
      const [low, high] = sound.dwt(request).bands;
      return {
        bands:
          request.levels === 1
            ? [low, high]
            : [...sound.wavedec({ ...request, signal: high, levels: request.levels - 1 }).bands, low],
      };
    },
  })),
  'the multilevel inverse trims the wrong end': multilevel((sound) => ({
    waverec: (request) => ({
      signal: request.bands.reduce(
        (low, high) => sound.idwt({ ...request, bands: [low.slice(-high.length), high] }).signal,
      ),
    }),
  })),
  'one coarse detail has the wrong sign, in a library that goes to full depth': multilevel((sound) => ({
    ...{
      dwt: undefined,
      idwt: undefined,
      waverec: undefined,
      modes: ['periodization'],
      levels: { full: true },
    },
    wavedec: (request) => ({
      bands: mapBands(sound.wavedec(request).bands, (value, band) =>
        band === request.levels - 2 ? -value : value,
      ),
    }),
  })),
  'the axis is ignored': alongAxis((sound) => ({
    dwtAxis: (request) => sound.dwtAxis({ ...request, axis: 0 }),
    idwtAxis: (request) => sound.idwtAxis({ ...request, axis: 0 }),
  })),
  'the mixed details are swapped both ways': planar((sound) => {
    const swap = ([a, b, c, d]: number[][][]) => [a, c, b, d];
    return {
      dwt2: (request) => ({ bands: swap(sound.dwt2(request).bands) }),
      idwt2: (request) => sound.idwt2({ ...request, bands: swap(request.bands) }),
    };
  }),
  'rows are read with the stride of a square': planar((sound) => ({
    dwt2(request) {
      const flat = request.image.flat();
      return sound.dwt2({
        ...request,
        image: mapBands(request.image, (_, i, j) => flat[i * request.image.length + j] ?? 0),
      });
    },
  })),
  'the inverse image is transposed': planar((sound) => ({
    idwt2: (request) => ({ image: turned(sound.idwt2(request).image) }),
  })),
  'stationary approximation and detail are swapped': stationary((sound) => ({
    swt({ wavelet, ...request }) {
      const { analysis } = namedTable(String(wavelet));
      return sound.swt({ ...request, wavelet: { dilation: 2, analysis: analysis.toReversed() } });
    },
  })),
  'stationary bands are swapped only in the list': stationary((sound) => ({
    swt(request) {
      const [low, high, ...rest] = sound.swt(request).bands;
      return { bands: [high, low, ...rest] };
    },
  })),
  'stationary taps are j apart in place of 2^(j-1)': stationary(() => ({
    swt: ({ wavelet, signal, levels }) => ({
      bands: Array.from({ length: levels }).reduce<number[][]>(
        ([low, ...rest], _, level) => [
          ...namedTable(String(wavelet)).analysis.map((taps) => around(low, taps, level + 1)),
          ...rest,
        ],
        [signal],
      ),
    }),
  })),
  'the stationary inverse does not average': within(
    'stationary-reconstruction',
    'swt',
    'iswt',
  )((sound) => ({
    iswt: (request) => sound.iswt({ ...request, bands: mapBands(request.bands, (value) => 2 * value) }),
  })),
  'the imaginary part is dropped': complex((sound) => ({
    dwtComplex: (request) =>
      sound.dwtComplex({ ...request, signal: { ...request.signal, im: request.signal.im.map(() => 0) } }),
  })),
  'the complex inverse conjugates': complex((sound) => ({
    idwtComplex: (request) =>
      sound.idwtComplex({
        ...request,
        bands: request.bands.map(({ re, im }) => ({ re, im: im.map((value) => -value) })),
      }),
  })),
  'the float32 table has three digits': within('precision')((sound) => ({
    otherPrecisions: ['float32'],
    dwt(request) {
      const analysis = mapBands(namedTable(String(request.wavelet)).analysis, (tap) =>
        Number(tap.toFixed(3)),
      );
      return sound.dwt(request.precision ? { ...request, wavelet: { dilation: 2, analysis } } : request);
    },
  })),
  'odd-length custom banks are misaligned': custom('odd-length', ({ analysis, synthesis }) => ({
    dilation: 2,
    analysis: toEven(analysis),
    synthesis: toEven(synthesis),
  })),
  'custom synthesis filters are ignored': custom('biorthogonal', ({ analysis }) => ({
    dilation: 2,
    analysis,
  })),
  'a custom bank is replaced by the default wavelet': custom('unitary', () => 'db2'),
};
