import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';

/** Whether a glob of `--only` chooses a name. It chooses the members of a structure with the structure. */
export function matcherOf(glob: string): (name: string | undefined) => boolean {
  // Most runs have no glob, and are spared the load.
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof Picomatch;
  const isMatch = glob === '' ? () => false : picomatch([glob, `${glob}.*`], { dot: true });
  return (name) => name !== undefined && (name === glob || isMatch(name));
}

export const memberName = (parent: string | undefined, key: string): string =>
  parent ? `${parent}.${key}` : key;

export interface Numbered {
  stem: string;
  index: number;
}

/** Reads `h0`, `h_0`, `h(0)`, `h[-1]` and `h_{0}`. */
export function numbered(name: string): Numbered | undefined {
  if (name.length > 80) return undefined;
  const [, stem, inBrackets, bare] = /^(\p{L}.*?)[_ ]?(?:[[({] ?(-?\d+) ?[\])}]|(\d+))$/u.exec(name) ?? [];
  return stem === undefined ? undefined : { stem, index: Number(inBrackets ?? bare) };
}
