import type { Numeric } from './wide.js';

const isIndex = (key: string | symbol): key is string => typeof key === 'string' && /^\d+$/.test(key);

/** Stands for `Float64Array`, which would round what is stored in it. Arrays made on one buffer share nothing. */
export class WideArray extends Array<Numeric> {
  constructor(source: number | ArrayBuffer | Iterable<Numeric> = 0, offset = 0, length?: number) {
    super();
    if (typeof source === 'number' || source instanceof ArrayBuffer) {
      const count = typeof source === 'number' ? source : (length ?? (source.byteLength - offset) / 8);
      for (let i = 0; i < count; i++) this.push(0);
    } else for (const value of Array.from(source)) this.push(value);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      value instanceof Float64Array || Object.prototype.isPrototypeOf.call(this.prototype, value as object)
    );
  }

  set(values: ArrayLike<Numeric>, offset = 0): void {
    Array.from(values).forEach((value, i) => (this[offset + i] = value));
  }

  override sort(compare = (a: Numeric, b: Numeric) => +a - +b): this {
    return super.sort(compare);
  }

  /** A view: what is written to it is written to this array. */
  subarray(start = 0, end = this.length): WideArray {
    const first = start < 0 ? Math.max(0, this.length + start) : start;
    return new Proxy(this.slice(start, end) as WideArray, {
      get: (part, key) => (isIndex(key) && key in part ? this[first + Number(key)] : Reflect.get(part, key)),
      set: (part, key, value) => {
        if (isIndex(key) && key in part) this[first + Number(key)] = value;
        return true;
      },
    });
  }
}
