// Norms, steps, kernels and test signals stand beside the filters of a file. They are left out, and named.
import { maxAbs, sum } from '../../src/arrays.js';
import { lowPassDefect, unitaryDefect } from '../../src/diagnosis/defects.js';
import { knownTaps } from '../../src/diagnosis/known-taps.js';
import { isSameWavelet, nearestWavelet, referenceOf } from '../../src/diagnosis/identify.js';
import { applyEdit } from '../../src/diagnosis/locate.js';
import { locate } from '../../src/diagnosis/parts.js';
import { impliedClaims, SUPPORT } from '../../src/diagnosis/plausible.js';
import { demandsOf } from '../../src/diagnosis/soundness.js';
import { customarySums } from '../../src/diagnosis/sums.js';
import { filtersOf, nearestScale, type Table, trimmed } from '../../src/diagnosis/table.js';
import { type Group, isFrame, listsOf, supportOf, tableOf } from './group.js';
import { isPromising, isWhole, looksLikeTaps, lowPassForm, sumsAsHighPass } from './likeness.js';
import { hasCustomaryScale, isNamedUnitary, unitaryBank } from './neighbours.js';
import { namesFilter, namesPair, namesWavelet, roleOf } from './roles.js';
import { type List, titleOf } from './specimen.js';

const OTHER_DATA =
  /^([xyt]s?|sig(nal)?s?|data|inputs?|outputs?|samples|times?|freqs?|lrs?|loss(es)?|thresholds?|[xy](lim|ticks))_?\d*$|(\^2|²|squared?)$/i;

const hasBothSigns = (taps: readonly number[]): boolean =>
  taps.some((tap) => tap > 0) && taps.some((tap) => tap < 0);

/** A box, a binomial kernel or a block transform meets the identities by its form, and so proves nothing. */
const isTrivial = (table: Table): boolean =>
  filtersOf(table).every(({ taps }) => taps.filter(Boolean).length <= table.dilation) ||
  (filtersOf(table).length === 1 && !hasBothSigns(table.analysis[0].taps) && table.dilation === 2);

function hasCustomarySum(taps: readonly number[], dilation: number, within: number): boolean {
  const total = sum(taps);
  return Math.abs(total / nearestScale(total, customarySums(dilation)) - 1) < within;
}

/** The wavelet of the catalogue whose low-pass the list is, or the high-pass of. */
export function catalogued(list: List): { orthogonal: boolean } | undefined {
  const values = lowPassForm(list);
  if (!hasBothSigns(values) || !(lowPassDefect(values) < 1e-2)) return undefined;
  const nearest = nearestWavelet(tableOf({ dilation: 2, analysis: [{ values, type: list.type }] }).analysis);
  return nearest && (nearest.distance < 1e-5 || isSameWavelet(nearest)) ? nearest : undefined;
}

/** Whether most of its taps are those of a wavelet of about its length, in their places. */
export function isDamagedWavelet(list: List): boolean {
  const taps = trimmed(list.values);
  if (knownTaps(taps) < Math.min(3, taps.length / 2) || !taps.every(Number.isFinite))
    return knownTaps(taps) > 2;
  return [taps, lowPassForm(list)].some((values) => {
    const nearest = nearestWavelet(tableOf({ dilation: 2, analysis: [{ values }] }).analysis);
    if (!nearest || Math.abs((referenceOf(nearest.name)?.[0].length ?? 0) - taps.length) > 1) return false;
    const [{ exact, first }] = nearest.matches;
    const right = values.filter(
      (tap, n) => tap !== 0 && Math.abs(Math.abs(tap) - Math.abs(exact[n - first])) < 1e-3 * Math.abs(tap),
    );
    return right.length > 2 && right.length >= 0.6 * taps.length;
  });
}

/** Whether the edit that mends it leaves a bank that chance would not give. */
function isTellingMend(group: Group): boolean {
  const table = tableOf(group);
  const [mend] = locate(table, demandsOf(table, impliedClaims(table)), 'fail');
  if (!mend) return false;
  const mended = applyEdit(table, mend.filter, mend.edit);
  const { taps } = mended.analysis[0];
  if (isTrivial(mended) || trimmed(mend.filter.taps).length <= group.dilation) return false;
  if (!listsOf(group).every(isWhole))
    return (
      taps.filter(Boolean).length > 5 ||
      hasCustomarySum(taps, group.dilation, 1e-2) ||
      catalogued({ values: taps }) !== undefined
    );
  // Small whole numbers are an edit away from many banks.
  const isCalledSo = listsOf(group).every((list) => namesFilter(titleOf(list)));
  if (isCalledSo && taps.filter(Boolean).length > 6) return true;
  return (isCalledSo || maxAbs(taps) > 40) && catalogued({ values: taps.map(Math.round) }) !== undefined;
}

/** Whether the numbers alone show that it is a wavelet bank, or is meant to be. */
function isEvident(group: Group): boolean {
  const lists = listsOf(group);
  const table = tableOf(group);
  if (isTrivial(table) || !lists.some(looksLikeTaps)) return false;
  if (lists.some(sumsAsHighPass) && lists.every(sumsAsHighPass) && lists.length > 2) return false;
  if (supportOf(group, false) === SUPPORT.sound)
    return !isWhole(lists[0]) || lists.some((list) => hasBothSigns(lowPassForm(list)));
  const isOrthonormal = (list: List) =>
    hasBothSigns(lowPassForm(list)) &&
    unitaryDefect(lowPassForm(list)) < 1e-3 &&
    lowPassDefect(lowPassForm(list)) < 1e-3;
  if (
    lists.some(
      (list) => isOrthonormal(list) || (!isWhole(list) && (catalogued(list) ?? isDamagedWavelet(list))),
    )
  )
    return true;
  return !isFrame(group) && supportOf(group) === SUPPORT.mendable && isTellingMend(group);
}

/** Whether its name, or the wavelets around it, make up for what its numbers leave open. */
function isVouchedFor(group: Group, isAmongWavelets: boolean): boolean {
  const lists = listsOf(group);
  const [low] = lists;
  const titles = lists.map((list) => titleOf(list) ?? '');
  const isCalledSo = titles.some(namesWavelet);
  const form = lowPassForm(low);
  if (isNamedUnitary(lists)) return true;
  if (isTrivial(tableOf(group))) {
    if (group.dilation > 2 || form.length > 2)
      return (
        supportOf(group, false) === SUPPORT.sound &&
        hasCustomaryScale(group) &&
        (isCalledSo ||
          (lists.length > 1 && titles.some((title) => roleOf(title).side ?? /bank/i.test(title))))
      );
    const isHaar =
      Math.abs(Math.abs(form[0]) - Math.SQRT1_2) < 1e-2 || Math.abs(Math.abs(form[1]) - Math.SQRT1_2) < 1e-2;
    const isSound = supportOf(group, false) === SUPPORT.sound;
    if (titles.some((title) => /haar|(?<![a-z])db_?1(?!\d)/i.test(title)))
      return isHaar || isSound || (group.isNamed ?? false);
    return isHaar
      ? (isSound && isAmongWavelets) || (titles.every(namesFilter) && (isSound || !low.table))
      : isSound && (lists.length > 1 ? (group.isNamed ?? isCalledSo) : isCalledSo && isAmongWavelets);
  }
  const hasSides = lists.some(({ name }) => roleOf(name).side);
  const hasSums = (taps: readonly number[]) => lowPassDefect(taps) < 1e-3 && hasCustomarySum(taps, 2, 1e-2);
  if (group.isNamed && (hasSides || isCalledSo) && hasSums(form)) return true;
  if (
    group.isNamed &&
    isAmongWavelets &&
    group.synthesis &&
    (titles.every(namesPair) || hasSums(group.synthesis[0].values))
  )
    return true;
  if (supportOf(group, false) === SUPPORT.sound) return titles.some(namesFilter);
  const isNear =
    supportOf(group, false) === SUPPORT.near &&
    hasCustomarySum(form, group.dilation, 0.05) &&
    hasBothSigns(isFrame(group) ? lists[1].values : form);
  const isSymmetric = form.every((tap, n) => Math.abs(tap - form[form.length - 1 - n]) < 1e-6);
  const isLowPass = group.dilation > 2 || lowPassDefect(form) < 0.05;
  // Any good half-band filter is nearly orthonormal, and so is many a biorthogonal one.
  if (isSymmetric && lists.length === 1)
    return (
      isNear &&
      isLowPass &&
      unitaryDefect(form) <
        (isCalledSo && (isAmongWavelets || !/qmf/i.test(titles[0])) ? 1e-2 : isAmongWavelets ? 1e-3 : 0)
    );
  // So are the filters at the ends of an interval, which stand in tables.
  const isLine = lists.length === 1 && (low.table !== undefined || sumsAsHighPass(low));
  const most = isLine ? 1e-3 : isCalledSo || lists.length > 1 || titles.some(namesFilter) ? Infinity : 1e-2;
  return (
    isNear &&
    isLowPass &&
    Math.max(unitaryDefect(form, group.dilation), isLine ? lowPassDefect(form) : 0) < most
  );
}

const seriesOf = ({ analysis: [list] }: Group): string => (titleOf(list) ?? '').replace(/\d+/g, '#');

interface Sorted {
  kept: Group[];
  left: Group[];
  /** Low-passes that may be half of a biorthogonal pair, which alone cannot be judged. */
  halves: Group[];
}

/** In a file of filters alone a list is judged unless it is plainly none. In any other it must show that it is one. */
export function withoutBystanders(groups: readonly Group[], isMixed: boolean, hasOthers: boolean): Sorted {
  if (
    !isMixed &&
    groups.length === 1 &&
    !hasOthers &&
    listsOf(groups[0]).some((list) => !list.name || namesFilter(list.name) || looksLikeTaps(list))
  )
    return { kept: [...groups], left: [], halves: [] };
  const evident = new Set(
    groups.filter(
      (group) => (listsOf(group).length > 1 || isPromising(group.analysis[0])) && isEvident(group),
    ),
  );
  const isPlausible = (group: Group) =>
    supportOf(group, false) === SUPPORT.sound ||
    listsOf(group).some(
      (list) =>
        looksLikeTaps(list) &&
        !OTHER_DATA.test(list.name ?? '') &&
        (!isWhole(list) || listsOf(group).length > 1),
    );
  // `order=1.h` is one of a series with `order=2.h`, however trivial.
  const series = new Set([...evident].map(seriesOf));
  const isOfSeries = (group: Group) =>
    seriesOf(group).includes('#') && series.has(seriesOf(group)) && supportOf(group, false) === SUPPORT.sound;
  // Filters that are orthonormal together and have no low-pass are some other transform, unless they are all that there is.
  const isOtherTransform = (group: Group) =>
    isMixed &&
    groups.length > 1 &&
    group.dilation > 2 &&
    unitaryBank(group.analysis) !== undefined &&
    supportOf(group) < SUPPORT.mendable;
  const kept = groups.filter(
    (group) =>
      (evident.has(group) && !isOtherTransform(group)) ||
      isOfSeries(group) ||
      (!isOtherTransform(group) && isVouchedFor(group, evident.size > 0)) ||
      (!isMixed && isPlausible(group)),
  );
  const isUnnamed =
    groups.length <= 2 &&
    groups.every((group) => listsOf(group).every((list) => !list.name || namesFilter(list.name)));
  if (!isMixed && !hasOthers && kept.length === 0 && isUnnamed)
    return { kept: [...groups], left: [], halves: [] };
  const rest = groups.filter((group) => !kept.includes(group));
  const isHalf = ({ analysis: [list] }: Group) =>
    !isWhole(list) &&
    hasBothSigns(list.values) &&
    lowPassDefect(list.values) < 1e-4 &&
    hasCustomarySum(list.values, 2, 1e-3);
  return { kept, left: rest.filter((group) => !isHalf(group)), halves: rest.filter(isHalf) };
}
