// The one generator of cases.
import type * as fc from 'fast-check';
import { type Choice, cover, type Covering, type Drawn, type Space } from '../../../generators/covering.js';
import { shrunkInPasses } from '../../../generators/passes.js';
import { tabulate } from '../../../src/arrays.js';
import { PRECISIONS } from '../../../src/transforms/precisions.js';
import { sizeOf } from '../../../src/transforms/tensor.js';
import type { Call } from '../calls/caller.js';
import { baseOf, type Transform } from '../calls/declared.js';
import { fitted, workOf } from '../calls/sizes.js';
import type { TransformLaw } from '../law.js';
import { isTelling } from '../tolerance.js';
import { type Case, caseOf } from './case.js';
import {
  type Classes,
  classesOf,
  drawSignal,
  FORMS,
  type Known,
  pick,
  type Range,
  type Setting,
  WIDEST_POWER,
} from './classes.js';
import { passesOf } from './shrink.js';

/** Uniform on [0, 1). */
const fraction = (random: fc.Random): number =>
  (random.nextInt(0, 2 ** 26 - 1) * 2 ** 27 + random.nextInt(0, 2 ** 27 - 1)) / 2 ** 53;

/** Even in the logarithm. */
const between = (random: fc.Random, [least, most]: Range): number =>
  Math.min(most, Math.floor(least * ((most + 1) / least) ** fraction(random)));

function drawLength({ size, form, wavelet }: Choice<Classes>, random: fc.Random): number {
  const any = between(random, size);
  const below = 2 ** Math.floor(Math.log2(any + 1));
  for (const middle of [any, below / 2, below, 2 * below])
    for (const length of [middle, middle + 1, middle - 1])
      if (length >= size[0] && length <= size[1] && FORMS[form](length, wavelet.dilation)) return length;
  return any;
}

/** The number of axes, and the transformed ones. Undefined where the transform does not take them. */
function drawAxes(
  transform: Transform,
  count: number,
  placing: Choice<Classes>['placing'],
  random: fc.Random,
): [number, number[]] | undefined {
  const { extraAxes, released } = transform;
  if (!transform.dimensions.includes(count) || (placing !== 'alone' && !extraAxes)) return undefined;
  const extra = placing === 'shuffled' ? random.nextInt(count > 1 ? 0 : 1, 2) : Number(placing !== 'alone');
  const rank = released?.rank ?? count + extra;
  const all = tabulate(rank, (axis) => axis);
  if (placing !== 'shuffled') return [rank, placing === 'batched' ? all.slice(-count) : all.slice(0, count)];
  const axes = tabulate(count, () => all.splice(random.nextInt(0, all.length - 1), 1)[0]);
  return [rank, axes.every((axis, k) => k === 0 || axis > axes[k - 1]) ? axes.reverse() : axes];
}

const takes = (law: TransformLaw, { transforms }: Known, transform: Transform, mode: Call['mode']): boolean =>
  transform.domains[law.direction ?? 'forward'].has(mode) &&
  law.takes(transform, { mode, isBase: baseOf(transforms, transform, mode) === transform });

/** An array has at most as many entries as the largest image. */
const MOST_ENTRIES = 4 ** WIDEST_POWER;

function drawCase(
  law: TransformLaw,
  setting: Setting,
  choice: Choice<Classes>,
  random: fc.Random,
): Drawn<Classes, Case> | undefined {
  const { wavelet: known, mode, depth, size, aspect, layout, oddOrigin } = choice;
  const transform = known.transforms.find(({ name }) => name === choice.transform);
  if (!transform || !takes(law, known, transform, mode)) return undefined;
  const { precision = transform.precisions[0] } = choice;
  const [rank, axes] =
    drawAxes(transform, choice.dimensions || transform.dimensions[0], choice.placing, random) ?? [];
  const isDeclared =
    transform.precisions.includes(precision) &&
    (!layout || transform.layouts.includes(layout)) &&
    (!oddOrigin || transform.origins);
  if (!rank || !axes || !isDeclared) return undefined;

  const length = drawLength(choice, random);
  const longest = aspect === 'wide' ? Math.max(...axes) : Math.min(...axes);
  const room = setting.large
    ? Math.max(
        1,
        Math.min(
          2 ** WIDEST_POWER,
          Math.floor((MOST_ENTRIES / length ** axes.length) ** (1 / (rank - axes.length))),
        ),
      )
    : 5;
  const shape = tabulate(rank, (axis) =>
    !axes.includes(axis)
      ? between(random, [1, room])
      : axis === longest || aspect === 'square' || size[0] === size[1]
        ? length
        : between(random, [Math.min(2, length), length]),
  );
  const odd = pick(random, axes);
  const origin = oddOrigin ? axes.map((axis) => random.nextInt(0, 7) | Number(axis === odd)) : undefined;
  const wavelet = known.banks?.generate(random, undefined).value ?? known.wavelet;
  const call = fitted(
    {
      transform,
      wavelet,
      mode,
      levels: Math.min(depth, transform.domains[law.direction ?? 'forward'].get(mode)?.levels.max ?? depth),
      axes,
      shape,
      origin,
      precision,
      layout,
      dilation: known.dilation,
    },
    law,
  );
  const entries = sizeOf(call?.shape ?? []);
  const signal = call && drawSignal(choice.signal, call, entries, random);
  const factor = {
    none: undefined,
    plain: -3,
    tiny: PRECISIONS[precision].extremes?.[0],
    huge: PRECISIONS[precision].extremes?.[1],
  }[choice.factor];
  if (!signal || entries > MOST_ENTRIES) return undefined;

  const other =
    law.twoSignals || PRECISIONS[precision].complex
      ? drawSignal(
          choice.signal === 'tiny' || choice.signal === 'huge' ? choice.signal : 'noise',
          call,
          entries,
          random,
        )
      : undefined;
  const side = call.shape[longest];
  const kept: Partial<Record<keyof Classes, boolean>> = {
    depth: call.levels === depth,
    size: side >= size[0] && side <= size[1],
    form: FORMS[choice.form](side, known.dilation),
    aspect:
      choice.aspect === 'square'
        ? axes.every((axis) => call.shape[axis] === side)
        : axes.some((axis) => call.shape[axis] < side),
  };
  return {
    make: () => caseOf(call, { signal, other, factor, exact: (law.roundTrip && known.exact) || undefined }),
    work:
      transform.integers || isTelling(known, call)
        ? workOf(call, known.taps, setting.packed, !law.forwardOnly)
        : Infinity,
    missed: (Object.keys(kept) as (keyof Classes)[]).filter((factor) => !kept[factor]),
  };
}

/** Undefined where the library declares nothing that the law takes. */
function spaceOf(law: TransformLaw, setting: Setting): Space<Classes, Case> | undefined {
  const modesOf = (known: Known, transform: Transform) =>
    [...transform.domains[law.direction ?? 'forward'].keys()].filter((mode) =>
      takes(law, known, transform, mode),
    );
  const offered = setting.wavelets
    .flatMap((known) =>
      known.transforms.map((transform) => ({ transform, modes: modesOf(known, transform) })),
    )
    .filter(({ modes }) => modes.length > 0);
  const listed = offered.filter(({ transform }) => !transform.released);
  const taken =
    setting.strength > 0 || law.everyTransform
      ? offered
      : offered.filter(
          (one) => one.transform.released || one === listed[(setting.turn ?? 0) % listed.length],
        );
  if (taken.length === 0) return undefined;
  const all = classesOf(
    setting,
    taken.map(({ transform }) => transform),
  );
  const classes = {
    ...all,
    mode: all.mode.filter((mode) => taken.some(({ modes }) => modes.includes(mode))),
    ...law.classes?.(all, setting),
  };
  return { classes, masking: 'signal', draw: (choice, random) => drawCase(law, setting, choice, random) };
}

/** Depth and size bound each other, and a signal's class matters at any size. Size comes last, as it costs most. */
function pairsOf(factors: (keyof Classes)[]): [keyof Classes, keyof Classes][] {
  const rest = factors.filter((factor) => factor !== 'size' && factor !== 'signal');
  const with_ = (last: keyof Classes, but?: keyof Classes) =>
    rest.filter((factor) => factor !== but).map((factor): [keyof Classes, keyof Classes] => [factor, last]);
  return [
    ...rest.flatMap((last, i) => with_(last).slice(0, i)),
    ...with_('size', 'depth'),
    ...with_('signal', 'aspect'),
  ];
}

/** Each transform has code of its own, which may change with the size or the depth. */
const LARGEST = [
  ['transform', 'size'],
  ['transform', 'depth'],
  ['dimensions', 'depth'],
] as const;

/** In the unit of `workOf`, for one case and for all cases of a law on one subject: by strength, and on large arrays. */
const WORK = { most: 6e7, budgets: [8e6, 2e7, 6e7], large: { most: 3e8, budget: 2e8 } };

/** Numbers that are not packed cost so much more that the largest image would be out of reach. */
const UNPACKED_ROOM = 6;

function limitsOf({ share = 1 }: TransformLaw, { large, effort, packed, strength }: Setting) {
  const most = large ? WORK.large.most * share * (packed ? 1 : share < 1 ? 2 : UNPACKED_ROOM) : WORK.most;
  const budget = (large ? WORK.large.budget : WORK.budgets[strength]) * share * (packed ? 1 : 2);
  return { most: most * effort, budget: budget * effort };
}

export interface Cases {
  /** Cases that cover the classes. */
  covering: fc.Arbitrary<Covering<Case>>;
  /** One case of any classes, or else `fallback`. It shrinks any case of the law. */
  any(fallback: Case): fc.Arbitrary<Case>;
}

export function casesOf(law: TransformLaw, setting: Setting): Cases | undefined {
  const space = spaceOf(law, setting);
  if (!space) return undefined;
  const { classes } = space;
  const factors = Object.keys(classes) as (keyof Classes)[];
  const limits = limitsOf(law, setting);
  const { large, strength } = setting;
  const singles =
    strength > 0
      ? factors.toSorted((a, b) => classes[b].length - classes[a].length)
      : (law.each ?? ['transform']);
  const aim = {
    ...limits,
    thrifty: !large,
    required: [...(large && !law.share ? LARGEST : []), ...singles.map((factor) => [factor])],
    wanted: strength > 1 && law.pairs ? pairsOf(factors) : [],
  };
  function any(random: fc.Random, fallback: Case): Case {
    for (let tries = 0; tries < 32; tries++) {
      const drawn = space?.draw(
        Object.fromEntries(
          factors.map((factor) => [factor, pick<unknown>(random, classes[factor])]),
        ) as Choice<Classes>,
        random,
      );
      if (drawn && drawn.work <= limits.budget / 8) return drawn.make();
    }
    return fallback;
  }
  return {
    covering: shrunkInPasses((random) => cover(space, aim, random), []),
    any: (fallback) => shrunkInPasses((random) => any(random, fallback), passesOf(law, setting)),
  };
}
