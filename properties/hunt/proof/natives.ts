// Some functions of the language look at a value without asking it for a number: they take any object for true, and
// two objects for different. For the time of a proof they are made to decide by the intervals, or to stop.
import { NoEnclosure } from '../../../src/intervals/interval.js';
import { certainSign, Enclosed, isReal } from './enclosed.js';
import { minus } from './functions.js';

type Native = (...parameters: unknown[]) => unknown;
type Guard = (native: Native, self: unknown, parameters: unknown[]) => unknown;

/** An enclosed number as its sign, which is as true as it and sorts alike. */
const signed = (value: unknown): unknown => (value instanceof Enclosed ? certainSign(value) : value);

const bySign: Guard = (native, self, [callback, ...rest]) =>
  native.call(
    self,
    typeof callback !== 'function'
      ? callback
      : function (this: unknown, ...values: unknown[]) {
          return signed(callback.apply(this, values));
        },
    ...rest,
  );

const byValue: Guard = (native, self, [sought, ...rest]) => {
  const isEnclosed = (value: unknown) => value instanceof Enclosed;
  const list = Array.from(self as ArrayLike<unknown>);
  if (!isReal(sought) || ![sought, ...list].some(isEnclosed)) return native.call(self, sought, ...rest);
  const matches = list.map((value) => isReal(value) && certainSign(minus(value, sought)) === 0);
  return native.call(matches, true, ...rest);
};

const refusing =
  (name: string, count = 1): Guard =>
  (native, self, parameters) => {
    if (parameters.slice(0, count).some((value) => value instanceof Enclosed))
      throw new NoEnclosure(`\`${name}\` of a computed number has no enclosure`);
    return native.apply(self, parameters);
  };

const PREDICATES = ['filter', 'some', 'every', 'find', 'findIndex', 'findLast', 'findLastIndex'];
const TYPED = Object.getPrototypeOf(Int8Array.prototype) as object;
const ITERATORS = Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object;

const GUARDS: [holder: object, names: string[], guard: Guard][] = [
  [Array.prototype, [...PREDICATES, 'sort', 'toSorted'], bySign],
  [TYPED, [...PREDICATES, 'sort', 'toSorted'], bySign],
  [ITERATORS, PREDICATES, bySign],
  [Array.prototype, ['indexOf', 'lastIndexOf', 'includes'], byValue],
  [TYPED, ['indexOf', 'lastIndexOf', 'includes'], refusing('indexOf')],
  [globalThis, ['Boolean'], (native, self, [value]) => native.call(self, signed(value))],
  [Set.prototype, ['add', 'has', 'delete'], refusing('Set')],
  [Map.prototype, ['set', 'get', 'has', 'delete'], refusing('Map')],
  [Object, ['is'], refusing('Object.is', 2)],
  [Number, ['isInteger', 'isSafeInteger'], refusing('Number.isInteger')],
  [Number, ['isFinite'], (native, self, [value]) => value instanceof Enclosed || native.call(self, value)],
];

/** The guards change nothing for any other value. Two runs must not overlap. */
export async function withGuardedNatives<T>(run: () => Promise<T>): Promise<T> {
  const patched = GUARDS.flatMap(([holder, names, guard]) =>
    names.flatMap((name) => {
      const native = Reflect.get(holder, name) as Native | undefined;
      return native ? [{ holder, name, native, guard }] : [];
    }),
  );
  for (const { holder, name, native, guard } of patched)
    Reflect.set(holder, name, new Proxy(native, { apply: guard }));
  try {
    return await run();
  } finally {
    for (const { holder, name, native } of patched) Reflect.set(holder, name, native);
  }
}
