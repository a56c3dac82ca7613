// The reference transforms as a library, so that `verify` puts them through the laws as `run` would any other.
import { tabulate } from '../../src/arrays.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import type { Bank, Hello, Mode, Precision, WaveletArgument } from '../../src/documents.js';
import { remember } from '../../src/remember.js';
import { dwt2, dwtAxis, idwt2, idwtAxis } from '../../src/transforms/images.js';
import { wavedec, waverec } from '../../src/transforms/multilevel.js';
import { dwt, idwt } from '../../src/transforms/one-level.js';
import { type Scheme, schemeOf } from '../../src/transforms/scheme.js';
import { iswt, swt } from '../../src/transforms/stationary.js';
import { MODES } from './declared.js';
import { type LibraryOperations, OPERATION_NAMES } from './library.js';

export const REFERENCE_WAVELETS = [
  'db2',
  'db3',
  'haar',
  'db10',
  'sym5',
  'coif1',
  'coif2',
  'bior2.2',
  'bior3.1',
  'rbio4.4',
];

export const REFERENCE_HELLO: Hello = {
  protocol: 1,
  name: 'reference',
  operations: OPERATION_NAMES,
  otherPrecisions: ['float32'],
  modes: [...MODES],
  customBanks: true,
  wavelets: REFERENCE_WAVELETS.map((name) => ({ name, claims: { is: name } })),
};

export const referenceBank = (wavelet: WaveletArgument): Bank =>
  typeof wavelet === 'string' ? (catalogueBank(wavelet) as Bank) : wavelet;

const ofName = remember(256, (name: string, mode: Mode) => schemeOf(referenceBank(name), mode));
const ofBank = new WeakMap<Bank, Partial<Record<Mode, Scheme>>>();

function of({ wavelet, mode }: { wavelet: WaveletArgument; mode: Mode }): Scheme {
  if (typeof wavelet === 'string') return ofName(wavelet, mode);
  const schemes = ofBank.get(wavelet) ?? {};
  ofBank.set(wavelet, schemes);
  return (schemes[mode] ??= schemeOf(wavelet, mode));
}

const stored = (values: number[], precision?: Precision): number[] =>
  precision === 'float32' ? values.map(Math.fround) : values;

export const referenceOperations: { [Name in keyof LibraryOperations]: LibraryOperations[Name] } = {
  filters: ({ wavelet }) => ({ bank: referenceBank(wavelet) }),
  dwt: (request) => ({
    bands: dwt(request.signal, of(request)).map((band) => stored(band, request.precision)),
  }),
  idwt: (request) => ({
    signal: stored(idwt(request.bands, request.length, of(request)), request.precision),
  }),
  wavedec: (request) => ({ bands: wavedec(request.signal, request.levels, of(request)) }),
  waverec: (request) => ({ signal: waverec(request.bands, request.length, of(request)) }),
  swt: (request) => ({ bands: swt(request.signal, request.levels, of(request)) }),
  iswt: (request) => ({ signal: iswt(request.bands, of(request)) }),
  dwt2: (request) => ({ bands: dwt2(request.image, of(request)) }),
  idwt2: (request) => ({ image: idwt2(request.bands, request.shape, of(request)) }),
  dwtAxis: (request) => ({ bands: dwtAxis(request.image, request.axis, of(request)) }),
  idwtAxis: (request) => ({
    image: idwtAxis(request.bands, request.axis, request.shape[request.axis], of(request)),
  }),
  dwtComplex(request) {
    const [re, im] = [request.signal.re, request.signal.im].map((part) => dwt(part, of(request)));
    return { bands: tabulate(re.length, (band) => ({ re: re[band], im: im[band] })) };
  },
  idwtComplex(request) {
    const part = (name: 're' | 'im') =>
      idwt(
        request.bands.map((band) => band[name]),
        request.length,
        of(request),
      );
    return { signal: { re: part('re'), im: part('im') } };
  },
};
