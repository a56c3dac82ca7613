import { PADDING_MODES } from '../../src/transforms/boundaries.js';
import { absoluteSum, tabulate } from '../../src/arrays.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import type { Bank, Mode, VectorRequest } from '../../src/documents.js';
import { extensionGrowth } from '../../src/transforms/boundaries.js';
import { dwt2, dwtAxis, idwt2 } from '../../src/transforms/images.js';
import { wavedec, waverec } from '../../src/transforms/multilevel.js';
import { dwt, idwt } from '../../src/transforms/one-level.js';
import { schemeOf } from '../../src/transforms/scheme.js';
import { iswt, swt } from '../../src/transforms/stationary.js';
import { draft, refusal } from './cases.js';

/** Eighths from -1 to 1, which float32 holds exactly, with no symmetry and no short period. */
export const samples = (length: number, salt = 0): number[] =>
  tabulate(length, (n) => ((((n + salt) ** 3 + 5 * n + 3) % 257) % 17) / 8 - 1);

const image = (rows: number, columns: number, salt = 0) =>
  tabulate(rows, (i) => samples(columns, salt + 7 * i));

export function fullBank(name: string): Required<Pick<Bank, 'dilation' | 'analysis' | 'synthesis'>> {
  const {
    dilation,
    analysis,
    synthesis = analysis.map((taps) => taps.toReversed()),
  } = catalogueBank(name) as Bank;
  return { dilation, analysis, synthesis };
}

const requestFor = (op: string, name: string, mode: Mode, fields: object) => ({
  op,
  name,
  wavelet: fullBank(name),
  mode,
  ...fields,
});

/** Each pass sums one product per tap, and magnifies the samples by the absolute sum of the taps at most. */
function transform(op: string, name: string, mode: Mode, size: string, fields: object, passes = 1) {
  const { analysis, synthesis } = fullBank(name);
  const taps = analysis[0].length;
  const gain = Math.max(...[...analysis, ...synthesis].map(absoluteSum));
  const roundings = passes * taps * gain ** passes * extensionGrowth(mode, 2, taps);
  return draft(`${name}-${mode}-${size}`, requestFor(op, name, mode, fields), roundings);
}

const bandsOf = (...lengths: number[]) => lengths.map((length, b) => samples(length, 11 * b));

export const transformCases = [
  ...PADDING_MODES.flatMap((mode) => [
    transform('dwt', 'db2', mode, 'length-8', { signal: samples(8) }),
    transform('dwt', 'bior2.2', mode, 'length-7', { signal: samples(7) }),
    transform('dwt', 'db4', mode, 'length-3', { signal: samples(3) }),
  ]),
  ...(['periodization', 'zero', 'symmetric', 'smooth'] as const).map((mode) =>
    transform('dwt', 'haar', mode, 'length-1', { signal: [1] }),
  ),
  ...['sym4', 'coif1', 'rbio3.1'].map((name) =>
    transform('dwt', name, 'periodization', 'length-16', { signal: samples(16) }),
  ),
  transform('idwt', 'db2', 'periodization', 'length-8', { bands: bandsOf(4, 4), length: 8 }),
  transform('idwt', 'db4', 'periodization', 'length-2', { bands: bandsOf(1, 1), length: 2 }),
  transform('idwt', 'bior2.2', 'periodization', 'length-8', { bands: bandsOf(4, 4), length: 8 }),
  transform('idwt', 'db2', 'symmetric', 'length-8', { bands: bandsOf(5, 5), length: 8 }),
  transform('idwt', 'bior2.2', 'zero', 'length-6', { bands: bandsOf(5, 5), length: 6 }),
  transform('wavedec', 'haar', 'periodization', 'levels-4', { signal: samples(16), levels: 4 }, 4),
  transform('wavedec', 'db2', 'periodization', 'levels-2', { signal: samples(16), levels: 2 }, 2),
  transform('wavedec', 'db2', 'symmetric', 'levels-2', { signal: samples(13), levels: 2 }, 2),
  transform('waverec', 'db2', 'periodization', 'levels-2', { bands: bandsOf(4, 4, 8), length: 16 }, 2),
  transform('waverec', 'db2', 'symmetric', 'levels-2', { bands: bandsOf(5, 5, 7), length: 12 }, 2),
  ...['db2', 'bior2.2'].flatMap((name) => [
    transform('swt', name, 'periodization', 'levels-2', { signal: samples(8), levels: 2 }, 2),
    transform('iswt', name, 'periodization', 'levels-2', { bands: bandsOf(8, 8, 8), length: 8 }, 2),
  ]),
  transform('dwt2', 'db2', 'periodization', '4-by-6', { image: image(4, 6) }, 2),
  transform('dwt2', 'haar', 'symmetric', '3-by-4', { image: image(3, 4) }, 2),
  transform(
    'idwt2',
    'db2',
    'periodization',
    '4-by-6',
    { bands: tabulate(4, (b) => image(2, 3, b)), shape: [4, 6] },
    2,
  ),
  ...[0, 1].map((axis) =>
    transform('dwtAxis', 'db2', 'periodization', `axis-${axis}`, { image: image(4, 6), axis }),
  ),
  refusal('empty-signal', requestFor('dwt', 'haar', 'periodization', { signal: [] }), 'the signal is empty'),
  refusal(
    'unequal-bands',
    requestFor('idwt', 'haar', 'periodization', { bands: bandsOf(4, 2), length: 8 }),
    'the two bands differ in length',
  ),
];

interface Fields {
  wavelet: Bank;
  mode: Mode;
  signal: number[];
  image: number[][];
  bands: never;
  levels: number;
  length: number;
  shape: number[];
  axis: number;
}

export function transformResult(request: VectorRequest): object {
  const { wavelet, mode, signal, image, bands, levels, length, shape, axis } = request as unknown as Fields;
  const scheme = schemeOf(wavelet, mode);
  const results: Record<string, () => object> = {
    dwt: () => ({ bands: dwt(signal, scheme) }),
    idwt: () => ({ signal: idwt(bands, length, scheme) }),
    wavedec: () => ({ bands: wavedec(signal, levels, scheme) }),
    waverec: () => ({ signal: waverec(bands, length, scheme) }),
    swt: () => ({ bands: swt(signal, levels, scheme) }),
    iswt: () => ({ signal: iswt(bands, scheme) }),
    dwt2: () => ({ bands: dwt2(image, scheme) }),
    idwt2: () => ({ image: idwt2(bands, shape, scheme) }),
    dwtAxis: () => ({ bands: dwtAxis(image, axis, scheme) }),
  };
  return results[request.op]();
}
