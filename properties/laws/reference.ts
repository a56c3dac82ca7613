// The reference transforms as a library, so that `verify` puts them through the laws as `run` would any other.
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import type {
  ArrayDocument,
  BandDocument,
  Bank,
  DeclaredTransform,
  ForwardRequest,
  Hello,
  Mode,
  WaveletArgument,
} from '../../src/documents.js';
import { JPEG_2000 } from '../../src/lifting/jpeg2000.js';
import { liftingLevel } from '../../src/lifting/lift.js';
import { remember } from '../../src/remember.js';
import { PADDING_MODES } from '../../src/transforms/boundaries.js';
import { dwt2, dwtAxis, idwt2, idwtAxis } from '../../src/transforms/images.js';
import { WAVELET_TREE } from '../../src/transforms/kinds/decimated.js';
import { wavedec, waverec } from '../../src/transforms/multilevel.js';
import { dwt, idwt, toList } from '../../src/transforms/one-level.js';
import { type Scheme, schemeOf } from '../../src/transforms/scheme.js';
import { iswt, swt } from '../../src/transforms/stationary.js';
import { type Band, lineOf } from '../../src/transforms/tensor.js';
import { referenceOf } from './calls/declared.js';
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

const LIFTED = {
  kind: 'decimated',
  wavelets: [],
  modes: ['whole-sample'],
  dimensions: [1, 2],
  origins: true,
};

const TRANSFORMS: DeclaredTransform[] = [
  { name: 'packets', kind: 'packets', dimensions: [1, 2], extraAxes: true, layouts: ['strided'] },
  { name: 'parts', kind: 'multiresolution', operations: ['forward'] },
  {
    name: 'padded',
    kind: 'decimated',
    modes: ['zero', 'own'],
    operations: ['forward', 'inverse', 'gradient'],
  },
  {
    name: 'frame',
    kind: 'linear',
    wavelets: ['db2'],
    modes: ['periodization'],
    levels: { divisible: true },
    claims: { tight: true },
  },
  {
    ...LIFTED,
    name: '5/3',
    integers: { min: -(2 ** 15), max: 2 ** 15 - 1 },
    claims: { standard: 'jpeg2000-5/3' },
  },
  { ...LIFTED, name: '9/7', claims: { standard: 'jpeg2000-9/7' } },
];

export const REFERENCE_HELLO: Hello = {
  protocol: 1,
  name: 'reference',
  operations: OPERATION_NAMES,
  otherPrecisions: ['float32'],
  modes: PADDING_MODES,
  customBanks: true,
  wavelets: REFERENCE_WAVELETS.map((name) => ({ name, claims: { is: name } })),
  transforms: TRANSFORMS,
};

export const referenceBank = (wavelet: WaveletArgument): Bank =>
  typeof wavelet === 'string' ? (catalogueBank(wavelet) as Bank) : wavelet;

const schemeFor = remember(256, (wavelet: WaveletArgument, mode: Mode) =>
  schemeOf(referenceBank(wavelet), mode),
);
const of = ({ wavelet, mode }: { wavelet: WaveletArgument; mode: Mode }): Scheme => schemeFor(wavelet, mode);

const stored = (values: number[], { precision }: { precision?: string }): number[] =>
  precision === 'float32' ? values.map(Math.fround) : values;

/** The adjoint of a padding with zeros is synthesis with the analysis filters. */
function planFor(
  { transform, wavelet = 'db2', mode, levels, axes, origin }: Omit<ForwardRequest, 'array'>,
  adjoint = false,
) {
  const { kind, claims, integers } = TRANSFORMS.find(({ name }) => name === transform) as DeclaredTransform;
  const reference = referenceOf(kind) ?? WAVELET_TREE;
  const lifting = JPEG_2000.get(claims?.standard ?? '');
  const scheme = () => of({ wavelet, mode: PADDING_MODES.includes(mode as Mode) ? (mode as Mode) : 'zero' });
  const level = lifting
    ? liftingLevel(lifting, { integers: !!integers })
    : reference.levelOf({ ...scheme(), ...(adjoint && { synthesis: scheme().analysis }) });
  return [reference, { level, levels, axes, origin }] as const;
}

const tensorOf = ({ shape, data }: ArrayDocument) => ({ ...lineOf(data), shape });
const listed = ({ shape, data, path }: Band) => ({ shape, data: toList(data), path }) as BandDocument;

const back =
  (adjoint: boolean): LibraryOperations['inverse'] =>
  (request) => {
    const [reference, plan] = planFor(request, adjoint);
    return { array: listed(reference.inverse(request.bands.map(tensorOf), request.shape, plan)) };
  };

export const referenceOperations: { [Name in keyof LibraryOperations]: LibraryOperations[Name] } = {
  filters: ({ wavelet }) => ({ bank: referenceBank(wavelet) }),
  forward(request) {
    const [reference, plan] = planFor(request);
    return { bands: reference.forward(tensorOf(request.array), plan).map(listed) };
  },
  inverse: back(false),
  gradient: back(true),
  dwt: (request) => ({ bands: dwt(request.signal, of(request)).map((band) => stored(band, request)) }),
  idwt: (request) => ({ signal: stored(idwt(request.bands, request.length, of(request)), request) }),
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
    return { bands: re.map((band, b) => ({ re: band, im: im[b] })) };
  },
  idwtComplex({ bands, length, ...request }) {
    const [re, im] = (['re', 'im'] as const).map((part) =>
      idwt(
        bands.map((band) => band[part]),
        length,
        of(request),
      ),
    );
    return { signal: { re, im } };
  },
};
