// What makes a table a wavelet bank, whatever it is called: the identities, the scale and the pass bands.
import type { Verdict, WaveletClaims } from '../documents.js';
import { judge } from '../verdict/judge.js';
import { type Fit, fitDual, fitUnitary } from './identities.js';
import { passBands, tapSums } from './sums.js';
import { type Evidence, type Filter, negateOdd, type Table } from './table.js';

/** Which identities a table must satisfy. */
export interface Demands {
  unitary: boolean;
  dual: boolean;
}

export interface Soundness {
  unitary?: Fit;
  dual?: Fit;
  sums: Evidence[];
  passBands: Evidence[];
}

/** A bank with no synthesis side is unitary, unless a claim says that it is half of a biorthogonal one. */
export function demandsOf(table: Table, { orthogonal, biorthogonal }: WaveletClaims): Demands {
  const { dilation, analysis, synthesis } = table;
  if (synthesis) return { unitary: orthogonal === true, dual: orthogonal === true || biorthogonal !== false };
  const unitary = orthogonal ?? (biorthogonal !== true || dilation > 2);
  return { unitary, dual: !unitary && biorthogonal !== false && dilation === 2 && analysis.length === 2 };
}

/** The synthesis low-pass of a table that has one, or that its high-pass implies. */
export function dualLowPass({ analysis, synthesis }: Table, { dual }: Demands): Filter | undefined {
  return synthesis?.[0] ?? (dual ? { ...analysis[1], taps: negateOdd(analysis[1].taps) } : undefined);
}

export function soundnessOf(table: Table, demands: Demands): Soundness {
  return {
    unitary: demands.unitary ? fitUnitary(table) : undefined,
    dual: demands.dual ? fitDual(table) : undefined,
    sums: table.anyScale ? [] : tapSums(table.analysis[0], dualLowPass(table, demands), table.dilation),
    passBands: passBands(table),
  };
}

export const allEvidence = ({ unitary, dual, sums, passBands }: Soundness): Evidence[] => [
  ...(unitary?.evidence ?? []),
  ...(dual?.evidence ?? []),
  ...sums,
  ...passBands,
];

/** The verdict on all of it, and the largest scaled residual, by which two tables compare. */
export function misfitOf(soundness: Soundness): { verdict: Verdict; scaled: number } {
  const evidence = allEvidence(soundness);
  const scaled = Math.max(...evidence.map((one) => judge(one).scaled));
  return { verdict: judge(evidence).verdict, scaled: Number.isNaN(scaled) ? Infinity : scaled };
}
