// Lists that stand next to each other join into banks where the numbers bear it out.
import { maxDifference, norm, sum } from '../../src/arrays.js';
import { frameDefect } from '../../src/diagnosis/defects.js';
import { malformation } from '../../src/diagnosis/diagnose.js';
import { fitUnitary } from '../../src/diagnosis/identities.js';
import { isNoFilter } from '../../src/diagnosis/locate.js';
import {
  bandsOf,
  BIORTHOGONAL,
  mendsWhole,
  ORTHOGONAL,
  SUPPORT,
  supportFor,
} from '../../src/diagnosis/plausible.js';
import { passesAs, tapSums } from '../../src/diagnosis/sums.js';
import { trimmed } from '../../src/diagnosis/table.js';
import { LIMITS } from '../../src/limits.js';
import { judge } from '../../src/verdict/judge.js';
import { type Group, isFrame, NEARLY_TIGHT, supportOf, tableOf } from './group.js';
import { sumsAsHighPass } from './likeness.js';
import { roleOf } from './roles.js';
import { isWholeTable, type List } from './specimen.js';

/** The dilation at which more filters than that are a tight frame, if they are nearer to one than to a bank. */
function frameDilation(lists: readonly List[]): number | undefined {
  const filters = lists.map(({ values }) => values);
  if (lists.length < 3 || lists.length > 16 || filters.some(({ length }) => length > 256)) return undefined;
  const [full, ...defects] = lists.slice(1).map((_, k) => frameDefect(filters, lists.length - k));
  // What is tight at one dilation is so at each of its divisors, so the largest stands.
  const best = defects.findIndex(
    (defect) => defect < Math.min(NEARLY_TIGHT, full / 4, 4 * Math.min(...defects) + 1e-9),
  );
  if (best < 0) return undefined;
  // A bank with one wrong tap is nearly tight at each divisor of its dilation.
  const asBank = supportOf(
    { dilation: lists.length, analysis: [...lists] },
    defects[best] > NEARLY_TIGHT / 1e4,
  );
  return asBank >= SUPPORT.mendable ? undefined : lists.length - 1 - best;
}

export function sideOf(analysis: List[], bands: number | undefined): Group {
  const {
    analysis: [lowPass],
    anyScale,
  } = tableOf({ dilation: 2, analysis: analysis.slice(0, 1) });
  return {
    dilation: bands ?? frameDilation(analysis) ?? bandsOf(lowPass, analysis.length, anyScale),
    analysis,
  };
}

export const isHigh = (list: List): boolean => {
  const { band } = roleOf(list.name);
  return band ? band === 'high' : sumsAsHighPass(list);
};

const passesFor = (list: List, band: number, dilation: number): boolean =>
  list.values.some(Boolean) && passesAs(tableOf({ dilation, analysis: [list] }).analysis[0], band, dilation);

/** Whether it sums as a high-pass does, or as a low-pass of two bands or of as many as an orthonormal one would have. */
export function hasSumsOfAFilter(list: List): boolean {
  const bands = Math.min(LIMITS.bands, Math.round((sum(list.values) / norm(list.values)) ** 2));
  return passesFor(list, 1, 2) || passesFor(list, 0, 2) || (bands > 2 && passesFor(list, 0, bands));
}

/** Low, low, high, high and high, low come to the order of low, high. */
function lowFirst(lists: readonly List[]): List[] {
  const pattern = lists.map((list) => (isHigh(list) ? 'H' : 'L')).join('');
  const order = { LLHH: [0, 2, 1, 3], HHLL: [2, 0, 3, 1], LHHL: [0, 1, 3, 2], HLLH: [1, 0, 2, 3] }[pattern];
  if (order) return order.map((k) => lists[k]);
  return /^(HL)+$/.test(pattern) && passesFor(lists[1], 0, 2)
    ? lists.map((_, k) => lists[k ^ 1])
    : [...lists];
}

/** Whether `next` is one more high-pass of the side. A wrong tap can make either kind look like the other. */
function continues(side: Group, next: List, among: number): boolean {
  const { dilation, analysis } = side;
  const [first] = analysis;
  if (!isHigh(next) && (analysis.length >= dilation || passesFor(next, 0, dilation))) return false;
  const isAsLong = Math.abs(next.values.length - first.values.length) <= 1;
  const isPlain = isHigh(next) && passesFor(next, 1, dilation) && (among === 2 || !isHigh(first));
  if (isPlain && (isAsLong || among <= 4)) return true;
  // Three filters that have joined show a bank of many bands, which is not measured afresh for each one more.
  if (analysis.length > 2 && isAsLong && analysis.length < dilation) return true;
  const support = supportOf({
    dilation: Math.max(dilation, analysis.length + 1),
    analysis: [...analysis, next],
  });
  if (isHigh(next) ? support >= SUPPORT.mendable : support < SUPPORT.mendable) return isHigh(next);
  const pair = { dilation, analysis: [first, next] };
  if (among === 2 && analysis.length === 1 && mendsWhole(tableOf(pair), ORTHOGONAL)) return true;
  const isLowPassItself = supportOf({ dilation, analysis: [next] }) >= SUPPORT.mendable;
  return (
    !isLowPassItself &&
    (support >= SUPPORT.near || ((isAsLong || among <= 4) && (among === 2 || !isHigh(first))))
  );
}

/** Each low-pass with the high-passes that follow it. */
function sidesOf(lists: readonly List[], bands: number | undefined): Group[] {
  const sides: Group[] = [];
  for (let at = 0; at < lists.length;) {
    const end = lists.findIndex((list, k) => k > at && !isHigh(list));
    const run = lists.slice(at, end < 0 ? undefined : end);
    const dilation = isHigh(run[0]) ? undefined : frameDilation(run);
    if (
      dilation &&
      dilation === (bands ?? dilation) &&
      supportOf(sideOf(run.slice(0, dilation), dilation), false) < SUPPORT.mendable
    ) {
      sides.push({ dilation, analysis: run });
      at += run.length;
      continue;
    }
    const side = sideOf([lists[at++]], bands);
    const { analysis } = side;
    while (at < lists.length && analysis.length < LIMITS.bands && continues(side, lists[at], lists.length))
      analysis.push(lists[at++]);
    sides.push(analysis.length === 1 ? side : sideOf(analysis, bands));
  }
  return sides;
}

/** Two tables of one filter differ by less than this. */
const SAME_TAP = 1e-3;

/** The two sides as one bank, if they are one. `isAll` says that the file, or their table, holds nothing else. */
function joined(first: Group, second: Group, isAll: boolean): Group | undefined {
  if (first.analysis.length !== second.analysis.length || isFrame(first) || isFrame(second)) return undefined;
  const [a, b] = [first, second].map(({ analysis }) => roleOf(analysis[0].name));
  const [front, back] = a.side === 'synthesis' || b.side === 'analysis' ? [second, first] : [first, second];
  const dilation = Math.min(first.dilation, second.dilation);
  const bank = { dilation, analysis: front.analysis, synthesis: back.analysis };
  if (a.side && b.side) return a.side !== b.side && (isAll || a.stem === b.stem) ? bank : undefined;
  const [x, y] = [first, second].map(({ analysis }) => trimmed(analysis[0].values));
  const alone = [first, second].map((side) => supportFor(tableOf(side), ORTHOGONAL, false));
  const areUnitary = alone.every((support) => support === SUPPORT.sound);
  const hasHighPasses = first.analysis.length > 1;
  // One filter twice in the same order is two entries of a list, unless it is all that a four-filter file holds.
  if (
    areUnitary &&
    !(isAll && hasHighPasses) &&
    maxDifference(x, y) <= maxDifference(x, y.toReversed()) + SAME_TAP
  )
    return undefined;
  const crossed = {
    dilation,
    analysis: [front.analysis[0], back.analysis[1]],
    synthesis: [back.analysis[0], front.analysis[1]],
  };
  const sound = (first.analysis.length === 2 ? [bank, crossed] : [bank]).find(
    (one) => supportOf(one, false) === SUPPORT.sound,
  );
  if (sound) return sound;
  if (areUnitary) {
    const lowPasses = { dilation, analysis: [front.analysis[0]], synthesis: [back.analysis[0]] };
    return hasHighPasses && supportOf(lowPasses, false) === SUPPORT.sound ? bank : undefined;
  }
  const isNeither = alone.every((support) => support === SUPPORT.none);
  if (hasHighPasses)
    return (isAll && (x.length === y.length || isNeither)) || mendsWhole(tableOf(bank), BIORTHOGONAL)
      ? bank
      : undefined;
  // Two low-passes that are each an edit from orthonormal are two filters, however well the one mends the other.
  const areLone = [first, second].every((side) => supportOf(side) >= SUPPORT.mendable);
  return isAll && !areLone && supportOf(bank) >= (isNeither ? SUPPORT.near : SUPPORT.mendable)
    ? bank
    : undefined;
}

/**
 * Four lists in the usual order, one of which a wrong tap has made unlike its kind. Two of them must still be a
 * sound side, which sets them apart from four filters that are unrelated.
 */
function damagedBank(lists: readonly List[]): Group | undefined {
  if (lists.length !== 4 || lists.every((list, k) => passesFor(list, k % 2, 2))) return undefined;
  const [analysis, synthesis] = [lists.slice(0, 2), lists.slice(2)];
  const hasSoundSide = [analysis, synthesis].some(
    (side) => supportOf({ dilation: 2, analysis: side }, false) === SUPPORT.sound,
  );
  const bank = { dilation: 2, analysis, synthesis };

  return hasSoundSide && mendsWhole(tableOf(bank), BIORTHOGONAL) ? bank : undefined;
}

/** Lists that are orthonormal together, with as many bands as lists, are one bank even where none is a low-pass. */
export function unitaryBank(lists: readonly List[], bands = lists.length): Group | undefined {
  const isCandidate =
    lists.length === bands &&
    bands > 1 &&
    bands <= LIMITS.bands &&
    lists.every(({ values }) => values.length === lists[0].values.length) &&
    !lists.every(hasSumsOfAFilter);
  if (!isCandidate) return undefined;
  const bank = { dilation: bands, analysis: [...lists] };
  // The first two filters rule out most tables at a small part of the cost.
  const holds = (analysis: List[]) => {
    const table = { ...tableOf({ ...bank, analysis }), offsets: { analysis: analysis.map(() => 0) } };
    return !malformation(table) && judge(fitUnitary(table).evidence).verdict !== 'fail';
  };
  return holds(lists.slice(0, 2)) && holds(bank.analysis) ? bank : undefined;
}

/** Such a bank that is called an analysis or a synthesis is meant as one, however plain its taps. */
export const isNamedUnitary = (lists: readonly List[]): boolean =>
  lists.every(({ name, table }) => roleOf(table?.name ?? name).side) && unitaryBank(lists) !== undefined;

/** Whether the low-pass sums to a customary value, as a few numbers that are orthonormal by chance do not. */
export function hasCustomaryScale(group: Group): boolean {
  const { analysis, synthesis, dilation, anyScale } = tableOf(group);
  return anyScale || judge(tapSums(analysis[0], synthesis?.[0], dilation)).verdict !== 'fail';
}

/** Whether it is further than an edit from the sums of a high-pass, and from those of a low-pass of two bands. */
function isFarFromAFilter(list: List): boolean {
  const [filter] = tableOf({ dilation: 2, analysis: [list] }).analysis;
  return [0, 1].every((band) => isNoFilter({ ...filter, band }, 2, false));
}

/** Grouping costs a search for wrong taps in every pair of lists, so other data is told first. */
export const areNoFilters = (lists: readonly List[]): boolean =>
  lists.length > 2 &&
  !lists.some(hasSumsOfAFilter) &&
  3 * lists.filter(isFarFromAFilter).length > lists.length;

/** The banks and lone filters among the lists, in their order. */
export function groupNeighbours(lists: readonly List[], bands?: number): Group[] {
  const whole = unitaryBank(lists, bands) ?? ((bands ?? 2) === 2 && damagedBank(lists));
  if (whole) return [whole];
  const groups: Group[] = [];
  const sides = sidesOf(lowFirst(lists), bands);
  for (let k = 0; k < sides.length; k++) {
    const [side, next] = [sides[k], sides[k + 1]];
    const bank =
      next && joined(side, next, sides.length === 2 || isWholeTable([...side.analysis, ...next.analysis]));
    groups.push(bank ?? side);
    if (bank) k++;
  }
  return groups;
}
