// What evaluating an expression needs from the program around it.
import type { Place } from '../reading.js';
import type { Language } from '../syntax/languages.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import type { Value } from './values.js';

export interface Source {
  text: string;
  language: Language;
  placeOf(offset: number): Place;
  /** Whether that place has been asked for, as the place of every number that is evaluated is. */
  isPlaced(offset: number): boolean;
}

export interface Context {
  source: Source;
  lookup(name: string): Value | undefined;
  macro(name: string): NodeOf<'macro'> | undefined;
  /** Follows a statement that stands in an expression. */
  enter(node: Node, context: Context): Value;
  evaluate(node: Node, context: Context): Value;
  /** Counts toward the limit on work. */
  spend(steps: number): void;
  /** How many macros are being expanded. */
  depth: number;
}

export const valueOf = (node: Node, context: Context): Value => context.evaluate(node, context);

/** With these names bound as well. */
export const withNames = (context: Context, names: ReadonlyMap<string, Value>): Context => ({
  ...context,
  lookup: (name) => names.get(name) ?? context.lookup(name),
  macro: (name) => (names.has(name) ? undefined : context.macro(name)),
});

/** The name under which `h`, `self.h`, `w.lo` or `all["db2"]` is kept. */
export function pathOf(node: Node): string | undefined {
  if (node.kind === 'name') return node.name;
  const [index] = node.kind === 'index' && node.indices.length === 1 ? node.indices : [];
  const key = node.kind === 'member' ? node.name : index?.kind === 'text' ? index.text : undefined;
  const owner = (node.kind === 'member' || node.kind === 'index') && pathOf(node.owner);
  if (!owner) return undefined;
  if (key !== undefined) return /^(this|[sS]elf|cls)$/.test(owner) ? key : `${owner}.${key}`;
  if (index?.kind === 'number') return `${owner}[${index.quantity.re}]`;
  return index?.kind === 'name' || index?.kind === 'member' ? `${owner}[${index.name}]` : undefined;
}

export function sourceOf(text: string, language: Language, firstLine = 1): Source {
  const starts = [0];
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) starts.push(at + 1);
  const places = new Map<number, Place>();
  const find = (offset: number): Place => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    const place = { line: firstLine + low, column: offset - starts[low] + 1 };
    places.set(offset, place);
    return place;
  };
  // One offset always gives the same object, so places can be compared and kept in sets.
  return {
    text,
    language,
    placeOf: (offset) => places.get(offset) ?? find(offset),
    isPlaced: (offset) => places.has(offset),
  };
}
