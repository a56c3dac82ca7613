import * as fc from 'fast-check';

/** What an arbitrary's `shrink` returns: a `Stream` in fast-check 4, and a built-in iterator in 5. */
export type Shrinks<T> = ReturnType<fc.Arbitrary<T>['shrink']>;

/** Looked up by name, since a bundler complains of an import that version 5 lacks. */
const toStream = Reflect.get(fc, 'stream') as ((values: Iterator<unknown>) => unknown) | undefined;

export const shrinksOf = <T>(values: Generator<fc.Value<T>>): Shrinks<T> =>
  (toStream?.(values) ?? values) as Shrinks<T>;
