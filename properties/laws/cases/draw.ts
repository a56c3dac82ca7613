// One case of given classes.
import type * as fc from 'fast-check';
import type { Choice, Drawn } from '../../../generators/covering.js';
import { tabulate } from '../../../src/arrays.js';
import { type BoundaryMode, PRECISIONS, sizeOf } from '../../../src/transforms/index.js';
import { sidesOf } from '../calls/call.js';
import { baseOf, type Transform } from '../calls/declared.js';
import { fitted, workOf } from '../calls/sizes.js';
import type { TransformLaw } from '../law.js';
import { isTelling } from '../tolerance.js';
import { type Case, caseOf } from './case.js';
import { type Classes, drawSignal, FORMS, pick, WIDEST_POWER } from './classes.js';
import type { Known, Range, Setting } from './classes.js';

type Chosen = Choice<Classes>;

/** An array has at most as many entries as the largest image. */
const MOST_ENTRIES = 4 ** WIDEST_POWER;

/** Libraries take lines in panels of up to 256. */
const MANY: Range = [257, 320];

/** Even in the logarithm. */
function between(random: fc.Random, [least, most]: Range): number {
  const fraction = (random.nextInt(0, 2 ** 26 - 1) * 2 ** 27 + random.nextInt(0, 2 ** 27 - 1)) / 2 ** 53;
  return Math.min(most, Math.floor(least * ((most + 1) / least) ** fraction));
}

function drawLength({ size, form, wavelet }: Chosen, random: fc.Random): number {
  const any = between(random, size);
  const below = 2 ** Math.floor(Math.log2(any + 1));
  for (const middle of [any, below / 2, below, 2 * below])
    for (const length of [middle, middle + 1, middle - 1])
      if (length >= size[0] && length <= size[1] && FORMS[form](length, wavelet.dilation)) return length;
  return any;
}

/** The number of axes, and the transformed ones. Empty where the transform does not take them. */
function drawAxes(transform: Transform, choice: Chosen, random: fc.Random): [number?, number[]?] {
  const [{ placing }, count] = [choice, choice.dimensions || transform.dimensions[0]];
  if (!transform.dimensions.includes(count) || (placing !== 'alone' && !transform.extraAxes)) return [];
  const extra = placing === 'shuffled' ? random.nextInt(count > 1 ? 0 : 1, 2) : Number(placing !== 'alone');
  const rank = transform.released?.rank ?? count + extra;
  const all = tabulate(rank, (axis) => axis);
  const isLast = placing === 'batched' || placing === 'many before';
  if (placing !== 'shuffled') return [rank, isLast ? all.slice(-count) : all.slice(0, count)];
  const axes = tabulate(count, () => all.splice(random.nextInt(0, all.length - 1), 1)[0]);
  return [rank, axes.every((axis, k) => k === 0 || axis > axes[k - 1]) ? axes.reverse() : axes];
}

export const takes = (law: TransformLaw, known: Known, transform: Transform, mode: BoundaryMode): boolean =>
  transform.domains[law.direction ?? 'forward'].has(mode) &&
  law.takes(transform, { mode, isBase: baseOf(known.transforms, transform, mode) === transform });

export function drawCase(
  law: TransformLaw,
  { large, packed }: Setting,
  choice: Chosen,
  random: fc.Random,
): Drawn<Classes, Case> | undefined {
  const { wavelet: known, mode, depth, size, aspect, layout, oddOrigin } = choice;
  const transform = known.transforms.find(({ name }) => name === choice.transform);
  if (!transform || !takes(law, known, transform, mode)) return undefined;
  const [{ precision = transform.precisions[0] }, { dilation }] = [choice, known];
  const [rank, axes] = drawAxes(transform, choice, random);
  if (!rank || !axes || !transform.precisions.includes(precision)) return undefined;
  if ((layout && !transform.layouts.includes(layout)) || (oddOrigin && !transform.origins)) return undefined;

  const length = drawLength(choice, random);
  const longest = aspect === 'wide' ? Math.max(...axes) : Math.min(...axes);
  const spare = Math.floor((MOST_ENTRIES / length ** axes.length) ** (1 / (rank - axes.length)));
  const room = large ? Math.max(1, Math.min(2 ** WIDEST_POWER, spare)) : 5;
  const shape = tabulate(rank, (axis) => {
    if (!axes.includes(axis)) return between(random, choice.placing.startsWith('many') ? MANY : [1, room]);
    const isFull = axis === longest || aspect === 'square' || size[0] === size[1];
    return isFull ? length : between(random, [Math.min(2, length), length]);
  });
  const odd = pick(random, axes);
  const origin = oddOrigin ? axes.map((axis) => random.nextInt(0, 7) | Number(axis === odd)) : undefined;
  const wavelet = known.banks?.generate(random, undefined).value ?? known.wavelet;
  const levels = Math.min(
    depth,
    transform.domains[law.direction ?? 'forward'].get(mode)?.levels.max ?? depth,
  );
  const call = fitted(
    { transform, wavelet, mode, levels, axes, shape, origin, precision, layout, dilation },
    law,
  );
  const signal = call && drawSignal(choice.signal, call, random);
  if (!signal || sizeOf(call.shape) > MOST_ENTRIES) return undefined;

  const { extremes: [tiny, huge] = [], complex } = PRECISIONS[precision];
  const factor = { none: undefined, plain: -3, tiny, huge }[choice.factor];
  const second = choice.signal === 'tiny' || choice.signal === 'huge' ? choice.signal : 'noise';
  const other = law.twoSignals || complex ? drawSignal(second, call, random) : undefined;
  const [side, sides] = [call.shape[longest], sidesOf(call)];
  const missed: (keyof Classes)[] = [];
  if (call.levels !== depth) missed.push('depth');
  if (side < size[0] || side > size[1]) missed.push('size');
  if (!FORMS[choice.form](side, dilation)) missed.push('form');
  if (aspect === 'square' ? sides.some((one) => one !== side) : Math.min(...sides) >= side)
    missed.push('aspect');
  const exact = (law.roundTrip && known.exact) || undefined;
  const isWorthIt = transform.integers || isTelling(known, call);
  const work = isWorthIt ? workOf(call, known.taps, packed, !law.forwardOnly) : Infinity;
  return { make: () => caseOf(call, { signal, other, factor, exact }), work, missed };
}
