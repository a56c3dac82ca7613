// From numbers to the arrays that a reader delivers.
import type { Quantity } from './quantity.js';
import type { NumberArray } from './reading.js';

/** Words of 32 bits are floats if that makes every one a number of the size of a tap, as fixed point never does. */
function asFloats(items: readonly Quantity[]): Quantity[] | undefined {
  const floats = new Float32Array(Uint32Array.from(items, ({ re }) => re).buffer);
  const isTap = (value: number) => value === 0 || (Math.abs(value) > 1e-12 && Math.abs(value) < 4);
  return floats.every(isTap)
    ? items.map(({ place }, k) => ({ re: floats[k], im: 0, step: 0, type: 'float32', place }))
    : undefined;
}

/** Words in two's complement. An odd count of hexadecimal digits may hold two bits fewer, as five hold 18. */
function signed(items: readonly Quantity[]): readonly Quantity[] {
  const words = items.filter(({ bits }) => bits !== undefined);
  if (words.length === 0) return items;
  const used = words.reduce((most, { re }) => Math.max(most, Math.floor(Math.log2(re)) + 1), 1);
  const widthOf = ({ bits = 0 }: Quantity) =>
    typeof bits === 'number'
      ? bits
      : Math.max(used, bits.digits * bits.each - (bits.each === 4 && bits.digits % 2 ? 2 : 0));
  const shared = words.reduce((widest, item) => Math.max(widest, widthOf(item)), 0);
  const floats = shared === 32 && words.length === items.length && asFloats(items);
  if (floats) return floats;
  // A list that has minus signs needs no other.
  if (items.some(({ re }) => re < 0)) return items;
  return items.map((item) => {
    const width = typeof item.bits === 'number' ? item.bits : shared;
    return item.bits !== undefined && item.re >= 2 ** (width - 1)
      ? { ...item, re: item.re - 2 ** width }
      : item;
  });
}

export function arrayOf(given: readonly Quantity[], name?: string, shape = [given.length]): NumberArray {
  const items = signed(given);
  const { type } = items.find((item) => item.type) ?? {};
  const { place } = items.find((item) => item.place) ?? {};
  return {
    ...(name !== undefined && { name }),
    shape,
    values: items.map(({ re }) => re),
    ...(items.some(({ im }) => im !== 0) && { imaginary: items.map(({ im }) => im) }),
    steps: items.map(({ step }) => step),
    ...(type && { type }),
    ...(place && { place, places: items.map((item) => item.place) }),
    ...(items.some(({ isScaleFree }) => isScaleFree) && { isScaleFree: true }),
  };
}

/** The array, and the decimals that follow its closed forms if any of them disagrees with its form. */
export function withDecimals(items: readonly Quantity[], name?: string, shape?: number[]): NumberArray[] {
  const agrees = ({ re, step, decimal }: Quantity) =>
    !decimal || Math.abs(decimal.re - re) <= decimal.step + step + 1e-15;
  const decimals = items.map((item) => item.decimal ?? item);
  return [
    arrayOf(items, name, shape),
    ...(items.every(agrees) ? [] : [arrayOf(decimals, `${name ?? 'the list'} in decimals`, shape)]),
  ];
}
