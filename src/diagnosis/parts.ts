// A fault is sought in the smallest part of a table that shows it. That is quicker, leaves fewer filters to align,
// and finds a wrong tap that a library has copied from its low-pass into every other filter.
import type { Verdict } from '../documents.js';
import { judge } from '../verdict/judge.js';
import { fitUnitary } from './identities.js';
import { applyEdit, isNoFilter, locateIn, type Mend } from './locate.js';
import { type Demands, misfitOf, soundnessOf } from './soundness.js';
import { type Filter, filtersOf, type Table } from './table.js';

const UNITARY: Demands = { unitary: true, dual: false };
const DUAL: Demands = { unitary: false, dual: true };

const sizesOf = ({ taps }: Filter): string => taps.filter(Boolean).map(Math.abs).sort().join();

/** The parts that must be sound alone, smallest first. */
function partsOf(table: Table, demands: Demands): [Table, Demands][] {
  const { dilation, analysis, synthesis, anyScale } = table;
  const part = (filters: Filter[], duals?: Filter[]): Table => ({
    dilation,
    anyScale,
    analysis: filters,
    synthesis: duals,
    offsets: filters === analysis ? table.offsets : undefined,
  });
  const unitaryParts = (side: Filter[]): [Table, Demands][] =>
    (side.length > 1 ? [[side[0]], side] : [side]).map((filters) => [part(filters), UNITARY]);
  if (!demands.dual) return demands.unitary ? unitaryParts(analysis) : [];
  if (!synthesis) return [[table, DUAL]];
  // Where one side is unitary the other is its copy, and so it is where both have the same low-pass. One unitary
  // low-pass shows nothing: Haar's has many duals.
  const sides = [analysis, synthesis];
  const isUnitary =
    demands.unitary ||
    sizesOf(analysis[0]) === sizesOf(synthesis[0]) ||
    (analysis.length > 1 && sides.some((side) => judge(fitUnitary(part(side)).evidence).verdict !== 'fail'));
  if (isUnitary) return [...sides.flatMap(unitaryParts), [table, DUAL]];
  const pairs = dilation === 2 && analysis.length === 2 ? sides.map((side) => part(side)) : [];
  const lowPasses = analysis.length > 1 ? [part([analysis[0]], [synthesis[0]])] : [];
  return [...lowPasses, ...pairs, table].map((one) => [one, DUAL]);
}

export const holdsNoFilter = (table: Table, { unitary }: Demands): boolean =>
  filtersOf(table).some((filter) => isNoFilter(filter, table.dilation, unitary));

/** The single edits that mend the smallest part that is as unsound as the whole, best first. */
export function locate(table: Table, demands: Demands, verdict: Verdict): Mend[] {
  for (const [part, partDemands] of verdict === 'pass' ? [] : partsOf(table, demands)) {
    if (holdsNoFilter(part, partDemands)) return [];
    const soundness = soundnessOf(part, partDemands);
    if (misfitOf(soundness).verdict !== verdict) continue;
    const mends = locateIn(part, partDemands, soundness);
    if (mends.length < 2 || part === table) return mends;
    const whole = mends.filter(
      ({ filter, edit }) => misfitOf(soundnessOf(applyEdit(table, filter, edit), demands)).verdict !== 'fail',
    );
    return whole.length > 0 ? whole : mends;
  }
  return [];
}
