// An array that is made from a filter may be the filter's final form, another filter, a copy, or no filter at all.
import { magnitude } from '../quantity.js';
import type { Tensor, Value } from './values.js';
import { isArray, type Variable } from './variables.js';

export const tensorsIn = (value: Value | undefined): Tensor[] =>
  value?.kind === 'collection'
    ? value.members.flatMap((member) => tensorsIn(member.value))
    : value?.kind === 'tensor' && value.items.length > 1
      ? [value]
      : [];

const sizesOf = ({ items }: Tensor): number[] => items.map(magnitude).filter(Boolean);
const largest = (sizes: readonly number[]): number => sizes.reduce((a, b) => Math.max(a, b), 0);

/** Whether each of `sizes` is among `known` times `scale`, to nine digits. */
function areAmong(sizes: readonly number[], known: readonly number[], scale = 1): boolean {
  const keyOf = (size: number) => Math.round(1e9 * Math.log(size));
  const keys = new Set(known.map((size) => keyOf(size * scale)));
  return sizes.every((size) => [0, -1, 1].some((shift) => keys.has(keyOf(size) + shift)));
}

/** A `final` array is its source scaled or extended. A `mirror` has the same taps in another order or with other signs. */
function relation(made: Tensor, source: Tensor): 'copy' | 'mirror' | 'final' | undefined {
  const isEqual =
    made.items.length === source.items.length &&
    made.items.every(({ re, im }, k) => re === source.items[k].re && im === source.items[k].im);
  if (isEqual) return 'copy';
  const [own, given] = [sizesOf(made), sizesOf(source)];
  if (own.length < given.length) return undefined;
  if (own.length === given.length && areAmong(own, given)) return 'mirror';
  return areAmong(own, given, largest(own) / largest(given)) || areAmong(given, own) ? 'final' : undefined;
}

export interface Sorted {
  kept: Set<Variable>;
  /** Kept at first, and only a step to another array. */
  replaced: Set<Variable>;
  /** The names of arrays that are made from a filter and are none. */
  others: string[];
}

export function sorted(all: readonly Variable[]): Sorted {
  const { kept, replaced, others }: Sorted = { kept: new Set(), replaced: new Set(), others: [] };
  for (const variable of all.filter((own) => !own.problem && isArray(own))) {
    const made = tensorsIn(variable.value);
    const origins = [...variable.sources]
      .filter((source) => kept.has(source))
      .flatMap((source) => tensorsIn(source.value).map((array) => ({ source, array })));
    const related =
      made.length === 1 ? origins.map(({ source, array }) => ({ source, as: relation(made[0], array) })) : [];
    const sizes = origins.flatMap(({ array }) => sizesOf(array));
    const isGathering =
      made.length === 1
        ? origins.length > 1 && sizesOf(made[0]).length >= sizes.length && areAmong(sizesOf(made[0]), sizes)
        : made.every((own) => origins.some(({ array }) => relation(own, array) === 'copy'));
    const isCopy = related.some(({ source, as }) => as === 'copy' && !source.macro);
    if (
      variable.isWritten ||
      (origins.length > 0 && !isGathering && !isCopy && (made.length > 1 || related.some(({ as }) => as)))
    ) {
      kept.add(variable);
      const isStep = ({ source, as }: (typeof related)[number]) =>
        source.macro ?? (as === 'final' && origins.length === 1 && (source.changed ?? 0) <= variable.line);
      for (const { source } of related.filter(isStep)) replaced.add(source);
    } else if (origins.length > 0 && !isGathering && !isCopy) {
      others.push(variable.name || `line ${variable.line}`);
    }
  }
  return { kept, replaced, others };
}
