// The findings on a bank of any kind, or on a realization.
import { isRationalBank, requireAnyBank } from '../banks/any-bank.js';
import { isMatrixBank } from '../banks/polyphase.js';
import type {
  Bank,
  BankDocument,
  ComplexBank,
  MatrixBank,
  RealizationDocument,
  Scalar,
  WaveletClaims,
} from '../documents.js';
import { ROUNDOFF } from '../verdict/judge.js';
import { exactly } from '../verdict/residual.js';
import type { ErrorOf } from './blocks.js';
import { diagnose, type Findings } from './diagnose.js';
import { asClaimed } from './examine.js';
import { diagnoseMatrixBank } from './matrix-bank.js';
import { diagnoseRationalBank, diagnoseRealization } from './systems.js';
import { tableOf } from './table.js';

export type Document = BankDocument | RealizationDocument;

/** Whether it is a real FIR bank with scalar taps. One with more filters than bands and no dual is a frame, and is not. */
export function isTable(document: Document): document is Bank {
  if (!('analysis' in document) || isRationalBank(document) || isMatrixBank(document)) return false;
  const { dilation, analysis, synthesis } = document;
  const isReal = [...analysis, ...(synthesis ?? [])].every((taps) =>
    taps.every((tap) => typeof tap === 'number'),
  );
  return isReal && (analysis.length <= dilation || synthesis !== undefined);
}

function asMatrixBank(bank: ComplexBank | MatrixBank): MatrixBank {
  if (isMatrixBank(bank)) return bank;
  const wrapped = (filters: Scalar[][]) => filters.map((taps) => taps.map((tap) => [[tap]]));
  return {
    ...bank,
    multiplicity: 1,
    analysis: wrapped(bank.analysis),
    synthesis: bank.synthesis && wrapped(bank.synthesis),
  };
}

function findingsOn(document: Document, errorOf: ErrorOf, { orthogonal }: WaveletClaims): Findings {
  if (!('analysis' in document)) return diagnoseRealization(document, errorOf);
  requireAnyBank(document);
  if (isRationalBank(document)) return diagnoseRationalBank(document, errorOf);
  const bank = asMatrixBank(document);
  if (!bank.synthesis) return diagnoseMatrixBank(bank, errorOf);
  requireAnyBank({ ...bank, analysis: bank.synthesis });
  const shape = exactly('the number of synthesis filters', bank.synthesis.length, bank.analysis.length);
  if (shape.value !== 0) return { laws: { 'well-formed': [shape] }, measured: { kind: 'none' }, notes: [] };
  const dual = diagnoseMatrixBank(bank, errorOf);
  const unitary = diagnoseMatrixBank({ ...bank, synthesis: undefined }, errorOf);
  const isUnitary = unitary.measured.kind !== 'none';
  if (dual.measured.kind === 'none' || !(isUnitary || orthogonal)) return dual;
  return { ...unitary, laws: { ...dual.laws, ...unitary.laws } };
}

/** For all but a real FIR table. */
export function diagnoseOther(document: Document, errorOf: ErrorOf, claims: WaveletClaims): Findings {
  const found = findingsOn(document, errorOf, claims);
  const laws: Findings['laws'] = Object.fromEntries(
    Object.entries(found.laws).map(([law, evidence]) => [
      law,
      typeof evidence === 'string' ? evidence : asClaimed(evidence, claims),
    ]),
  );
  const { vanishingMoments: count, momentsAtLeast } = found.measured;
  const claimed = claims.vanishingMoments;
  if (claimed !== undefined) {
    const isUnknown = count === undefined || (momentsAtLeast && claimed > count);
    laws.moments = isUnknown
      ? 'the moments of this bank could not be counted'
      : [exactly('the number of vanishing moments', count, claimed)];
  }
  if (claims.is) laws.reference = [exactly('the wavelet', 'no real FIR bank with scalar taps', claims.is)];
  return { ...found, laws };
}

/** `roundoff` is relative to numbers of size 1. */
export const diagnoseDocument = (
  document: Document,
  claims: WaveletClaims,
  roundoff: number = ROUNDOFF.float64,
): Findings =>
  isTable(document)
    ? diagnose(tableOf(document, roundoff), claims)
    : diagnoseOther(document, () => (roundoff > ROUNDOFF.float64 ? roundoff : 0), claims);
