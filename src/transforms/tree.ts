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

const stepsOf = (dilation: number, axes: number): number[][] =>
  tabulate(dilation ** axes, (code) =>
    tabulate(axes, (k) => Math.floor(code / dilation ** (axes - 1 - k)) % dilation),
  );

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
  return tabulate(levels - 1, () => 0).reduce((below) => steps.length + inner * (below - 1), steps.length);
}

const placeOf = ({ level, origin }: Plan, depth: number, k: number): Place => ({
  depth,
  origin: Math.ceil((origin?.[k] ?? 0) / level.dilation ** depth),
});

export function analyzeTree(array: Tensor, branches: Branches, plan: Plan, path: Path = []): Band[] {
  const { level, levels, axes } = plan;
  const steps = stepsOf(level.dilation, axes.length);
  const parts = axes.reduce(
    (arrays, axis, k) => {
      const place = placeOf(plan, path.length, k);
      return arrays.flatMap((part) => mapLines([part], axis, ([line]) => level.split(line, place)));
    },
    [array],
  );
  return parts.flatMap((part, i) => {
    const longer = [...path, steps[i]];
    return longer.length < levels && branches(steps[i])
      ? analyzeTree(part, branches, plan, longer)
      : { ...part, path: longer };
  });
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
