// `Library.filters` gives scalar taps only. A multiwavelet is unsupported there, and is read here.
import { UnsupportedCase } from '../../properties/engine/signals.js';
import type { Library } from '../../properties/laws/library.js';
import { schemaProblem } from '../../readers/schemas.js';
import type { Bank, MatrixBank } from '../../src/documents.js';

class MatrixTaps extends UnsupportedCase {
  constructor(readonly bank: MatrixBank) {
    super('the laws are about scalar taps, and these are matrices');
  }
}

/** Throws for a reply to `filters` that holds a valid bank of matrix taps. */
export function setMatrixTapsAside(reply: unknown): void {
  const bank = (reply as { result?: { bank?: MatrixBank } }).result?.bank;
  if (bank?.multiplicity && !schemaProblem('bank.schema.json#/$defs/matrix', bank))
    throw new MatrixTaps(bank);
}

/** With taps of either kind. Rejects as `filters` does. */
export const anyBankOf = (library: Library, wavelet: string): Promise<Bank | MatrixBank> =>
  library.filters({ wavelet }).then(
    ({ bank }) => bank,
    (error) => (error instanceof MatrixTaps ? error.bank : Promise.reject(error)),
  );

/** The bank of a multiwavelet, or undefined for a wavelet with scalar taps. */
export const matrixBankOf = (library: Library, wavelet: string): Promise<MatrixBank | undefined> =>
  anyBankOf(library, wavelet).then((bank) =>
    'multiplicity' in bank && Array.isArray(bank.analysis[0]?.[0]) ? bank : undefined,
  );
