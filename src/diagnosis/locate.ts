// Finds the one edit that makes a table sound, from its own equations, so the filter need be in no catalogue.
import { maxAbs, maxDifference, norm, sum } from '../arrays.js';
import { countMoments, lowPassMoments } from '../measures/moments.js';
import { sumRuleErrors } from '../measures/sum-rules.js';
import { THRESHOLD } from '../verdict/judge.js';
import { dualDefect } from './defects.js';
import { type Equation, momentEquations, placedFilters, productEquations } from './equations.js';
import { type Fit, otherAlignments } from './identities.js';
import type { Placed } from './placed.js';
import { type Demands, dualLowPass, misfitOf, type Soundness, soundnessOf } from './soundness.js';
import {
  bestValue,
  type Edit,
  edited,
  lengthEdits,
  MOST_PROPOSED,
  selfOverlap,
  squares,
  type Suspect,
  swappedTaps,
  wrongTaps,
} from './suspects.js';
import { type Filter, filtersOf, type Table, withFilter } from './table.js';

export interface Mend extends ReturnType<typeof misfitOf> {
  /** The filter as given. */
  filter: Filter;
  edit: Edit;
}

/** A small table can afford to be measured in full for every insertion and every alignment. */
const SMALL = 128;
const isSmall = (table: Table): boolean => sum(filtersOf(table).map(({ taps }) => taps.length)) <= SMALL;

/** A mend that leaves a table short of passing must improve it by this factor. */
const DECISIVE = 100;

export function applyEdit(table: Table, filter: Filter, edit: Edit): Table {
  const { taps, errors } = filter;
  const [p] = edit.positions;
  const value = maxAbs(errors.slice(Math.max(0, p - 1), p + 1));
  const moved =
    edit.kind === 'wrong' ? errors : edited(errors, edit.kind === 'dropped' ? { ...edit, value } : edit);
  return withFilter(table, { ...filter, taps: edited(taps, edit), errors: moved });
}

const fitOf = ({ unitary, dual }: Soundness): Fit => (dual ?? unitary) as Fit;

/** The equations that hold at any scale, by the filters that enter them. */
function equationsByFilter(fit: Fit): Map<Placed, Equation[]> {
  const filters = placedFilters(fit);
  const found = new Map(filters.map((filter) => [filter, momentEquations(filter, fit.dilation, () => 1)]));
  for (const equation of productEquations(fit, false)) {
    for (const filter of new Set([equation.a, equation.b as Placed])) found.get(filter)?.push(equation);
  }
  return found;
}

/** The value, moved by `units` in the last place, with as many decimals as the table prints at this position. */
export function printedLike(value: number, { errors }: Filter, position: number, units = 0): number {
  const decimals = Math.ceil(-Math.log10(2 * errors[Math.min(position, errors.length - 1)]) - 0.01);
  return decimals >= 0 && decimals <= 15
    ? Number((value + units * 10 ** -decimals).toFixed(decimals)) + 0
    : value;
}

/** The values to try for a tap: the other sign, then the nearest that the table could print. */
export function valuesNear(value: number, filter: Filter, { kind, positions: [p] }: Edit): number[] {
  const tap = filter.taps[p];
  const flipped = kind === 'wrong' && Math.abs(value + tap) < Math.abs(tap) / 2 ? [-tap] : [];
  return [...new Set([...flipped, ...[0, 1, -1].map((units) => printedLike(value, filter, p, units))])];
}

function measure(table: Table, demands: Demands, filter: Filter, edit: Edit): Mend {
  const outcome = (tried: Edit): Mend => ({
    filter,
    edit: tried,
    ...misfitOf(soundnessOf(applyEdit(table, filter, tried), demands)),
  });
  if (edit.value === undefined) return outcome(edit);
  let { value } = edit;
  if (edit.kind === 'dropped') {
    const longer = equationsByFilter(fitOf(soundnessOf(applyEdit(table, filter, edit), demands)));
    const own = [...longer].find(
      ([{ source }]) => source.side === filter.side && source.band === filter.band,
    );
    if (own) value = bestValue(own[1], own[0], edit.positions).edit.value ?? value;
  }
  let best: Mend | undefined;
  for (const near of valuesNear(value, filter, edit)) {
    const tried = outcome({ ...edit, value: near });
    if (tried.verdict === 'pass') return tried;
    // An earlier value is the more natural one, and stands unless a later is clearly better.
    if (!best || 2 * tried.scaled < best.scaled) best = tried;
  }
  return best as Mend;
}

/** The filters that enter most of what is wrong: a fault in one filter breaks no equation of the others. */
function involved(fit: Fit): [Placed, Equation[]][] {
  const all = [...equationsByFilter(fit)];
  const most = Math.max(...all.map(([, equations]) => squares(equations)));
  const chosen = all.filter(([, equations]) => squares(equations) >= most / 2);
  return all.length <= 4 ? all : chosen.slice(0, 4);
}

const editsOf = (suspects: Suspect[]): Edit[] => suspects.map(({ edit }) => edit);

/** An edit that leaves more than this of the identities unmet, beyond the errors of the taps, is not worth measuring. */
const LOOSELY = 0.01;

function lengthSuspects(table: Table, demands: Demands, placed: Placed): Edit[] {
  const { source } = placed;
  if (!demands.unitary && !isSmall(table)) return [];
  const left = demands.unitary
    ? selfOverlap(source.taps, table.dilation)
    : (edit: Edit) => misfitOf(soundnessOf(applyEdit(table, source, edit), demands)).scaled;
  const slack = LOOSELY + (20 * sum(source.errors)) / norm(source.taps);
  const isPair = !demands.unitary && filtersOf(table).length === 2 && table.dilation === 2;
  const isHopeful = (edit: Edit) => {
    const tried = applyEdit(table, source, edit);
    return dualDefect(tried.analysis[0].taps, dualLowPass(tried, demands)?.taps ?? []) < slack;
  };
  const suspects = lengthEdits(placed, table.dilation)
    .filter(({ kind }) => kind === 'dropped' || source.taps.length > 2 * table.dilation)
    .filter((edit) => !isPair || isHopeful(edit))
    .map((edit) => ({ edit, left: left(edit) }))
    .sort((a, b) => a.left - b.left);
  // In a long filter the right place stands far out from the usual one, or no place is right.
  const usual = suspects[suspects.length >> 1]?.left;
  return editsOf(
    suspects
      .slice(0, MOST_PROPOSED)
      .filter(
        (suspect) =>
          (isSmall(table) || DECISIVE * suspect.left < usual) &&
          (!demands.unitary ||
            Math.sqrt(suspect.left) < slack * norm(edited(source.taps, suspect.edit)) ** 2),
      ),
  );
}

/** Of mends that all fit, those that give the low-pass the most sum rules; tables that agree to rounding count once. */
function likeliest(mends: Mend[], dilation: number): Mend[] {
  const passing = mends.filter(({ verdict }) => verdict === 'pass');
  const sorted = (passing.length > 0 ? passing : mends).sort((a, b) => a.scaled - b.scaled);
  const ranked = sorted.map((mend) => {
    const { taps, errors } = applyEdit({ dilation, analysis: [mend.filter] }, mend.filter, mend.edit)
      .analysis[0];
    const order = mend.filter.band === 0 ? countMoments(lowPassMoments(taps, dilation, { errors })).count : 0;
    return { mend, order, taps, error: maxAbs(errors) + taps.length * Number.EPSILON };
  });
  return ranked
    .filter(
      ({ order, mend }) => !ranked.some((other) => other.mend.filter === mend.filter && other.order > order),
    )
    .filter(
      ({ mend, taps, error }, k, all) =>
        all.findIndex(
          (other) => other.mend.filter === mend.filter && maxDifference(other.taps, taps) <= 4 * error,
        ) === k,
    )
    .map(({ mend }) => mend);
}

/** One edit moves a sum by a tap or two. The tap that is lost may be the largest, and twice any that is left. */
const REACH = 4;

/** Whether the sums of a long filter are too far off for any one edit, as those of random numbers are. */
export function isNoFilter({ taps, band }: Filter, dilation: number, isUnitary: boolean): boolean {
  const reach = REACH * maxAbs(taps);
  if (taps.length <= SMALL) return false;
  if (band > 0) return Math.abs(sum(taps)) > reach;
  // A tap too many or too few moves the later ones to other phases, so only the whole sum tells of a unitary filter.
  if (isUnitary)
    return Math.abs(Math.abs(sum(taps)) - Math.sqrt(dilation) * norm(taps)) > reach * Math.sqrt(dilation);
  return sumRuleErrors(taps, dilation, 1)[0] * norm(taps) * Math.sqrt(taps.length) > reach;
}

/** The single edits that mend a table, best first: one where the data decide, and none where no edit does. */
export function locateIn(table: Table, demands: Demands, soundness: Soundness): Mend[] {
  const before = misfitOf(soundness);
  // Just past its allowance, a table can be nudged back inside by many edits that mean nothing.
  const least = (before.verdict === 'fail' ? 1 : 5) * THRESHOLD;
  if (!(before.scaled > least)) return [];
  const mends = ({ verdict, scaled }: Mend) =>
    verdict === 'pass' ||
    (DECISIVE * scaled <= before.scaled && (verdict !== 'fail' || scaled <= 3 * THRESHOLD));
  const filters = involved(fitOf(soundness));
  const realigned = () => otherAlignments(fitOf(soundness)).flatMap(involved);
  const tryAll = (among: typeof filters, propose: (equations: Equation[], placed: Placed) => Edit[]) =>
    among
      .flatMap(([placed, equations]) =>
        propose(equations, placed).map((edit) => measure(table, demands, placed.source, edit)),
      )
      .filter(mends);
  const wrong = (equations: Equation[], placed: Placed) => editsOf(wrongTaps(equations, placed));
  const wrongOrSwapped = (equations: Equation[], placed: Placed) => [
    ...wrong(equations, placed),
    ...editsOf(swappedTaps(equations, placed)),
  ];
  if (before.verdict !== 'fail') return likeliest(tryAll(filters, wrong), table.dilation);
  let found = tryAll(filters, wrongOrSwapped);
  if (found.length === 0 && (demands.unitary || isSmall(table))) found = tryAll(realigned(), wrongOrSwapped);
  if (found.length === 0) found = tryAll(filters, (_, placed) => lengthSuspects(table, demands, placed));
  return likeliest(found, table.dilation);
}
