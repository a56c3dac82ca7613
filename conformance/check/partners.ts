// Filters that names and neighbours leave without a bank find their partners anywhere in the file. Several banks may
// then share one filter, as the splines of one order share their dual.
import { dualDefect, lowPassDefect, mendedDualDefect, unitaryDefect } from '../../src/diagnosis/defects.js';
import { BIORTHOGONAL, mendsWhole, SUPPORT } from '../../src/diagnosis/plausible.js';
import { type Group, listsOf, supportOf, tableOf } from './group.js';
import { asymmetriesOf, isWhole, lowPassForm, sharedSizes, sumsAsHighPass } from './likeness.js';
import { hasCustomaryScale } from './neighbours.js';
import { roleOf, wordsOf } from './roles.js';
import { type List, titleOf } from './specimen.js';

/** A pair is measured if its defect is below the first, and searched for a wrong tap if below the second. */
const [CLOSE, WITHIN_A_TAP] = [0.01, 0.6];
const MOST_TRIED = 3;
const LONGEST = 256;

class Search {
  private readonly forms = new Map<List, number[]>();

  constructor(private readonly lists: readonly List[]) {
    for (const list of lists)
      if (list.values.length <= LONGEST && list.values.some(Boolean)) this.forms.set(list, lowPassForm(list));
  }

  lengthOf(list: List): number {
    return this.forms.get(list)?.length ?? 0;
  }

  /** Those with a like name come first, and then those that stand near. */
  private distance(a: List, b: List): number {
    const [x, y] = [a, b].map((list) =>
      wordsOf(titleOf(list)).flatMap((word) => word.match(/\d|\D+/g) ?? []),
    );
    const shared = x.filter((word) => y.includes(word)).length / Math.max(1, x.length, y.length);
    return Math.abs(this.lists.indexOf(a) - this.lists.indexOf(b)) / this.lists.length - 2 * shared;
  }

  private areNear(a: List, b: List): boolean {
    return Math.abs(this.lists.indexOf(a) - this.lists.indexOf(b)) <= 2;
  }

  private pair(a: List, b: List): Group {
    if (sumsAsHighPass(a) || sumsAsHighPass(b))
      return { dilation: 2, analysis: sumsAsHighPass(a) ? [b, a] : [a, b] };
    const [x, y] = [a, b].map((list) => roleOf(list.name).side);
    const gap = this.lists.indexOf(b) - this.lists.indexOf(a);
    const isFirst =
      x !== y
        ? x === 'analysis' || y === 'synthesis'
        : Math.abs(gap) === 1 && this.lengthOf(b) > 4
          ? gap > 0
          : this.lengthOf(a) >= this.lengthOf(b);
    return { dilation: 2, analysis: [isFirst ? a : b], synthesis: [isFirst ? b : a] };
  }

  private candidates(
    list: List,
    isApart: (other: List) => boolean,
    most: number,
  ): { other: List; defect: number }[] {
    const form = this.forms.get(list);
    return [...this.forms].flatMap(([other, own]) => {
      const isPossible =
        form &&
        other !== list &&
        !(sumsAsHighPass(list) && sumsAsHighPass(other)) &&
        Math.min(lowPassDefect(form), lowPassDefect(own)) < CLOSE &&
        isApart(other);
      const defect = isPossible ? dualDefect(form, own) : Infinity;
      return defect < most ? { other, defect } : [];
    });
  }

  /** A low-pass is paired with a low-pass before a high-pass. */
  soundPair(list: List, isApart: (other: List) => boolean = () => true): Group | undefined {
    const rank = (other: List) =>
      (hasCustomaryScale(this.pair(list, other)) ? 4 * Number(sumsAsHighPass(other)) : 8) +
      this.distance(list, other);
    // Any two numbers of one size are Haar's filter, so they pair with their like only.
    const isTelling = (other: List) =>
      Math.max(this.lengthOf(list), this.lengthOf(other)) > 2 || sharedSizes(list, other) === 1;
    return this.candidates(list, (other) => isApart(other) && isTelling(other), CLOSE)
      .map(({ other }) => ({ other, rank: rank(other) }))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, 2 * MOST_TRIED)
      .map(({ other }) => ({ other, pair: this.pair(list, other) }))
      .find(
        ({ other, pair }) =>
          supportOf(pair, false) === SUPPORT.sound &&
          (hasCustomaryScale(pair) || (this.areNear(list, other) && isWhole(list) === isWhole(other))),
      )?.pair;
  }

  /** A pair that one edit mends, or a close one of neighbours. An orthonormal low-pass is no other's dual, but for Haar's. */
  damagedPair(list: List, isApart: (other: List) => boolean = () => true): Group | undefined {
    const isDual = (other: List) =>
      sumsAsHighPass(list) !== sumsAsHighPass(other) ||
      this.lengthOf(other) === 2 ||
      unitaryDefect(this.forms.get(other) ?? []) > 1e-3;
    const isNear = (other: List) => this.areNear(list, other);
    // A short filter has so many duals that an edit finds one by chance, though hardly one that is symmetric.
    const isTelling = (other: List) =>
      (Math.min(this.lengthOf(list), this.lengthOf(other)) > 5 ||
        [list, other].every((own) => asymmetriesOf(this.forms.get(own) ?? []) <= 1)) &&
      isWhole(list) === isWhole(other) &&
      Math.max(this.lengthOf(list), this.lengthOf(other)) > 4 &&
      (this.lengthOf(list) > 4 || isNear(other));
    const form = this.forms.get(list) ?? [];
    const hasLostSums = lowPassDefect(form) > 1e-4;
    const isIntact = (other: List) =>
      asymmetriesOf(this.forms.get(other) ?? []) === 0 && lowPassDefect(this.forms.get(other) ?? []) < 1e-4;
    const isMirror = (other: List) => sumsAsHighPass(list) && sharedSizes(list, other) === 1;
    const isOneTapOff = (other: List) => {
      const own = this.forms.get(other) ?? [];
      return (
        own.length <= LONGEST / 4 && Math.min(mendedDualDefect(form, own), mendedDualDefect(own, form)) < 1e-4
      );
    };
    const tried = this.candidates(
      list,
      (other) => isApart(other) && isDual(other) && isTelling(other),
      WITHIN_A_TAP,
    )
      .sort((a, b) => a.defect - b.defect || this.distance(list, a.other) - this.distance(list, b.other))
      .filter(
        ({ other, defect }, k) =>
          (isNear(other) && k < MOST_TRIED && hasLostSums && asymmetriesOf(form) > 0 && isIntact(other)) ||
          ((isNear(other) || isMirror(other)) && defect < CLOSE / 10) ||
          isOneTapOff(other),
      )
      .slice(0, MOST_TRIED);
    const { other } =
      tried.find((own) => isMirror(own.other) && own.defect < CLOSE / 10) ??
      tried.find((own) => mendsWhole(tableOf(this.pair(list, own.other)), BIORTHOGONAL)) ??
      tried.find(
        (own) =>
          own.defect < Math.min(CLOSE, unitaryDefect(this.forms.get(list) ?? []) / 10) &&
          isNear(own.other) &&
          sharedSizes(list, own.other) < 0.5 &&
          this.lengthOf(own.other) > 2,
      ) ??
      {};
    return other && this.pair(list, other);
  }

  /** A pair of low-passes with the two high-passes that complete it, if the file has them. */
  completed(pair: Group): Group {
    const [a, b] = listsOf(pair);
    if (!pair.synthesis || pair.analysis.length > 1) return pair;
    const [g, q] = [
      [a, b],
      [b, a],
    ].map(
      ([own, dual]) =>
        this.soundPair(own, (other) => sumsAsHighPass(other) && sharedSizes(dual, other) === 1)?.analysis[1],
    );
    const bank = g && q && { dilation: 2, analysis: [a, g], synthesis: [b, q] };
    return bank && supportOf(bank, false) === SUPPORT.sound ? bank : pair;
  }
}

/** Whether each of two lists that do not fit together fits another, and one of them exactly. */
function belongsElsewhere(group: Group, search: Search): boolean {
  const members = listsOf(group);
  if (group.isNamed || members.length !== 2 || group.dilation !== 2) return false;
  const isApart = (k: number) => (other: List) =>
    !members.includes(other) && sharedSizes(members[1 - k], other) < 0.7;
  const sound = members.map(
    (list, k) =>
      search.soundPair(list, isApart(k)) !== undefined &&
      (sumsAsHighPass(list) || unitaryDefect(list.values) > 1e-3 || search.lengthOf(list) === 2),
  );
  if (!sound.includes(true)) return false;
  const isMendable = () => supportOf(group) === SUPPORT.mendable;
  const fits = (list: List, k: number) =>
    sound[k] ||
    (!sumsAsHighPass(list) &&
      supportOf({ dilation: 2, analysis: [list] }) >= SUPPORT.mendable &&
      !isMendable()) ||
    (!isMendable() && search.damagedPair(list, isApart(k)));
  return members.every(fits);
}

/** `lists` are all those of the file, in its order. */
export function withPartners(given: readonly Group[], lists: readonly List[]): Group[] {
  if (lists.length < 2) return [...given];
  const search = new Search(lists);
  const isSound = (group: Group) => supportOf(group, false) === SUPPORT.sound;
  const groups = given.flatMap((group): Group[] =>
    listsOf(group).length === 2 && !isSound(group) && belongsElsewhere(group, search)
      ? listsOf(group).map((list) => ({ dilation: 2, analysis: [list] }))
      : [group],
  );
  const needy = groups
    .filter((group) => listsOf(group).length === 1 && !isSound(group))
    .map(({ analysis }) => analysis[0])
    .sort(
      (a, b) =>
        Number(sumsAsHighPass(a)) - Number(sumsAsHighPass(b)) || search.lengthOf(b) - search.lengthOf(a),
    );
  const found: Group[] = [];
  const used = new Set<List>();
  const take = (bank: Group | undefined) => {
    if (!bank) return;
    found.push(bank);
    for (const list of listsOf(bank)) used.add(list);
  };
  for (const list of needy) {
    const pair = used.has(list) ? undefined : search.soundPair(list);
    take(pair && search.completed(pair));
  }
  for (const list of needy) {
    const own = groups.find(({ analysis }) => analysis[0] === list) as Group;
    if (
      !used.has(list) &&
      (sumsAsHighPass(list) || (search.lengthOf(list) <= LONGEST / 4 && supportOf(own) < SUPPORT.mendable))
    )
      take(search.damagedPair(list));
  }
  // Haar's filter may serve as a dual, and is a wavelet of its own too if it is called so.
  const isAbsorbed = (group: Group) =>
    listsOf(group).every((list) => used.has(list)) &&
    (found.some((bank) => !bank.synthesis && listsOf(group).every((list) => bank.analysis.includes(list))) ||
      !isSound(group) ||
      (listsOf(group).length <= 2 &&
        search.lengthOf(group.analysis[0]) === 2 &&
        !/haar|db ?1/i.test(titleOf(group.analysis[0]) ?? '')));
  // A dual that several share is on the same side in all their banks.
  const shared = new Set(found.map(({ synthesis }) => synthesis?.[0]));
  const oriented = (group: Group): Group =>
    group.synthesis && shared.has(group.analysis[0]) && !listsOf(group).some(({ name }) => roleOf(name).side)
      ? { ...group, analysis: group.synthesis, synthesis: group.analysis }
      : group;
  return [...groups.filter((group) => !isAbsorbed(group)).map(oriented), ...found];
}
