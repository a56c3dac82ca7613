/** The list (entry(0), ..., entry(length - 1)). */
export function tabulate<T>(length: number, entry: (index: number) => T): T[] {
  const list: T[] = [];
  for (let index = 0; index < length; index++) list.push(entry(index));
  return list;
}

/** The same for a long list of numbers, in less memory: it never grows, and never holds an object. */
export function tabulateNumbers(length: number, entry: (index: number) => number): number[] {
  const list = new Array<number>(length);
  for (let index = 0; index < length; index++) list[index] = entry(index);
  return list;
}

/** Entry `index`, or 0 past either end. Reading outside a list takes the engine's slow path. */
export const orZero = (values: ArrayLike<number>, index: number): number =>
  index >= 0 && index < values.length ? values[index] : 0;

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The largest magnitude, or NaN if any entry is NaN. */
export function maxAbs(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** The Euclidean length, free of overflow and underflow. */
export function norm(values: ArrayLike<number>): number {
  const largest = maxAbs(values);
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  let total = 0;
  for (let i = 0; i < values.length; i++) total += (values[i] / largest) ** 2;
  return largest * Math.sqrt(total);
}

/** The largest difference between two lists; Infinity if their lengths differ. */
export function maxDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length) return Infinity;
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i] - b[i]));
  return largest;
}

/** The product of two polynomials. */
export function convolve(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  const product = tabulate(a.length + b.length - 1, () => 0);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
  return product;
}

export function groupBy<T>(items: readonly T[], key: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}

export const absoluteSum = (values: readonly number[]): number => sum(values.map(Math.abs));
