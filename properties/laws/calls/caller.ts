// Sends any transform its arrays, and brings what comes back into one form: bands with paths, in the order of `pathsOf`.
import type { EarlierRequest, WaveletArgument } from '../../../src/documents.js';
import { LIMITS } from '../../../src/limits.js';
import type { BoundaryMode } from '../../../src/transforms/boundaries.js';
import { type NumberTypeName, PRECISIONS } from '../../../src/transforms/precisions.js';
import { type Band, type Path, sizeOf, type Tensor } from '../../../src/transforms/tensor.js';
import { bandCount, pathsOf } from '../../../src/transforms/tree.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import type { Library } from '../library.js';
import { accepts, type Direction, operationOf, type Transform } from './declared.js';
import { History } from './history.js';
import { joined, releasedArrays, releasedFields, split } from './released.js';

/** A request without its numbers. */
export interface Call extends Pick<EarlierRequest, 'origin' | 'layout'> {
  transform: Transform;
  wavelet?: WaveletArgument;
  mode: BoundaryMode;
  levels: number;
  axes: number[];
  shape: number[];
  precision: NumberTypeName;
  /** Absent until the number of bands has shown it. */
  dilation?: number;
  /** A released operation lists its bands in reverse. */
  fineFirst?: boolean;
}

/** The bands or the one array, and what the library says of the call. */
export interface Answer {
  arrays: Band[];
  input?: Band[];
  precision?: string;
  shared?: boolean;
  concurrent?: Band[][];
}

interface Listed {
  shape: readonly number[];
  data: Float64Array;
  imag?: Float64Array;
  path?: Path;
}

function toListed({ shape, data, complex, path }: Band): Listed {
  const [re, imag] = complex ? split(data, 2) : [data];
  return { path, shape, data: re, imag };
}

function fromListed({ shape, data, imag, path }: Listed, operation: string): Band {
  const array = () => `${operation} gives an array of shape ${shape.join(' x ')}`;
  if (sizeOf(shape.filter(Boolean)) > LIMITS.samples)
    throw new SubjectFailure(
      `${array()}, and the limit is ${LIMITS.samples} entries. Check its "shape"`,
      `${operation} gives an oversized array`,
    );
  const wrong = [data, imag ?? data].find(({ length }) => length !== sizeOf(shape));
  if (wrong)
    throw new SubjectFailure(
      `${array()} with ${wrong.length} numbers in "${wrong === data ? 'data' : 'imag'}". List every entry, in row-major order`,
      `${operation} gives a malformed array`,
    );
  return { shape, data: imag ? joined([data, imag]) : data, complex: imag !== undefined, path };
}

/** The connection knows a listed transform only as `forward`, `inverse` or `gradient`. */
function rename(failure: SubjectFailure, direction: Direction, transform: Transform): void {
  const word = new RegExp(`(?<=^| on |^the reply to )${direction}\\b`);
  const [message, label] = [failure.message, failure.label].map((text) =>
    text?.replace(word, () => operationOf(transform, direction)),
  );
  Object.assign(failure, { message, label });
}

const isSamePath = (a: Path, b: Path = []): boolean =>
  a.length === b.length &&
  a.every((step, k) => step.length === b[k].length && step.every((filter, i) => filter === b[k][i]));

function arranged(bands: Band[], { transform, levels, axes, dilation: known }: Call): Band[] {
  const { reference, released, name } = transform;
  if (!reference) return bands.map((band) => ({ ...band, path: undefined }));
  const countOf = (dilation: number) => bandCount(reference.branches, dilation, axes.length, levels);
  let dilation = known ?? 2;
  while (!known && dilation < LIMITS.bands && countOf(dilation) < bands.length) dilation++;
  if (countOf(dilation) !== bands.length)
    throw new SubjectFailure(
      `${name} gives ${bands.length} bands at depth ${levels}, in place of ${countOf(known ?? 2)}`,
      `${name} gives a wrong number of bands`,
    );
  let byPath: Map<string, Band> | undefined;
  return pathsOf(reference.branches, dilation, axes.length, levels).map((path, i) => {
    const band =
      released || isSamePath(path, bands[i].path)
        ? bands[i]
        : (byPath ??= new Map(bands.map((one) => [JSON.stringify(one.path), one]))).get(JSON.stringify(path));
    if (!band)
      throw new SubjectFailure(
        `${name} gives no band with the path ${JSON.stringify(path)}`,
        `${name} gives wrong paths`,
      );
    return { shape: band.shape, data: band.data, complex: band.complex, path };
  });
}

export class Caller {
  readonly history = new History();

  constructor(readonly library: Library) {}

  readonly forward = async (call: Call, array: Tensor): Promise<Band[]> =>
    (await this.ask('forward', call, [array])).arrays;

  readonly inverse = async (call: Call, bands: readonly Band[]): Promise<Tensor> =>
    (await this.ask('inverse', call, bands)).arrays[0];

  /** Only what was declared is sent. `more` are further fields for a listed transform. */
  async ask(direction: Direction, call: Call, arrays: readonly Band[], more?: object): Promise<Answer> {
    const { transform, mode, levels, dilation = 2, precision } = call;
    const domain = transform.domains[direction].get(mode);
    const sides = call.axes.map((axis) => call.shape[axis]);
    if (
      !domain ||
      !transform.precisions.includes(precision) ||
      !sides.every((side) => accepts(domain, side, levels, dilation))
    )
      throw new UnsupportedCase(
        `the library does not declare ${operationOf(transform, direction)} for this input`,
      );
    this.history.add(direction, call);
    try {
      return await (transform.released
        ? this.askReleased(direction, call, arrays)
        : this.askListed(direction, call, arrays, more));
    } catch (error) {
      if (error instanceof SubjectFailure && !transform.released) rename(error, direction, transform);
      if (!(error instanceof SubjectFailure && 'kind' in error)) throw error;
      const odd = sides.some((side) => side % dilation !== 0);
      if (!domain.promised && (error.kind === 'unsupported' || (error.kind === 'rejected' && odd)))
        throw new UnsupportedCase(error.message);
      throw error;
    }
  }

  private async askReleased(direction: Direction, call: Call, arrays: readonly Band[]): Promise<Answer> {
    const { transform, wavelet, mode, precision, fineFirst } = call;
    const released = transform.released as NonNullable<Transform['released']>;
    const forward = direction === 'forward';
    const listed = <T>(bands: readonly T[]) => (fineFirst ? bands.toReversed() : [...bands]);
    const other = precision !== transform.precisions[0] && { precision: PRECISIONS[precision].real };
    const fields = { wavelet, mode, ...releasedFields(released, forward, listed(arrays), call), ...other };
    const result = releasedArrays(
      released,
      forward,
      await this.library.transform(forward ? released.forward : released.inverse, fields),
    );
    return { arrays: forward ? arranged(listed(result), call) : result };
  }

  private async askListed(
    direction: Direction,
    call: Call,
    arrays: readonly Band[],
    more?: object,
  ): Promise<Answer> {
    const { transform, wavelet, mode, levels, axes, shape, origin, precision, layout } = call;
    const forward = direction === 'forward';
    const data = forward ? { array: toListed(arrays[0]) } : { shape, bands: arrays.map(toListed) };
    const fields = {
      transform: transform.name,
      wavelet,
      mode,
      levels,
      axes,
      origin,
      precision,
      layout,
      ...more,
      ...data,
    };
    const result = (await this.library.transform(direction, fields)) as Omit<
      Answer,
      'input' | 'concurrent'
    > & {
      bands: Listed[];
      array: Listed;
      input?: Listed | Listed[];
      concurrent?: Listed[][];
    };
    const read = (lists: Listed | Listed[]) =>
      [lists].flat().map((listed) => fromListed(listed, operationOf(transform, direction)));
    return {
      ...result,
      arrays: forward ? arranged(read(result.bands), call) : read(result.array),
      input: result.input && read(result.input),
      concurrent: forward ? result.concurrent?.map((bands) => arranged(read(bands), call)) : undefined,
    };
  }
}
