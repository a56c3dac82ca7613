// Which transform of one library is compared with which of the other, and the input that both take.
import { DIRECTIONS, type Transform } from '../../properties/laws/calls/declared.js';
import { narrowest } from '../../properties/laws/calls/domain.js';
import { type NumberTypeName, PRECISIONS } from '../../src/transforms/precisions.js';
import type { Both } from './sides.js';

export interface Pair {
  /** In the ids of its results. */
  name: string;
  transforms: Both<Transform>;
  /** The first, narrowed to what the second takes too. */
  joint: Transform;
}

/** The type in which the second answers a request that the first has in this one: the same, or else each its own. */
export function counterpart(
  type: NumberTypeName,
  [first, second]: Both<Transform>,
): NumberTypeName | undefined {
  const own = (transform: Transform) =>
    transform.precisions.find((one) => PRECISIONS[one].complex === PRECISIONS[type].complex);
  return type === own(first) ? own(second) : second.precisions.find((one) => one === type);
}

function jointOf(transforms: Both<Transform>): Transform | undefined {
  const [first, second] = transforms;
  const domains = DIRECTIONS.map((direction) => {
    const both = [...first.domains[direction]].flatMap(([mode, domain]) => {
      const other = second.domains[direction].get(mode);
      // Libraries hang on one sample, so it is sent only where both have promised to take it.
      return other
        ? [
            [
              mode,
              narrowest([
                domain,
                other,
                { signalLengths: { min: domain.promised && other.promised ? 1 : 2 } },
              ]),
            ] as const,
          ]
        : [];
    });
    return [direction, new Map(both)];
  });
  const ranges = transforms.flatMap(({ integers }) => integers ?? []);
  const joint: Transform = {
    ...first,
    domains: Object.fromEntries(domains),
    released: first.released ?? second.released,
    dimensions: first.dimensions.filter((count) => second.dimensions.includes(count)),
    precisions: first.precisions.filter((type) => counterpart(type, transforms)),
    layouts: first.layouts.filter((layout) => second.layouts.includes(layout)),
    extraAxes: first.extraAxes && second.extraAxes,
    origins: first.origins && second.origins,
    square: first.square || second.square,
    integers: first.integers && {
      min: Math.max(...ranges.map(({ min }) => min)),
      max: Math.min(...ranges.map(({ max }) => max)),
    },
  };
  const kindOf = ({ kind, reference, integers }: Transform) =>
    String([kind, reference?.decimates, !integers]);
  const needsAxes = transforms.some(({ released, extraAxes }) => released && extraAxes);
  return kindOf(first) === kindOf(second) &&
    joint.dimensions[0] &&
    joint.precisions[0] &&
    (joint.extraAxes || !needsAxes)
    ? joint
    : undefined;
}

/** By name, or else by kind. Two linear transforms are the same only by name, and `wavedec` stands in for `dwt`. */
export function pairsOf(lists: Both<readonly Transform[]>): Pair[] {
  const pairs: Pair[] = [];
  for (const [side, transform] of lists.flatMap((list, k) => list.map((one) => [k, one] as const))) {
    const { name, released, kind } = transform;
    const others = lists[1 - side];
    const standIns = others.filter((other) =>
      released
        ? (name === 'dwt' && other.name === 'wavedec') || !other.released
        : kind !== 'linear' && !other.released,
    );
    for (const other of [...others.filter((one) => one.name === name), ...standIns]) {
      const transforms: Both<Transform> = side === 0 ? [transform, other] : [other, transform];
      const joint = jointOf(transforms);
      if (
        joint &&
        !pairs.some((pair) => pair.name === name || pair.transforms.every((one, k) => one === transforms[k]))
      )
        pairs.push({ name, transforms, joint });
      if (joint) break;
    }
  }
  return pairs;
}
