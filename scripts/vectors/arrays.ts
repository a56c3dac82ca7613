// The vectors of `forward`, `inverse` and `gradient`. `transform` names a kind of transform, or a standard.
import { referenceOf } from '../../properties/laws/calls/declared.js';
import { absoluteSum, dot, tabulate } from '../../src/arrays.js';
import type { BandDocument, Bank, ForwardRequest, Mode, VectorRequest } from '../../src/documents.js';
import { JPEG_2000 } from '../../src/lifting/jpeg2000.js';
import { liftingLevel } from '../../src/lifting/lift.js';
import { WAVELET_TREE } from '../../src/transforms/kinds/decimated.js';
import { schemeOf } from '../../src/transforms/scheme.js';
import { type Band, lineOf, sizeOf } from '../../src/transforms/tensor.js';
import { draft } from './cases.js';
import { fullBank, samples } from './transforms.js';

const REVERSIBLE = 'jpeg2000-5/3';

export function arrayResult(request: VectorRequest): object {
  const fields = request as unknown as ForwardRequest & { bands: BandDocument[]; shape: number[] };
  const { transform, wavelet, mode, levels, axes, origin, array, bands, shape } = fields;
  const reference = referenceOf(transform) ?? WAVELET_TREE;
  const lifting = JPEG_2000.get(transform);
  const level = lifting
    ? liftingLevel(lifting, { integers: transform === REVERSIBLE })
    : reference.levelOf(schemeOf(wavelet as Bank, mode as Mode));
  const plan = { level, levels, axes, origin };
  const read = (listed: typeof array) => ({ ...lineOf(listed.data), shape: listed.shape });
  const write = (band: Band) => ({
    ...(band.path && { path: band.path }),
    shape: band.shape,
    data: [...band.data],
  });
  if (request.op === 'gradient') {
    // Row t of the transposed matrix is the transform of an impulse at t.
    const weights = bands.flatMap(({ data }) => data);
    const impulse = (t: number) => read({ shape, data: tabulate(sizeOf(shape), (n) => Number(n === t)) });
    const row = (t: number) => reference.forward(impulse(t), plan).flatMap(({ data }) => [...data]);
    return { array: { shape, data: tabulate(sizeOf(shape), (t) => dot(row(t), weights)) } };
  }
  return request.op === 'forward'
    ? { bands: reference.forward(read(array), plan).map(write) }
    : { array: write(reference.inverse(bands.map(read), shape, plan)) };
}

/** The absolute sum of the taps of either JPEG 2000 bank is below this, and so is the length of a lifting step. */
const LIFTED = { gain: 3, taps: 9 };

/** The forward case, and unless its bands are parts of the array the inverse of its bands. */
function bothWays(
  transform: string,
  name: string | undefined,
  mode: string,
  shape: number[],
  axes: number[],
  levels: number,
  origin?: number[],
) {
  const wavelet = name === undefined ? undefined : fullBank(name);
  const filters = wavelet && [...wavelet.analysis, ...wavelet.synthesis];
  const { gain, taps } = filters
    ? { gain: Math.max(...filters.map(absoluteSum)), taps: filters[0].length }
    : LIFTED;
  const addsUp = referenceOf(transform)?.addsUp;
  const passes = levels * axes.length * (addsUp ? 2 : 1);
  const roundings = transform === REVERSIBLE ? 1 : passes * taps * gain ** passes;
  const data = samples(sizeOf(shape)).map((value) => (transform === REVERSIBLE ? 24 * value : value));
  const common = {
    transform,
    ...(wavelet && { name, wavelet }),
    mode,
    levels,
    axes,
    ...(origin && { origin }),
  };
  const forward = { op: 'forward', ...common, array: { shape, data } };
  const words = [transform.replace('/', ''), name, shape.join('-by-'), origin && `from-${origin.join('-')}`];
  const id = words.filter(Boolean).join('-');
  const inverse = { op: 'inverse', ...common, shape, ...arrayResult(forward) };
  return [forward, ...(addsUp ? [] : [inverse])].map((request) => draft(id, request, roundings));
}

/** Its bands are arbitrary, so that they weigh the rows of the matrix in ways that no transformed array does. */
function gradient(name: string, mode: Mode, shape: number[], axes: number[], levels: number) {
  const wavelet = fullBank(name);
  const common = { transform: 'decimated', name, wavelet, mode, levels, axes };
  const forward = { op: 'forward', ...common, array: { shape, data: samples(sizeOf(shape)) } };
  const { bands } = arrayResult(forward) as { bands: BandDocument[] };
  const weights = bands.map((band, b) => ({ ...band, data: samples(sizeOf(band.shape), 11 * b) }));
  // A sample collects its own share, and those of its copies beyond either end.
  const gain = 3 * Math.max(...wavelet.analysis.map(absoluteSum));
  const passes = levels * axes.length;
  return draft(
    `decimated-${name}-${mode}-${shape.join('-by-')}`,
    { op: 'gradient', ...common, shape, bands: weights },
    passes * wavelet.analysis[0].length * gain ** passes,
  );
}

export const arrayCases = [
  ...bothWays('decimated', 'db2', 'symmetric', [5, 4], [1, 0], 2),
  ...bothWays('decimated', 'haar', 'periodization', [2, 3, 2, 2], [3, 0, 1], 1),
  ...bothWays('stationary', 'haar', 'periodization', [4, 4], [0, 1], 2),
  ...bothWays('packets', 'db2', 'zero', [9], [0], 2),
  ...bothWays('packets', 'haar', 'periodization', [4, 4], [0, 1], 2),
  ...bothWays('multiresolution', 'db2', 'periodization', [8], [0], 2),
  ...[0, 1].flatMap((first) => [
    ...bothWays(REVERSIBLE, undefined, 'whole-sample', [11], [0], 2, [first]),
    ...bothWays(REVERSIBLE, undefined, 'whole-sample', [4, 5], [0, 1], 1, [first, 1]),
    ...bothWays('jpeg2000-9/7', undefined, 'whole-sample', [9], [0], 1, [first]),
  ]),
  // None may equal the inverse, as an orthogonal bank's does in `zero`, or in `periodization` at even lengths.
  gradient('db2', 'symmetric', [8], [0], 1),
  gradient('db2', 'reflect', [9], [0], 2),
  gradient('db2', 'periodization', [7], [0], 1),
  gradient('bior2.2', 'zero', [8], [0], 1),
  gradient('bior2.2', 'symmetric', [11], [0], 2),
  gradient('bior2.2', 'periodization', [9], [0], 2),
  gradient('bior2.2', 'reflect', [4, 5], [1, 0], 1),
  gradient('db2', 'periodization', [5, 6], [0, 1], 2),
];
