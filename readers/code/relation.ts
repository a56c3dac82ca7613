// What an array that is made from a filter is to that filter.
import { magnitude, type Quantity } from '../quantity.js';
import type { Place } from '../reading.js';
import type { Tensor } from './values.js';

export const placesOf = ({ items }: Tensor): Place[] =>
  items.flatMap((item) => (item.place && magnitude(item) > 0 ? item.place : []));

/** Whether it has the same numbers in some other order, as the phases of an inverse transform do. */
export const isShuffled = (made: Tensor, source: Tensor): boolean =>
  made.items.length === source.items.length &&
  new Set([...placesOf(made), ...placesOf(source)]).size === new Set(placesOf(source)).size;

function trimmed({ items }: Tensor): Quantity[] {
  const isTap = (item: Quantity) => magnitude(item) > 0;
  return items.slice(items.findIndex(isTap), items.findLastIndex(isTap) + 1);
}

/** The one factor between two lists, to nine digits. */
function factorOf(made: readonly number[], source: readonly number[]): number | undefined {
  const factor = made[0] / source[0];
  const isSame =
    made.length === source.length &&
    made.every((value, k) => Math.abs(value - factor * source[k]) <= 1e-9 * Math.abs(value));
  return isSame ? factor : undefined;
}

export type Relation =
  | { is: 'copy' | 'extended' }
  /** A `mirror` has the same taps reversed, padded or with other signs. */
  | { is: 'mirror' | 'scaled'; factor: number };

export function relationOf(made: Tensor, source: Tensor): Relation | undefined {
  const isEqual = (item: Quantity, k: number) =>
    item.re === source.items[k].re && item.im === source.items[k].im;
  if (made.items.length === source.items.length && made.items.every(isEqual)) return { is: 'copy' };
  const [own, given] = [trimmed(made), trimmed(source)];
  const [sizes, givenSizes] = [own.map(magnitude), given.map(magnitude)];
  const either = (a: number[], b: number[]) => factorOf(a, b) ?? factorOf(a, b.toReversed());
  const size = either(sizes, givenSizes);
  if (size !== undefined) {
    const factor = either(
      own.map(({ re }) => re),
      given.map(({ re }) => re),
    );
    return factor !== undefined && (Math.abs(size - 1) > 1e-9 || (size !== 1 && factor > 0))
      ? { is: 'scaled', factor }
      : { is: 'mirror', factor: size };
  }
  // Taps that are rounded to whole numbers are scaled too, but only roughly.
  if (
    own.length === given.length &&
    own.every(({ isWhole }) => isWhole) &&
    !given.every(({ isWhole }) => isWhole)
  )
    return { is: 'mirror', factor: 1 };
  const isWhole =
    own.length >= 2 * given.length - 1 &&
    own.length <= 2 * given.length + 2 &&
    factorOf(sizes, sizes.toReversed()) !== undefined;
  return isWhole && either(sizes.slice(0, given.length), givenSizes) !== undefined
    ? { is: 'extended' }
    : undefined;
}
