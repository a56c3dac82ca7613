// Everything that is measured on a table, before any of it is put in words.
import { maxAbs, norm } from '../arrays.js';
import type { BankKind, Verdict, WaveletClaims } from '../documents.js';
import { isOrthonormalBasis } from '../functions/cohen.js';
import type { MomentCount } from '../measures/moments.js';
import { sumRuleOrder } from '../measures/order.js';
import { judge, THRESHOLD } from '../verdict/judge.js';
import { type Comparison, isSameWavelet, nearestWavelet, referenceOf } from './identify.js';
import { fitUnitary } from './identities.js';
import { orderOf, waveletsOf } from './orders.js';
import {
  allEvidence,
  type Demands,
  demandsOf,
  dualLowPass,
  type Soundness,
  soundnessOf,
} from './soundness.js';
import type { Evidence, Filter, Side, Table } from './table.js';

export interface Examination {
  table: Table;
  claims: WaveletClaims;
  demands: Demands;
  soundness: Soundness;
  /** On the identities, sums and pass bands as measured, whatever is claimed. */
  verdict: Verdict;
  /** The largest of their errors. */
  defect: number;
  kind: BankKind;
  lowPasses: Filter[];
  nearest?: Comparison;
  identified: boolean;
  orders: Record<Side, MomentCount>;
}

/** A table that is approximate by design is allowed the most that any residual is. */
export const asClaimed = (evidence: Evidence[], { approximate }: WaveletClaims): Evidence[] =>
  approximate ? evidence.map((one) => ({ ...one, roundoff: 1 })) : evidence;

/** The errors of the taps as a roundoff for src/functions. They are worst cases, so the threshold is taken out. */
export const roundoffOf = ({ taps, errors }: Filter): number =>
  Math.min(0.5, (2 * maxAbs(errors)) / (THRESHOLD * norm(taps)));

function kindOf(table: Table, claims: WaveletClaims, { unitary, dual, passBands }: Soundness): BankKind {
  const stands = (evidence: Evidence[]) => judge(asClaimed(evidence, claims)).verdict !== 'fail';
  if (!stands(passBands) || (dual && !stands(dual.evidence))) return 'none';
  // Without a claim to excuse it, a biorthogonal bank is orthonormal only where it measures so.
  const orthonormal = unitary
    ? stands(unitary.evidence)
    : dual && judge(fitUnitary(table).evidence).verdict !== 'fail';
  if (!orthonormal) return dual ? 'biorthogonal' : 'none';
  const [lowPass] = table.analysis;
  return isOrthonormalBasis(lowPass.taps, table.dilation, { roundoff: roundoffOf(lowPass) })
    ? 'orthonormal-basis'
    : 'tight-frame';
}

export const isUnitaryKind = (kind: BankKind): boolean => kind !== 'biorthogonal' && kind !== 'none';

export function examine(table: Table, claims: WaveletClaims): Examination {
  const demands = demandsOf(table, claims);
  const soundness = soundnessOf(table, demands);
  const evidence = allEvidence(soundness);
  const { verdict } = judge(evidence);
  const defect = maxAbs(evidence.map(({ value }) => value));
  const kind = kindOf(table, claims, soundness);
  const lowPasses = [table.analysis[0], dualLowPass(table, demands)].filter((filter) => filter !== undefined);
  const nearest = table.dilation === 2 ? nearestWavelet(lowPasses) : undefined;
  const noise = verdict === 'imprecise' ? defect : 0;
  const identified = nearest !== undefined && isSameWavelet(nearest, noise);
  const orderOn = (side: Side): MomentCount => {
    const found = orderOf(
      waveletsOf(table, demands, side),
      table.dilation,
      isUnitaryKind(kind),
      noise * norm(lowPasses[0].taps),
    );
    const isFull =
      verdict === 'pass' && !found.atLeast && lowPasses.every(({ errors }) => maxAbs(errors) === 0);
    if (!identified || kind === 'none' || isFull) return found;
    // The digits that the table lacks are those of the wavelet that it is.
    const references = referenceOf(nearest.name) as number[][];
    return sumRuleOrder(references[side === 'analysis' ? references.length - 1 : 0]);
  };
  const analysis = orderOn('analysis');
  const orders = { analysis, synthesis: demands.dual ? orderOn('synthesis') : analysis };
  return { table, claims, demands, soundness, verdict, defect, kind, lowPasses, nearest, identified, orders };
}
