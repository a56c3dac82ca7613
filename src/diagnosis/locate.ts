// Finds the one edit that makes a table sound, from its own equations, so the filter need be in no catalogue.
import { maxAbs, sum } from '../arrays.js';
import type { Verdict } from '../documents.js';
import { sumRuleOrder } from '../measures/moments.js';
import { THRESHOLD } from '../verdict/judge.js';
import { type Equation, momentEquations, placedFilters, productEquations } from './equations.js';
import type { Fit } from './identities.js';
import type { Placed } from './placed.js';
import { type Demands, misfitOf, type Soundness, soundnessOf } from './soundness.js';
import {
  bestValue,
  type Edit,
  edited,
  lengthEdits,
  selfOverlap,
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

/** How many of a screen's proposals are measured in full. */
const MOST_TRIED = 6;

/** Without a screen every insertion is measured in full, which is cubic in the number of taps. */
const MOST_UNSCREENED_TAPS = 320;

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

/** The values to try for a tap: the other sign, then the nearest numbers with as many digits as the table prints. */
function valuesNear(value: number, { taps, errors }: Filter, { kind, positions: [p] }: Edit): number[] {
  const error = errors[Math.min(p, errors.length - 1)];
  const decimals = Math.ceil(-Math.log10(2 * error) - 0.01);
  const flipped = kind === 'wrong' && Math.abs(value + taps[p]) < Math.abs(taps[p]) / 2 ? [-taps[p]] : [];
  if (!(decimals >= 0 && decimals <= 15)) return [...flipped, value];
  return [
    ...flipped,
    ...[0, 1, -1].map((units) => Number((value + units * 10 ** -decimals).toFixed(decimals))),
  ];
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

const squares = (equations: readonly Equation[]): number =>
  sum(equations.map(({ error, allowed }) => (error / allowed) ** 2));

/** The filters that enter most of what is wrong: a fault in one filter breaks no equation of the others. */
function involved(fit: Fit): [Placed, Equation[]][] {
  const all = [...equationsByFilter(fit)];
  const most = Math.max(...all.map(([, equations]) => squares(equations)));
  const chosen = all.filter(([, equations]) => squares(equations) >= most / 2);
  return all.length <= 4 ? all : chosen.slice(0, 4);
}

const fittest = (suspects: Suspect[]): Edit[] =>
  suspects
    .filter(({ left }) => Number.isFinite(left))
    .sort((a, b) => a.left - b.left)
    .filter(({ left }, k, [best]) => k < MOST_TRIED && left <= DECISIVE * Math.max(1, best.left))
    .map(({ edit }) => edit);

function lengthSuspects(table: Table, demands: Demands, placed: Placed): Edit[] {
  const { source } = placed;
  const size = sum(filtersOf(table).map(({ taps }) => taps.length));
  if (!demands.unitary && size > MOST_UNSCREENED_TAPS) return [];
  const left = (edit: Edit) =>
    demands.unitary
      ? selfOverlap(edited(source.taps, edit), table.dilation)
      : misfitOf(soundnessOf(applyEdit(table, source, edit), demands)).scaled;
  return lengthEdits(placed, table.dilation)
    .filter(({ kind }) => kind === 'dropped' || source.taps.length > 2 * table.dilation)
    .map((edit) => ({ edit, left: left(edit) }))
    .sort((a, b) => a.left - b.left)
    .slice(0, MOST_TRIED)
    .map(({ edit }) => edit);
}

/** Of mends that all fit, those that give the low-pass the most sum rules; equal tables count once. */
function likeliest(mends: Mend[], dilation: number): Mend[] {
  const passing = mends.filter(({ verdict }) => verdict === 'pass');
  const sorted = (passing.length > 0 ? passing : mends).sort((a, b) => a.scaled - b.scaled);
  const ranked = sorted.map((mend) => {
    const { taps, errors } = applyEdit({ dilation, analysis: [mend.filter] }, mend.filter, mend.edit)
      .analysis[0];
    const order = mend.filter.band === 0 ? sumRuleOrder(taps, dilation, { errors }).count : 0;
    return { mend, order, key: `${mend.filter.side} ${mend.filter.band} ${taps.join()}` };
  });
  return ranked
    .filter(
      ({ order, mend }) => !ranked.some((other) => other.mend.filter === mend.filter && other.order > order),
    )
    .filter(({ key }, k, all) => all.findIndex((other) => other.key === key) === k)
    .map(({ mend }) => mend);
}

/** The single edits that mend a table, best first: one where the data decide, and none where no edit does. */
function locateIn(table: Table, demands: Demands, soundness: Soundness): Mend[] {
  const before = misfitOf(soundness);
  // Just past its allowance, a table can be nudged back inside by many edits that mean nothing.
  const least = (before.verdict === 'fail' ? 1 : 5) * THRESHOLD;
  if (!(before.scaled > least)) return [];
  const mends = ({ verdict, scaled }: Mend) =>
    verdict === 'pass' ||
    (DECISIVE * scaled <= before.scaled && (verdict !== 'fail' || scaled <= 3 * THRESHOLD));
  const filters = involved(fitOf(soundness));
  const tryAll = (propose: (placed: Placed, equations: Equation[]) => Edit[]) =>
    filters
      .flatMap(([placed, equations]) =>
        propose(placed, equations).map((edit) => measure(table, demands, placed.source, edit)),
      )
      .filter(mends);
  const screens = [
    (placed: Placed, equations: Equation[]) => fittest(wrongTaps(equations, placed)),
    (placed: Placed, equations: Equation[]) => fittest(swappedTaps(equations, placed)),
  ];
  const found = (before.verdict === 'fail' ? screens : screens.slice(0, 1)).flatMap(tryAll);
  if (found.length === 0 && before.verdict === 'fail')
    found.push(...tryAll((placed) => lengthSuspects(table, demands, placed)));
  return likeliest(found, table.dilation);
}

/** The parts of a table that must be sound alone, smallest first: a library derives the rest from its low-pass. */
function partsOf(table: Table, demands: Demands): [Table, Demands][] {
  const { analysis, synthesis } = table;
  const unitary = { unitary: true, dual: false };
  const lone: [Table, Demands] = [{ ...table, analysis: [analysis[0]], synthesis: undefined }, unitary];
  const parts: [Table, Demands][] = demands.unitary ? [lone] : [];
  if (demands.unitary && analysis.length > 1) parts.push([{ ...table, synthesis: undefined }, unitary]);
  if (!demands.dual) return parts;
  const dual = { unitary: false, dual: true };
  if (synthesis && analysis.length > 1)
    parts.push([{ ...table, analysis: [analysis[0]], synthesis: [synthesis[0]] }, dual]);
  parts.push([table, dual]);
  const magnitudes = (filter: Filter) => filter.taps.filter(Boolean).map(Math.abs).sort().join();
  return !demands.unitary && synthesis && magnitudes(analysis[0]) === magnitudes(synthesis[0])
    ? [lone, ...parts]
    : parts;
}

/** The mends of the smallest part of the table that is as unsound as the whole. */
export function locate(table: Table, demands: Demands, verdict: Verdict): Mend[] {
  for (const [part, partDemands] of verdict === 'pass' ? [] : partsOf(table, demands)) {
    const soundness = soundnessOf(part, partDemands);
    if (misfitOf(soundness).verdict === verdict) return locateIn(part, partDemands, soundness);
  }
  return [];
}
