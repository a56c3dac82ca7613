import picomatch from 'picomatch';
import type { Hello } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import { someOf } from '../../src/text.js';
import { excerpt } from '../protocol/channel.js';

/** Splits at the commas outside braces, so that `db{2,4},sym*` is two patterns. */
export const splitList = (list: string): string[] =>
  list.split(/,(?![^{]*\})/).map((pattern) => pattern.trim());

/** The declared wavelets that names, globs and comma lists select, in the library's order. */
export function selectWavelets({ name, wavelets = [] }: Hello, lists: readonly string[]): string[] {
  const names = wavelets.map((wavelet) => wavelet.name);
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
      `--wavelets: ${excerpt(name)} has no wavelet "${excerpt(pattern)}". ${offered}.`,
    );
  }
  const selected = new Set(lists.flatMap(matching));
  return names.filter((candidate) => selected.has(candidate));
}
