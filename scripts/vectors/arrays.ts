// The vectors of `forward` and `inverse`. `transform` names a kind of transform, or a standard.
import { referenceOf } from '../../properties/laws/calls/declared.js';
import { absoluteSum } from '../../src/arrays.js';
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
];
