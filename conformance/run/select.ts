import picomatch from 'picomatch';
import { RELEASED } from '../../properties/laws/calls/released.js';
import type { Library } from '../../properties/laws/library.js';
import type { Hello } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { someOf } from '../../src/text.js';
import { excerpt } from '../protocol/channel.js';
import { choicesOf } from '../suite/tasks.js';

/** Splits at the commas outside braces, so that `db{2,4},sym*` is two patterns. */
export const splitList = (list: string): string[] =>
  list.split(/,(?![^{]*\})/).map((pattern) => pattern.trim());

/** The names that exact ones, globs and comma lists select, in their own order. */
function selected(what: string, library: string, names: string[], lists: readonly string[]): string[] {
  function matching(pattern: string): string[] {
    // A name may itself hold commas or the characters of a glob.
    if (names.includes(pattern)) return [pattern];
    const parts = splitList(pattern).filter(Boolean);
    if (parts.length > 0 && parts[0] !== pattern) return parts.flatMap(matching);
    const matches = parts.length > 0 ? picomatch(pattern, { bash: true, dot: true }) : () => false;
    const found = names.filter((candidate) => matches(candidate));
    if (found.length > 0) return found;
    const offered =
      names.length > 0 ? `Choose from ${excerpt(someOf(names, 120), 1200)}` : 'It declares none';
    throw new WavecheckError(
      `--${what}s: ${excerpt(library)} has no ${what} "${excerpt(pattern)}". ${offered}.`,
    );
  }
  const found = new Set(lists.flatMap(matching));
  return names.filter((candidate) => found.has(candidate));
}

export const selectWavelets = (hello: Hello, lists: readonly string[]): string[] =>
  selected('wavelet', hello.name, [...choicesOf(hello).keys()], lists);

/** The library as if it had declared no other transforms. */
export function withTransforms(library: Library, lists?: readonly string[]): Library {
  if (!lists) return library;
  const { name, operations, transforms = [] } = library.hello;
  const released = RELEASED.filter(({ forward, inverse }) =>
    [forward, inverse].some((one) => operations.includes(one)),
  );
  const kept = selected(
    'transform',
    name,
    [...released.map(({ forward }) => forward), ...transforms.map((one) => one.name)],
    lists,
  );
  const dropped: string[] = released.flatMap(({ forward, inverse }) =>
    kept.includes(forward) ? [] : [forward, inverse],
  );
  const hello = {
    ...library.hello,
    operations: operations.filter((operation) => !dropped.includes(operation)),
    transforms: transforms.filter((one) => kept.includes(one.name)),
  };
  return { ...library, hello };
}
