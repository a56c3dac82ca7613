// One level along each axis, repeated on some of the bands. Dimensions, band counts and packets differ only in their paths.
import { tabulate } from '../arrays.js';
import { type Band, mapLines, type Path, type Tensor } from './tensor.js';

/** Where a line is split: after how many levels, and at which index its first sample lies. */
export interface Place {
  depth: number;
  origin: number;
}

/** One level on a line. */
export interface Level {
  dilation: number;
  lengths(length: number, place: Place): number[];
  split(line: Float64Array, place: Place): Float64Array[];
  merge(lines: Float64Array[], length: number, place: Place): Float64Array;
}

export interface Plan {
  level: Level;
  levels: number;
  /** In the order in which they are transformed. */
  axes: readonly number[];
  origin?: readonly number[];
}

/** Whether the band that these filters gave is split again. */
export type Branches = (step: readonly number[]) => boolean;

export const lowBandOnly: Branches = (step) => step.every((filter) => filter === 0);

const STEPS: number[][][][] = [];

const stepsOf = (dilation: number, axes: number): readonly (readonly number[])[] =>
  ((STEPS[axes] ??= [])[dilation] ??= tabulate(dilation ** axes, (code) =>
    tabulate(axes, (k) => Math.floor(code / dilation ** (axes - 1 - k)) % dilation),
  ));

/** The leaves, in the order of every list of bands here: in a wavelet tree, from coarse to fine. */
export function pathsOf(branches: Branches, dilation: number, axes: number, levels: number): Path[] {
  const below = levels > 1 ? pathsOf(branches, dilation, axes, levels - 1) : [];
  return stepsOf(dilation, axes).flatMap((step) =>
    levels > 1 && branches(step) ? below.map((path) => [step, ...path]) : [[step]],
  );
}

export function bandCount(branches: Branches, dilation: number, axes: number, levels: number): number {
  const steps = stepsOf(dilation, axes);
  const inner = steps.filter(branches).length;
  let count = steps.length;
  for (let level = 1; level < levels; level++) count = steps.length + inner * (count - 1);
  return count;
}

const placeOf = ({ level, origin }: Plan, depth: number, k: number): Place => ({
  depth,
  origin: Math.ceil((origin?.[k] ?? 0) / level.dilation ** depth),
});

export function analyzeTree(
  array: Tensor,
  branches: Branches,
  plan: Plan,
  path: Path = [],
  leaves: Band[] = [],
): Band[] {
  const { level, levels, axes } = plan;
  let parts = [array];
  for (let k = 0; k < axes.length; k++) {
    const place = placeOf(plan, path.length, k);
    const split: Tensor[] = [];
    for (const part of parts)
      split.push(...mapLines([part], axes[k], (lines) => level.split(lines[0], place)));
    parts = split;
  }
  const steps = stepsOf(level.dilation, axes.length);
  for (let i = 0; i < parts.length; i++) {
    const { shape, data, complex } = parts[i];
    const longer = [...path, steps[i]];
    if (longer.length < levels && branches(steps[i])) analyzeTree(parts[i], branches, plan, longer, leaves);
    else leaves.push({ shape, data, complex, path: longer });
  }
  return leaves;
}

export function synthesizeTree(
  bands: readonly Tensor[],
  shape: readonly number[],
  branches: Branches,
  plan: Plan,
): Tensor {
  const { level, levels, axes } = plan;
  const { dilation } = level;
  const steps = stepsOf(dilation, axes.length);
  let next = 0;
  function build(sides: readonly number[], depth: number): Tensor {
    const places = axes.map((_, k) => placeOf(plan, depth, k));
    const lengths = axes.map((axis, k) => level.lengths(sides[axis], places[k]));
    const parts = steps.map((step) =>
      depth + 1 < levels && branches(step)
        ? build(
            axes.reduce((smaller, axis, k) => smaller.with(axis, lengths[k][step[k]]), sides),
            depth + 1,
          )
        : bands[next++],
    );
    const merged = (arrays: Tensor[], axis: number, k: number) =>
      tabulate(arrays.length / dilation, (i) => arrays.slice(dilation * i, dilation * (i + 1))).flatMap(
        (group) => mapLines(group, axis, (lines) => [level.merge(lines, sides[axis], places[k])]),
      );
    return axes.reduceRight(merged, parts)[0];
  }
  return build(shape, 0);
}
