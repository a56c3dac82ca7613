// A small wavelet library in PyWavelets' conventions, written apart from src/transforms: it pads, convolves and
// decimates. Each fault of the catalogue replaces one part of it.
import type { Direction } from '../../properties/laws/calls/declared.js';
import type { InProcessLibrary, OperationName as AnyOperation } from '../../properties/laws/library.js';
import { convolve, tabulate } from '../../src/arrays.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import type { Bank, Mode, WaveletArgument, WaveletClaims } from '../../src/documents.js';

export type OperationName = Exclude<AnyOperation, Direction>;

export type Table = Required<Omit<Bank, 'offsets'>>;

export function tableFrom({ dilation, analysis, synthesis }: Bank): Table {
  return { dilation, analysis, synthesis: synthesis ?? analysis.map((taps) => taps.toReversed()) };
}

export const namedTable = (name: string): Table => tableFrom(catalogueBank(name) as Bank);

export function claimsOf(name: string): WaveletClaims {
  const order = /^(?:db|sym)(\d+)$/.exec(name);
  return { is: name, orthogonal: !/bio/.test(name), ...(order && { vanishingMoments: Number(order[1]) }) };
}

/** The signal with at least `count` more samples after its end. */
function continued(x: number[], count: number, mode: Mode): number[] {
  const last = x[x.length - 1];
  const slope = last - (x.at(-2) ?? last);
  const straight: Partial<Record<Mode, (i: number) => number>> = {
    zero: () => 0,
    constant: () => last,
    smooth: (i) => last + (i + 1) * slope,
    periodic: (i) => x[i % x.length],
    periodization: (i) => x[i % x.length],
  };
  const rule = straight[mode] ?? (x.length === 1 && mode.endsWith('reflect') ? () => last : undefined);
  if (rule) return x.concat(tabulate(count, rule));
  const mirror = x.toReversed().slice(mode.endsWith('reflect') ? 1 : 0);
  const image = mirror.map((value) =>
    mode === 'antireflect' ? 2 * last - value : mode === 'antisymmetric' ? -value : value,
  );
  return image.length >= count ? x.concat(image) : continued(x.concat(image), count - image.length, mode);
}

export function pad(x: number[], count: number, mode: Mode): number[] {
  const after = (list: number[]) => continued(list, count, mode).slice(list.length, list.length + count);
  return after(x.toReversed()).reverse().concat(x, after(x));
}

export const evened = (x: number[]): number[] => (x.length % 2 === 0 ? x : x.concat(x[x.length - 1]));

export function analyze(x: number[], { analysis }: Table, mode: Mode, padding = pad): number[][] {
  const wraps = mode === 'periodization';
  const signal = wraps ? evened(x) : x;
  return analysis.map((taps) => {
    const full = convolve(padding(signal, taps.length, mode), taps);
    const count = wraps ? signal.length / 2 : Math.floor((x.length + taps.length - 1) / 2);
    return tabulate(count, (k) => full[2 * k + taps.length + (wraps ? taps.length >> 1 : 1)]);
  });
}

/** An odd-length signal comes back one sample longer. */
export function synthesize(bands: number[][], { synthesis }: Table, mode: Mode): number[] {
  const { length } = synthesis[0];
  const [low, high] = bands.map((band, b) =>
    convolve(
      tabulate(2 * band.length, (t) => (t % 2 ? 0 : band[t / 2])),
      synthesis[b],
    ),
  );
  const full = low.map((value, t) => value + high[t]);
  const period = 2 * bands[0].length;
  if (mode !== 'periodization') return full.slice(length - 2, period);
  const signal = tabulate(period, () => 0);
  full.forEach((value, t) => (signal[(t + 1 - Math.ceil(length / 2) + period * length) % period] += value));
  return signal;
}

export const turned = (rows: number[][]): number[][] => rows[0].map((_, j) => rows.map((row) => row[j]));

/** Circular convolution with taps `step` apart, advanced by `lead` of them. */
export const around = (x: number[], taps: number[], step: number, lead = 0): number[] =>
  x.map((_, t) =>
    taps.reduce(
      (total, tap, j) => total + tap * x[(t + step * (lead - j + x.length * taps.length)) % x.length],
      0,
    ),
  );

export interface Parts {
  table(name: string): Table;
  analyze(signal: number[], table: Table, mode: Mode, wavelet: WaveletArgument): number[][];
  synthesize(bands: number[][], table: Table, mode: Mode, wavelet: WaveletArgument): number[];
}

export type PlainOperations = Required<Pick<InProcessLibrary, OperationName>>;

export function plainOperations(parts: Partial<Parts> = {}) {
  const {
    table = namedTable,
    analyze: down = (x, bank, mode) => analyze(x, bank, mode),
    synthesize: up = synthesize,
  } = parts;
  type Asked = { wavelet: WaveletArgument; mode: Mode };
  const tableOf = ({ wavelet }: Pick<Asked, 'wavelet'>) =>
    typeof wavelet === 'string' ? table(wavelet) : tableFrom(wavelet);
  const forward = (x: number[], r: Asked) => down(x, tableOf(r), r.mode, r.wavelet);
  const inverse = (bands: number[][], r: Asked) => up(bands, tableOf(r), r.mode, r.wavelet);
  const along = (image: number[][], axis: number, r: Asked): number[][][] =>
    axis === 0
      ? along(turned(image), 1, r).map(turned)
      : [0, 1].map((band) => image.map((row) => forward(row, r)[band]));
  const back = (bands: number[][][], axis: number, r: Asked): number[][] =>
    axis === 0
      ? turned(back(bands.map(turned), 1, r))
      : bands[0].map((row, i) => inverse([row, bands[1][i]], r));
  return {
    filters: (r) => ({ bank: tableOf(r) }),
    dwt: (r) => ({ bands: forward(r.signal, r).map((band) => (r.precision ? band.map(Math.fround) : band)) }),
    idwt: (r) => ({ signal: inverse(r.bands, r) }),
    wavedec: (r) => ({
      bands: tabulate(r.levels, () => 0).reduce(
        ([low, ...rest]) => [...forward(low, r), ...rest],
        [r.signal],
      ),
    }),
    waverec: (r) => ({
      signal: r.bands.reduce((low, high) => inverse([low.slice(0, high.length), high], r)),
    }),
    swt: (r) => ({
      bands: tabulate(r.levels, (level) => 2 ** level).reduce(
        ([low, ...rest], step) => [...tableOf(r).analysis.map((taps) => around(low, taps, step)), ...rest],
        [r.signal],
      ),
    }),
    iswt: (r) => ({
      signal: r.bands.reduce((low, high, i) => {
        const step = 2 ** (r.bands.length - 1 - i);
        const [a, d] = tableOf(r).synthesis.map((taps, b) =>
          around(b ? high : low, taps, step, taps.length - 1),
        );
        return a.map((value, t) => (value + d[t]) / 2);
      }),
    }),
    dwt2: (r) => ({ bands: along(r.image, 0, r).flatMap((half) => along(half, 1, r)) }),
    idwt2: (r) => ({ image: back([back(r.bands.slice(0, 2), 1, r), back(r.bands.slice(2), 1, r)], 0, r) }),
    dwtAxis: (r) => ({ bands: along(r.image, r.axis, r) }),
    idwtAxis: (r) => ({ image: back(r.bands, r.axis, r) }),
    dwtComplex: (r) => ({
      bands: [0, 1].map((b) => ({ re: forward(r.signal.re, r)[b], im: forward(r.signal.im, r)[b] })),
    }),
    idwtComplex: (r) => ({
      signal: {
        re: inverse(
          r.bands.map(({ re }) => re),
          r,
        ),
        im: inverse(
          r.bands.map(({ im }) => im),
          r,
        ),
      },
    }),
  } satisfies PlainOperations;
}

export type Plain = ReturnType<typeof plainOperations>;

export interface PlainOptions extends Partial<Parts> {
  /** Default db3. */
  names?: string[];
  /** Beside `filters`, `dwt` and `idwt`. */
  operations?: OperationName[];
  /** Replaces declarations and operations. It gets the sound ones. */
  change?(sound: Plain): Partial<InProcessLibrary>;
}

export function plainLibrary(options: PlainOptions = {}): InProcessLibrary {
  const { names = ['db3'], operations = [], change } = options;
  const sound = plainOperations(options);
  const offered: OperationName[] = ['filters', 'dwt', 'idwt', ...operations];
  return {
    name: 'plain',
    modes: ['periodization', 'symmetric'],
    signalLengths: { min: 1, max: 130 },
    wavelets: names.map((name) => ({ name, claims: claimsOf(name) })),
    ...Object.fromEntries(offered.map((name) => [name, sound[name]])),
    ...change?.(sound),
  };
}
