// Outputs are compared directly. Where they differ and the measured conventions do too, each side is held instead to
// the reference transform with the first side's filters in its own conventions. Those are measured once, far from
// the ends of a long signal, so no single case can choose an excuse.
import { UnsupportedCase } from '../../properties/engine/signals.js';
import { type Case, reachOf } from '../../properties/laws/case.js';
import { cutTo, toleranceOf } from '../../properties/laws/compare.js';
import type { Convention } from '../../src/documents.js';
import { samplesOf } from '../../src/transforms/samples.js';
import { holds } from '../../src/verdict/judge.js';
import type { Residual } from '../../src/verdict/residual.js';
import type { Comparison } from './comparison.js';
import { relate } from './conventions.js';
import { askBoth, type Both, ifMeasured, mapBoth, type Side } from './sides.js';
import { listsIn, type Transform, type View } from './transforms.js';

interface Bridge {
  views: Both<View | undefined>;
  /** The second view with the filters of the first. Absent where they are other filters. */
  converted?: View;
  conventions: Convention[];
}

interface Context {
  comparison: Comparison;
  transform: Transform;
  bridge(input: Case): Promise<Bridge>;
}

const BANDS = ['the approximation', 'the detail'];

export async function bridgeOf(sides: Both<Side>, transform: Transform, input: Case): Promise<Bridge> {
  const views = await Promise.all(mapBoth(sides, (side) => transform.view(side, input)));
  const [first, second] = views;
  if (!first || !second) return { views, conventions: [] };
  const { dilation, analysis } = first;
  const nameOf = (band: number) =>
    analysis.length === 2 || band === 0 ? BANDS[band] : `detail band ${band}`;
  // A stationary transform may be scaled at each level, and its view has a filter for each.
  const powers = 2 * Math.max(2, analysis.length / (dilation - 1) - 1);
  const relation = relate([analysis, second.analysis], { dilation, powers: Math.ceil(powers), nameOf });
  if (!relation) return { views, conventions: [] };
  // The expansive modes may have conventions of their own, and so may each depth of a stationary transform.
  const twoFamilies = sides.every(({ profile: { layouts } }) => layouts.periodization && layouts.expansive);
  const family = input.mode === 'periodization' ? 'in periodization, ' : 'in the expansive modes, ';
  const scope = transform.operations[0] === 'swt' ? `at depth ${input.levels}, ` : twoFamilies ? family : '';
  const conventions = relation.conventions.map(({ name, description }) => ({
    name,
    description: scope + description,
  }));
  if (String(first.surplus) !== String(second.surplus))
    conventions.push({ name: 'band-length', description: 'the bands have other lengths' });
  if (first.fineFirst !== second.fineFirst)
    conventions.push({ name: 'level-order', description: 'the levels are listed in the other order' });
  return { views, converted: { ...second, analysis: relation.converted }, conventions };
}

function toleranceFor({ profile }: Side, { mode, signal, levels, shape, axis }: Case, roundTrip: boolean) {
  const sides = shape?.filter((_, k) => k === (axis ?? k));
  return toleranceOf(profile, samplesOf(signal), {
    mode,
    levels,
    roundTrip,
    axes: sides?.length,
    length: sides && Math.min(...sides),
  });
}

export async function compareForward(
  input: Case,
  { comparison, transform, bridge }: Context,
): Promise<Residual[]> {
  const { sides } = comparison;
  const [name] = transform.operations;
  const outputs = mapBoth(await askBoth(sides, (side) => transform.forward(side, input)), listsIn);
  const direct = comparison.difference(name, outputs, toleranceFor(sides[0], input, false));
  if (holds(direct)) return [direct];
  const { views, converted, conventions } = await bridge(input);
  if (!views[0] || !converted || !comparison.excuses(conventions)) return [direct];
  const [first, second] = mapBoth([views[0], converted], (view) => listsIn(transform.model(input, view)));
  return [
    comparison.difference(
      `${name} of ${sides[0].label}, against its own filters,`,
      [outputs[0], first],
      toleranceFor(sides[0], input, false),
    ),
    comparison.difference(
      `${name}, conventions aside,`,
      [second, outputs[1]],
      toleranceFor(sides[1], input, false),
    ),
  ];
}

/** Without the samples that an inverse may add to fill its last block. */
function trimmed(rows: number[][], { profile }: Side, { mode, signal, shape }: Case): number[][] {
  const kept = shape ? cutTo(rows, shape[0], profile, mode) : rows;
  return kept.map((row) => cutTo(row, shape?.[1] ?? signal.length, profile, mode));
}

const OUTPUT_LENGTH: Convention = {
  name: 'output-length',
  description: 'only one inverse cuts its output to the length of the signal',
};

export async function compareInverse(
  input: Case,
  { comparison, transform, bridge }: Context,
): Promise<Residual[]> {
  const { sides } = comparison;
  const [forward, name] = transform.operations;
  const { views, converted, conventions } = await bridge(input);
  // The reference makes the bands where it can, so that a wrong forward transform is not blamed on the inverse.
  const view = views[0] ?? views[1];
  const able = sides.find(({ library, wavelet }) => reachOf(library.hello, forward, wavelet));
  const common = view
    ? transform.model(input, view)
    : able && (await ifMeasured(transform.forward(able, input)));
  if (!common) throw new UnsupportedCase('neither side gives bands to invert');
  const own = converted && comparison.excuses(conventions) ? transform.model(input, converted) : common;

  const outputs = await askBoth(sides, (side, k) => transform.inverse(side, input, k === 0 ? common : own));
  const cut = mapBoth(outputs, (rows, k) => trimmed(rows, sides[k], input));
  const sameSize = ([first, second]: Both<number[][]>) => first.flat().length === second.flat().length;
  const excused = !sameSize(outputs) && sameSize(cut) && comparison.excuses([OUTPUT_LENGTH]);
  // Past the end of the signal, inverses in other conventions have nothing to agree on.
  const compared = excused || own !== common ? cut : outputs;
  return [
    comparison.difference(
      own === common ? name : `${name}, conventions aside,`,
      compared,
      toleranceFor(sides[0], input, true),
    ),
  ];
}
