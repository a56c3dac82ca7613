// The reference transforms as a library, so that `verify` puts them through the laws as `run` would any other.
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import type * as Wire from '../../src/documents.js';
import { JPEG_2000 } from '../../src/lifting/jpeg2000.js';
import { liftingLevel } from '../../src/lifting/lift.js';
import { remember } from '../../src/remember.js';
import { dwt2, dwtAxis, idwt2, idwtAxis } from '../../src/transforms/images.js';
import { type Band, lineOf, PADDING_MODES, schemeOf, WAVELET_TREE } from '../../src/transforms/index.js';
import { wavedec, waverec } from '../../src/transforms/multilevel.js';
import { dwt, idwt, toList } from '../../src/transforms/one-level.js';
import { iswt, swt } from '../../src/transforms/stationary.js';
import { DIRECTIONS, referenceOf } from './calls/declared.js';
import { type LibraryOperations, OPERATION_NAMES } from './library.js';

export const REFERENCE_WAVELETS = 'db2 db3 haar db10 sym5 coif1 coif2 bior2.2 bior3.1 rbio4.4'.split(' ');

const LIFTED = {
  kind: 'decimated',
  wavelets: [],
  modes: ['whole-sample'],
  dimensions: [1, 2],
  origins: true,
};
const DYADIC = { modes: ['periodization'], levels: { divisible: true } };

const TRANSFORMS: Wire.DeclaredTransform[] = [
  { name: 'packets', kind: 'packets', dimensions: [1, 2], extraAxes: true, layouts: ['strided'] },
  { name: 'parts', kind: 'multiresolution', operations: ['forward'] },
  { name: 'padded', kind: 'decimated', modes: ['zero', 'own'], operations: [...DIRECTIONS] },
  { ...DYADIC, name: 'frame', kind: 'linear', wavelets: ['db2'], claims: { tight: true } },
  { ...LIFTED, name: '5/3', integers: { min: -32768, max: 32767 }, claims: { standard: 'jpeg2000-5/3' } },
  { ...LIFTED, name: '9/7', claims: { standard: 'jpeg2000-9/7' } },
];

export const REFERENCE_HELLO: Wire.Hello = {
  protocol: 1,
  name: 'reference',
  operations: OPERATION_NAMES,
  otherPrecisions: ['float32'],
  modes: PADDING_MODES,
  customBanks: true,
  wavelets: REFERENCE_WAVELETS.map((name) => ({ name, claims: { is: name } })),
  transforms: TRANSFORMS,
};

export const referenceBank = (wavelet: Wire.WaveletArgument): Wire.Bank =>
  typeof wavelet === 'string' ? (catalogueBank(wavelet) as Wire.Bank) : wavelet;

type Named = Pick<Wire.DwtRequest, 'wavelet' | 'mode'>;
const schemeFor = remember(256, ({ wavelet, mode }: Named) => schemeOf(referenceBank(wavelet), mode));
const of = ({ wavelet, mode }: Named) => schemeFor({ wavelet, mode });

const stored = (values: number[], { precision }: { precision?: string }): number[] =>
  precision === 'float32' ? values.map(Math.fround) : values;

/** The adjoint of a padding with zeros is synthesis with the analysis filters. */
function planFor(request: Omit<Wire.ForwardRequest, 'array'>, adjoint = false) {
  const { transform, wavelet = 'db2', mode, levels, axes, origin } = request;
  const { kind, claims, integers } = TRANSFORMS.find(({ name }) => name === transform) ?? {};
  const [reference, lifting] = [referenceOf(kind) ?? WAVELET_TREE, JPEG_2000.get(claims?.standard ?? '')];
  const scheme = of({ wavelet, mode: PADDING_MODES.find((one) => one === mode) ?? 'zero' });
  const linear = reference.levelOf(adjoint ? { ...scheme, synthesis: scheme.analysis } : scheme);
  const level = lifting ? liftingLevel(lifting, { integers: !!integers }) : linear;
  return [reference, { level, levels, axes, origin }] as const;
}

const tensorOf = ({ shape, data }: Wire.ArrayDocument) => ({ ...lineOf(data), shape });
const listed = ({ shape, data, path }: Band) => ({ shape, data: toList(data), path }) as Wire.BandDocument;

function back(request: Wire.InverseRequest, adjoint?: boolean): Wire.InverseResult {
  const [reference, plan] = planFor(request, adjoint);
  return { array: listed(reference.inverse(request.bands.map(tensorOf), request.shape, plan)) };
}

export const referenceOperations: { [Name in keyof LibraryOperations]: LibraryOperations[Name] } = {
  filters: ({ wavelet }) => ({ bank: referenceBank(wavelet) }),
  forward(request) {
    const [reference, plan] = planFor(request);
    return { bands: reference.forward(tensorOf(request.array), plan).map(listed) };
  },
  inverse: (request) => back(request),
  gradient: (request) => back(request, true),
  dwt: (request) => ({ bands: dwt(request.signal, of(request)).map((band) => stored(band, request)) }),
  idwt: (request) => ({ signal: stored(idwt(request.bands, request.length, of(request)), request) }),
  wavedec: (request) => ({ bands: wavedec(request.signal, request.levels, of(request)) }),
  waverec: (request) => ({ signal: waverec(request.bands, request.length, of(request)) }),
  swt: (request) => ({ bands: swt(request.signal, request.levels, of(request)) }),
  iswt: (request) => ({ signal: iswt(request.bands, of(request)) }),
  dwt2: (request) => ({ bands: dwt2(request.image, of(request)) }),
  idwt2: (request) => ({ image: idwt2(request.bands, request.shape, of(request)) }),
  dwtAxis: (request) => ({ bands: dwtAxis(request.image, request.axis, of(request)) }),
  idwtAxis: ({ bands, axis, shape, ...rest }) => ({ image: idwtAxis(bands, axis, shape[axis], of(rest)) }),
  dwtComplex(request) {
    const [re, im] = [request.signal.re, request.signal.im].map((part) => dwt(part, of(request)));
    return { bands: re.map((band, b) => ({ re: band, im: im[b] })) };
  },
  idwtComplex({ bands, length, ...rest }) {
    const parts = [bands.map(({ re }) => re), bands.map(({ im }) => im)];
    const [re, im] = parts.map((part) => idwt(part, length, of(rest)));
    return { signal: { re, im } };
  },
};
