// Sends any transform its arrays, and brings what comes back into one form: bands with paths, in the order of `pathsOf`.
import { LIMITS } from '../../../src/limits.js';
import { type Band, bandCount, pathsOf, PRECISIONS, type Tensor } from '../../../src/transforms/index.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import type { Library } from '../library.js';
import { type Call, sidesOf } from './call.js';
import { type Direction, operationOf } from './declared.js';
import { accepts } from './domain.js';
import { History } from './history.js';
import { type Answer, askListed, inOrder } from './listed.js';
import { fromWire, type Released, toWire, type Wire } from './released.js';
import { malformed } from './samples.js';

interface More {
  /** Further fields for a listed transform. */
  fields?: object;
  /** The number of bands is to show the dilation. */
  counting?: boolean;
}

function arranged(bands: Band[], call: Call, counting?: boolean): Band[] {
  const { reference, released, name } = call.transform;
  if (!reference) return bands.map((band) => ({ ...band, path: undefined }));
  const countOf = (dilation: number) =>
    bandCount(reference.branches, dilation, call.axes.length, call.levels);
  let { dilation } = call;
  while (counting && dilation < LIMITS.bands && countOf(dilation) < bands.length) dilation++;
  if (countOf(dilation) !== bands.length) {
    const problem = `${name} gives ${bands.length} bands at depth ${call.levels}, in place of ${countOf(call.dilation)}`;
    throw malformed(problem, `${name} gives a wrong number of bands`);
  }
  const paths = pathsOf(reference.branches, dilation, call.axes.length, call.levels);
  if (!released) return inOrder(bands, paths, name);
  return bands.map(({ shape, data, complex }, i) => ({ shape, data, complex, path: paths[i] }));
}

export class Caller {
  readonly history = new History();

  constructor(readonly library: Library) {}

  async forward(call: Call, array: Tensor, counting?: boolean): Promise<Band[]> {
    return (await this.ask('forward', call, [array], { counting })).arrays;
  }

  async inverse(call: Call, bands: readonly Band[]): Promise<Tensor> {
    return (await this.ask('inverse', call, bands)).arrays[0];
  }

  /** Only what was declared is sent. */
  async ask(direction: Direction, call: Call, arrays: readonly Band[], more: More = {}): Promise<Answer> {
    const { transform, mode, levels, dilation, precision } = call;
    const [domain, sides] = [transform.domains[direction].get(mode), sidesOf(call)];
    const fits = domain && sides.every((side) => accepts(domain, side, levels, dilation));
    if (!fits || !transform.precisions.includes(precision))
      throw new UnsupportedCase(
        `the library does not declare ${operationOf(transform, direction)} for this input`,
      );
    this.history.add(direction, call);
    const asked = transform.released
      ? this.askReleased(transform.released, direction === 'forward', call, arrays)
      : askListed(this.library, direction, call, arrays, more.fields);
    const answer = await asked.catch((error) => {
      const kind = error instanceof SubjectFailure && 'kind' in error && !domain.promised && error.kind;
      const isOdd = sides.some((side) => side % dilation !== 0);
      throw kind === 'unsupported' || (kind === 'rejected' && isOdd)
        ? new UnsupportedCase(error.message)
        : error;
    });
    if (direction === 'forward') answer.arrays = arranged(answer.arrays, call, more.counting);
    answer.concurrent &&= answer.concurrent.map((bands) => arranged(bands, call));
    return answer;
  }

  private async askReleased(
    released: Released,
    forward: boolean,
    call: Call,
    arrays: readonly Band[],
  ): Promise<Answer> {
    const { transform, wavelet, mode, levels, axes, shape, precision, fineFirst } = call;
    const { rank, dimensions, multilevel } = released;
    const operation = forward ? released.forward : released.inverse;
    const field = rank === 1 ? 'signal' : 'image';
    const listed = <T>(bands: readonly T[]) => (fineFirst ? bands.toReversed() : bands);
    const data = forward
      ? { [field]: toWire(arrays[0]), levels: multilevel ? levels : undefined }
      : { bands: listed(arrays).map(toWire), ...(rank === 1 ? { length: shape[0] } : { shape }) };
    const axis = rank > dimensions ? axes[0] : undefined;
    const other = precision === transform.precisions[0] ? undefined : PRECISIONS[precision].real;
    const fields = { wavelet, mode, axis, precision: other, ...data };
    const result = (await this.library.transform(operation, fields)) as Record<typeof field, Wire> & {
      bands: Wire[];
    };
    const wires = forward ? listed(result.bands) : [result[field]];
    return { arrays: wires.map((wire) => fromWire(wire, rank, operation)) };
  }
}
