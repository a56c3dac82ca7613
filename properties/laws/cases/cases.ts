// The one generator of cases: which classes a law meets, and within what budget.
import type * as fc from 'fast-check';
import { type Choice, cover, type Covering } from '../../../generators/covering.js';
import { shrunkInPasses } from '../../../generators/passes.js';
import { MODES } from '../../../src/transforms/index.js';
import type { TransformLaw } from '../law.js';
import type { Case } from './case.js';
import { type Classes, classesOf, pick, type Setting } from './classes.js';
import { drawCase, takes } from './draw.js';
import { passesOf } from './shrink.js';

type Factor = keyof Classes;

/** Undefined where the library declares nothing that the law takes. */
function classesFor(law: TransformLaw, setting: Setting): Classes | undefined {
  const { wavelets, strength, turn = 0 } = setting;
  const offered = wavelets
    .flatMap((known) => known.transforms.map((transform) => ({ known, transform })))
    .map(({ known, transform }) => ({
      transform,
      modes: MODES.filter((mode) => takes(law, known, transform, mode)),
    }))
    .filter(({ modes }) => modes.length > 0);
  const listed = offered.filter(({ transform }) => !transform.released);
  const waiting = strength > 0 || law.everyTransform ? [] : listed.toSpliced(turn % listed.length, 1);
  const taken = offered.filter((one) => !waiting.includes(one));
  if (taken.length === 0) return undefined;
  const transforms = taken.map(({ transform }) => transform);
  const all = classesOf(setting, transforms);
  const mode = all.mode.filter((one) => taken.some(({ modes }) => modes.includes(one)));
  return { ...all, mode, ...law.classes?.(all, setting) };
}

/** Depth and size bound each other, and a signal's class matters at any size. Size comes last, as it costs most. */
function pairsOf(factors: Factor[]): Factor[][] {
  const rest = factors.filter((factor) => factor !== 'size' && factor !== 'signal');
  const beside = (last: Factor, but?: Factor) => rest.filter((one) => one !== but).map((one) => [one, last]);
  const plain = rest.flatMap((last, i) => beside(last).slice(0, i));
  return [...plain, ...beside('size', 'depth'), ...beside('signal', 'aspect')];
}

/** Each transform has code of its own, which may change with the size or the depth. */
const LARGEST: Factor[][] = [
  ['transform', 'size'],
  ['transform', 'depth'],
  ['dimensions', 'depth'],
];

/** In the unit of `workOf`, for one case and for all cases of a law on one subject: by strength, and on large arrays. */
const WORK = { most: 6e7, budgets: [8e6, 2e7, 6e7], large: { most: 3e8, budget: 2e8 } };

/** Numbers that are not packed cost so much more that the largest image would be out of reach. */
const UNPACKED_ROOM = 6;

export interface Cases {
  /** Cases that cover the classes. */
  covering: fc.Arbitrary<Covering<Case>>;
  /** One case of any classes, or else `fallback`. It shrinks any case of the law. */
  any(fallback: Case): fc.Arbitrary<Case>;
}

export function casesOf(law: TransformLaw, setting: Setting): Cases | undefined {
  const classes = classesFor(law, setting);
  if (!classes) return undefined;
  const [{ large, strength, effort, packed }, { share = 1, each = ['transform'] as const }] = [setting, law];
  const factors = Object.keys(classes) as Factor[];
  const singles = strength > 0 ? factors.toSorted((a, b) => classes[b].length - classes[a].length) : each;
  const aim = {
    most:
      (large ? WORK.large.most * share * (packed ? 1 : share < 1 ? 2 : UNPACKED_ROOM) : WORK.most) * effort,
    budget: (large ? WORK.large.budget : WORK.budgets[strength]) * share * (packed ? 1 : 2) * effort,
    thrifty: !large,
    required: [
      ...(large ? (law.together ?? (law.share ? [] : LARGEST)) : []),
      ...singles.map((factor) => [factor]),
    ],
    wanted: strength > 1 && law.pairs ? pairsOf(factors) : [],
  };
  const draw = (choice: Choice<Classes>, random: fc.Random) => drawCase(law, setting, choice, random);
  const any = (random: fc.Random, fallback: Case): Case => {
    for (let tries = 0; tries < 32; tries++) {
      const choice = Object.fromEntries(factors.map((one) => [one, pick<unknown>(random, classes[one])]));
      const drawn = draw(choice as Choice<Classes>, random);
      if (drawn && drawn.work <= aim.budget / 8) return drawn.make();
    }
    return fallback;
  };
  return {
    covering: shrunkInPasses((random) => cover({ classes, draw, masking: 'signal' }, aim, random), []),
    any: (fallback) => shrunkInPasses((random) => any(random, fallback), passesOf(law, setting)),
  };
}
