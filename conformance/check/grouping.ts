// Which lists of a file form one bank. Names decide where they say enough, so that a filter in the wrong place is a
// fault and not another reading. Lists of one family then join as the numbers bear out, and the rest seek partners.
import { sum } from '../../src/arrays.js';
import { lowPassDefect, unitaryDefect } from '../../src/diagnosis/defects.js';
import { BIORTHOGONAL, mendsWhole, ORTHOGONAL, SUPPORT, supportFor } from '../../src/diagnosis/plausible.js';
import { trimmed } from '../../src/diagnosis/table.js';
import { familiesOf, type Member } from './families.js';
import { type Group, listsOf, supportOf, tableOf } from './group.js';
import {
  asymmetriesOf,
  isPromising,
  looksLikeTaps,
  lowPassForm,
  sharedSizes,
  sumsAsHighPass,
} from './likeness.js';
import { groupNeighbours, isHigh, isNamedUnitary, sideOf, unitaryBank } from './neighbours.js';
import { withPartners } from './partners.js';
import { namesPair, roleOf, wordsOf } from './roles.js';
import { isWholeTable, type List, titleOf } from './specimen.js';

/** The bank of a family whose filters are all named for their places. */
function byName(members: readonly List[], bands: number | undefined): Group | undefined {
  // Beside a scaling filter, and about as long, `wavelet` is the high-pass.
  const isWavelet = ({ name, values }: List) =>
    !roleOf(name).band &&
    wordsOf(name).includes('wavelet') &&
    members.some(
      (low) => wordsOf(low.name).includes('scaling') && Math.abs(low.values.length - values.length) <= 4,
    );
  const isHighPass = (list: List) => isWavelet(list) || isHigh(list);
  if (
    members.length < 2 ||
    !members.every((list) => roleOf(list.name).band ?? (members.length === 4 && isWavelet(list)))
  )
    return undefined;
  const sides = [false, true]
    .map((isSynthesis) =>
      members
        .filter(({ name }) => (roleOf(name).side === 'synthesis') === isSynthesis)
        .sort((a, b) => Number(isHighPass(a)) - Number(isHighPass(b))),
    )
    .filter((side) => side.length > 0);
  const isWhole = sides.every(
    (side) => side.length === sides[0].length && side.filter((list) => !isHighPass(list)).length === 1,
  );
  if (!isWhole) return undefined;
  return {
    ...sideOf(sides[0], bands ?? (sides.length > 1 ? Math.max(2, sides[0].length) : undefined)),
    synthesis: sides[1],
    isNamed: true,
  };
}

/** A second name for the same numbers is a filter of its own if it gives them another place in the same bank. */
export const withAliases = (lists: readonly List[]): List[] =>
  lists.flatMap((list) => {
    const own = roleOf(list.name);
    const others = (list.aliases ?? []).filter((alias) => {
      const role = roleOf(alias);
      const isOtherSide = own.side && role.side && role.side !== own.side && role.band === own.band;
      return (
        role.stem === own.stem &&
        (isOtherSide || (own.band && role.band && (role.band !== own.band || role.side !== own.side)))
      );
    });
    return [list, ...others.map((name) => ({ ...list, name }))];
  });

/**
 * Two lists of one family, of which the second has the taps of the first and sums as it does. It is meant as the
 * high-pass if it has the other sign, or if its slot holds the high-pass in the file's other families.
 */
function unmodulated(family: readonly Member[], families: readonly Member[][]): Group | undefined {
  const [{ list: low }, { list: high, slot }] = family.length === 2 ? family : [family[0], family[0]];
  if (low === high || sumsAsHighPass(low) || sumsAsHighPass(high) || sharedSizes(low, high) < 1)
    return undefined;
  const peers = families.filter((other) => other !== family && other.length === 2 && other[1].slot === slot);
  const isHighSlot = 2 * peers.filter((other) => sumsAsHighPass(other[1].list)).length > peers.length;
  const areSides = family.some(({ list }) => roleOf(list.name).side);
  return !areSides && (isHighSlot || sum(low.values) * sum(high.values) < 0)
    ? { dilation: 2, analysis: [low, high], isNamed: true }
    : undefined;
}

const asPair = ([first, second]: readonly Member[]): Group => ({
  dilation: 2,
  analysis: [first.list],
  synthesis: [second.list],
});

/**
 * Two low-passes of one family that are not dual. They are meant to be if they are called after a biorthogonal
 * wavelet, or if most other families of the file are dual pairs. Two orthonormal filters never are.
 */
function brokenPair(family: readonly Member[], families: readonly Member[][]): Group | undefined {
  const isCandidate = (own: readonly Member[]) =>
    own.length === 2 &&
    own.every(({ list, slot }, k) => slot === family[k].slot && looksLikeTaps(list) && !isHigh(list)) &&
    own.some(({ list }) => unitaryDefect(list.values) > 1e-3 || trimmed(list.values).length % 2 === 1) &&
    (own.some(({ list }) => lowPassDefect(list.values) < 1e-3) ||
      own.every(({ list }) => list.values.length > 4 && asymmetriesOf(trimmed(list.values)) === 0));
  const isDual = (own: readonly Member[]) => supportOf(asPair(own), false) === SUPPORT.sound;
  if (family.length !== 2 || !isCandidate(family) || isDual(family)) return undefined;
  const peers = families.filter((other) => other !== family && isCandidate(other));
  return family.every(({ list }) => namesPair(titleOf(list))) ||
    2 * peers.filter(isDual).length > peers.length + 1
    ? { ...asPair(family), isNamed: true }
    : undefined;
}

/** In a program, neighbours that do not fit together stay together only if they are evidently meant to. */
function isMeant(group: Group, areKin: boolean): boolean {
  const lists = listsOf(group);
  if (lists.length === 1 || supportOf(group, false) === SUPPORT.sound || isNamedUnitary(lists)) return true;
  const isLike = (list: List) =>
    lists.some(
      (other) => other !== list && sharedSizes(other, list) >= 0.6 && list.values.filter(Boolean).length > 2,
    );
  const hasSums = (list: List) =>
    lowPassDefect(lowPassForm(list)) < 1e-2 || (group.dilation > 2 && sumsAsHighPass(list));
  const misfits = lists.filter((list) => !isLike(list) && !(areKin && hasSums(list)));
  if (misfits.length === 0 || (areKin && supportOf(group, false) === SUPPORT.near)) return true;
  const isTelling = areKin || lists.every((list) => lowPassForm(list).length > 3);
  return (
    isTelling &&
    lists.some(hasSums) &&
    [ORTHOGONAL, BIORTHOGONAL].some((claims) => mendsWhole(tableOf(group), claims))
  );
}

/**
 * Two sides that are each an orthonormal bank, and that no name calls analysis or synthesis, may be two banks: the trees
 * of a complex transform, or the tables of two functions. They are if they are numbered, or do not undo each other.
 */
function asTwoTrees(group: Group, areStrangers: boolean): Group[] {
  const { dilation, analysis, synthesis } = group;
  if (!synthesis || listsOf(group).some(({ name, table }) => roleOf(table?.name ?? name).side))
    return [group];
  const areTables = [analysis, synthesis].every(isWholeTable);
  const [first, second] = [analysis, synthesis].map(([{ table }]) => table?.name?.replace(/[12]\]?$/, '#'));
  const areNumbered = areTables && first === second && first?.endsWith('#');
  const trees = [analysis, synthesis].map((side) => ({ dilation, analysis: side }));
  const areTwo = areNumbered || ((areTables || areStrangers) && supportOf(group, false) < SUPPORT.sound);
  return areTwo && trees.every((tree) => supportFor(tableOf(tree), ORTHOGONAL, false) === SUPPORT.sound)
    ? trees
    : [group];
}

const ownerOf = ({ name = '' }: List): string => name.replace(/(^|\.)[^.]*$/, '');

const LARGEST_FAMILY = 4;

/** The banks and lone filters among the lists, in the order of the file. `isMixed` says that not all need be filters. */
export function groupLists(lists: readonly List[], bands: number | undefined, isMixed: boolean): Group[] {
  const families = familiesOf(lists);
  const hopeful = new Set(lists.filter(isMixed ? isPromising : looksLikeTaps));
  const groups: Group[] = [];
  const loose = new Set<List>();
  const join = (members: readonly List[], areKin: boolean) =>
    groupNeighbours(members, bands)
      .flatMap((group) => asTwoTrees(group, isMixed && new Set(listsOf(group).map(ownerOf)).size > 1))
      .flatMap((group) =>
        !isMixed || isMeant(group, areKin) ? group : listsOf(group).map((list) => sideOf([list], bands)),
      );
  for (const family of families) {
    const all = family.map(({ list }) => list);
    const placed = all.filter(({ name }) => roleOf(name).band);
    const named =
      byName(all, bands) ??
      (family.length > 1 ? unmodulated(family, families) : undefined) ??
      brokenPair(family, families) ??
      (placed.length % 2 === 0 && !all.every(({ name }) => roleOf(name).side)
        ? byName(placed, bands)
        : undefined);
    if (named) groups.push(named);
    const rest = all.filter((list) => !named || !listsOf(named).includes(list));
    // Books put h before g, and 0 before 1, wherever an archive puts them.
    const isLettered =
      rest.length === 4 &&
      family.every(({ slot }) => /^[hgf][01]$/.test(slot)) &&
      family.some(({ slot }) => slot === 'h0');
    const rank = (list: List) =>
      'h0 h1 g0 g1 f0 f1'.indexOf(family.find((own) => own.list === list)?.slot ?? '');
    const areKin = rest.length <= LARGEST_FAMILY;
    const isWorthwhile =
      !isMixed ||
      rest.filter((list) => hopeful.has(list)).length >= (areKin ? 1 : rest.length / 4) ||
      unitaryBank(rest, bands);
    if (rest.length > 1 && !named && isWorthwhile)
      groups.push(...join(isLettered ? rest.sort((a, b) => rank(a) - rank(b)) : rest, areKin));
    else for (const list of rest) loose.add(list);
  }
  const neighbours = lists.filter((list) => loose.has(list) && (!isMixed || hopeful.has(list)));
  const strays = [...loose]
    .filter((list) => !neighbours.includes(list))
    .map((list) => ({ dilation: bands ?? 2, analysis: [list] }));
  // In a program only a high-pass, or a list with the same sizes, can belong to the one before it. Duals are sought later.
  const startsRun = (list: List, k: number) =>
    k === 0 ||
    (isMixed &&
      !sumsAsHighPass(list) &&
      !sumsAsHighPass(neighbours[k - 1]) &&
      sharedSizes(neighbours[k - 1], list) < 0.6 &&
      (bands ?? 2) === 2);
  const starts = neighbours.flatMap((list, k) => (startsRun(list, k) ? k : []));
  const all = [
    ...groups,
    ...starts.flatMap((start, k) => join(neighbours.slice(start, starts[k + 1]), false)),
  ];
  const position = (group: Group) => Math.max(...listsOf(group).map((list) => lists.indexOf(list)));
  const first = (group: Group) => lists.indexOf(group.analysis[0]);
  return [...((bands ?? 2) === 2 ? withPartners(all, [...hopeful]) : all), ...strays].sort(
    (a, b) => first(a) - first(b) || position(a) - position(b),
  );
}
