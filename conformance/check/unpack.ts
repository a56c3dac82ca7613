// One list may hold several filters end to end or in turn, a count before its taps, or half of a symmetric filter.
import { norm, tabulate } from '../../src/arrays.js';
import { dualDefect, lowPassDefect, unitaryDefect } from '../../src/diagnosis/defects.js';
import { isSameWavelet, nearestWavelet } from '../../src/diagnosis/identify.js';
import { SUPPORT } from '../../src/diagnosis/plausible.js';
import { supportOf, tableOf } from './group.js';
import { isWhole, lowPassForm, sumsAsHighPass } from './likeness.js';
import { groupNeighbours, sideOf } from './neighbours.js';
import { type List, pick, titleOf } from './specimen.js';

const hasSums = (list: List): boolean =>
  lowPassForm(list).length > 2 && lowPassDefect(lowPassForm(list)) < 1e-3;

function inParts(list: List, count: number, inTurn: boolean): List[] | undefined {
  const length = list.values.length / count;
  if (!Number.isInteger(length) || length < 4) return undefined;
  const table = { name: list.name, lines: count };
  const parts = tabulate(count, (k): List => ({
    ...pick(
      list,
      tabulate(length, (n) => (inTurn ? n * count + k : k * length + n)),
    ),
    table,
    heading: `${titleOf(list) ?? 'the list'} part ${k + 1}`,
  }));
  if (parts.filter(hasSums).length < Math.max(1, count - 1) || parts.every(sumsAsHighPass)) return undefined;
  const forms = parts.filter(hasSums).map(lowPassForm);
  const isBank = forms.some(
    (form) => unitaryDefect(form) < 1e-3 || forms.some((other) => dualDefect(form, other) < 1e-3),
  );
  if (!isBank || parts.some(({ values }) => norm(values) < norm(list.values) / (2 * count))) return undefined;
  const groups = groupNeighbours(parts);
  const isUnmodulated =
    count === 2 && !inTurn && parts.every(hasSums) && unitaryDefect(parts[0].values) < 1e-3;
  return isUnmodulated || groups.every((group) => supportOf(group) >= SUPPORT.mendable) ? parts : undefined;
}

/** The symmetric filters that it may be half of, going by their sums. */
function wholesOf(list: List): List[] {
  const up = tabulate(list.values.length, (n) => n);
  return [1, 0]
    .flatMap((shared) => [up, up.toReversed()].map((half) => [...half, ...half.toReversed().slice(shared)]))
    .map((positions): List => ({ ...list, ...pick(list, positions), place: list.place, isUnfolded: true }))
    .filter((whole) => lowPassDefect(lowPassForm(whole)) < 1e-3);
}

/** The whole of a symmetric filter of the catalogue, from its middle and one side. */
function unfolded(list: List): List | undefined {
  const { length } = list.values;
  if (length < 3 || length > 10 || isWhole(list)) return undefined;

  return wholesOf(list)
    .filter((whole) => lowPassForm(whole).some((tap) => tap * lowPassForm(whole)[0] < 0))
    .find((whole) => {
      const nearest = nearestWavelet(
        tableOf({ dilation: 2, analysis: [{ values: lowPassForm(whole), type: whole.type }] }).analysis,
      );
      return nearest && !nearest.orthogonal && (nearest.distance < 1e-4 || isSameWavelet(nearest));
    });
}

/** A half that is too short to be known is told by a half beside it, whose dual it then is. */
export const withMatesUnfolded = (lists: readonly List[]): List[] =>
  lists.map((list, k) => {
    const mates = [lists[k - 1], lists[k + 1]].filter((mate) => mate?.isUnfolded);
    const isMate = (whole: List) =>
      mates.some((mate) => dualDefect(lowPassForm(mate), lowPassForm(whole)) < 1e-3);
    return (
      (mates.length > 0 &&
        !list.isUnfolded &&
        list.values.length <= 10 &&
        !isMate(list) &&
        wholesOf(list).find(isMate)) ||
      list
    );
  });

/** The filters that the list holds, with a remark if they are not the list itself. */
export function unpacked(list: List): { lists: List[]; remark?: string } {
  const { values } = list;
  const title = titleOf(list) ?? 'the list';
  if (values.length > 1024 || !values.every(Number.isFinite)) return { lists: [list] };
  const isFilter = () => supportOf(sideOf([list], undefined)) >= SUPPORT.mendable;
  const rest = {
    ...list,
    ...pick(
      list,
      tabulate(values.length - 1, (n) => n + 1),
    ),
  };
  if (values[0] === values.length - 1 && values.length > 4 && !isWhole(list) && list.name !== undefined)
    return { lists: [rest], remark: `the first number of ${title} is taken as the count` };
  for (const [count, inTurn] of [
    [2, false],
    [4, false],
    [3, false],
    [2, true],
  ] as const) {
    const parts = inParts(list, count, inTurn);
    if (parts && !isFilter())
      return {
        lists: parts,
        remark: `${title} is taken as ${count} filters ${inTurn ? 'in turn' : 'end to end'}`,
      };
  }
  const whole = hasSums(list) ? undefined : unfolded(list);
  return whole
    ? { lists: [whole], remark: `${title} is taken as half of a symmetric filter` }
    : { lists: [list] };
}
