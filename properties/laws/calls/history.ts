// The requests that a library may still remember, for a failure that needs an earlier one.
import type { EarlierRequest } from '../../../src/documents.js';

type Request = Omit<EarlierRequest, 'operation' | 'transform'> & { transform?: { name: string } };
type Entry = [EarlierRequest['operation'], Request];

const [RECENT, FIRST, MOST_KEPT] = [32, 224, 20_000];

/** A stale buffer holds one of the last requests, and a cache with too short a key holds the first of its kind. */
export class History {
  private readonly recent: Entry[] = [];
  private readonly firstOfKind = new Map<string, Entry>();
  private readonly firstOfShape = new Map<string, Entry>();

  add(operation: EarlierRequest['operation'], request: Request): void {
    const { transform, wavelet, mode, precision, shape } = request;
    const entry: Entry = [operation, request];
    if (this.recent.push(entry) > RECENT) this.recent.shift();
    const keep = (firsts: Map<string, Entry>, key: string) =>
      firsts.has(key) || firsts.size >= MOST_KEPT || firsts.set(key, entry);
    keep(this.firstOfKind, `${operation} ${transform?.name} ${wavelet} ${mode} ${precision}`);
    keep(this.firstOfShape, `${operation} ${transform?.name} ${shape}`);
  }

  /** Those that may bear on a request of this shape, oldest first. */
  suspects(shape: readonly number[]): EarlierRequest[] {
    const alike = [...this.firstOfShape.values()].filter(
      ([, request]) => String(request.shape) === String(shape),
    );
    const firsts = [...alike, ...this.firstOfKind.values()].slice(0, FIRST);
    return [...firsts, ...this.recent].map(
      ([operation, { transform, wavelet, mode, levels, axes, shape, origin, precision, layout }]) => ({
        ...{
          operation,
          transform: transform?.name,
          wavelet,
          mode,
          levels,
          axes,
          shape,
          origin,
          precision,
          layout,
        },
      }),
    );
  }
}
