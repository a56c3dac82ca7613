import type { BankDocument } from '../documents.js';
import { multiply, timesAdjoint } from '../linalg/arithmetic.js';
import { diagonal, type Matrix, submatrix } from '../linalg/matrix.js';
import { principalRows } from '../linalg/principal-rows.js';
import { project } from './basis.js';
import { hankelFactors, type HankelOptions, mcmillanDegree } from './hankel.js';
import { modulate } from './of-bank.js';
import type { Realization } from './realization.js';
import { type DataOptions, realizationOf, type System } from './system.js';

function withoutWeakStates(system: System, options: HankelOptions): Realization {
  const { realization, observed, reached, hankel, floor, rankOf } = hankelFactors(system, {
    ...options,
    keepReal: true,
  });
  const { values, rows, carried } = principalRows(hankel, floor, { carry: observed });
  const kept = values.slice(0, rankOf(values));
  const weighted = (a: Matrix, exponent: number): Matrix =>
    multiply(diagonal(kept.map((value) => value ** exponent)), submatrix(a, 0, 0, kept.length, a.columns));
  // With R L = U S V*, the new state is S^(-1/2) U* R times the old, and the old is L V S^(-1/2) times the new.
  return project(realization, weighted(carried, -0.5), timesAdjoint(reached, weighted(rows, -1.5)));
}

/**
 * A minimal realization of a stable system whose two Gramians are both the diagonal matrix of the Hankel singular
 * values. For a lossless system both are the identity and the system matrix is unitary. Real matrices, and FIR
 * banks with real taps, give real matrices.
 */
export const balance = (system: System, options: DataOptions = {}): Realization =>
  withoutWeakStates(system, options);

/** A realization of a stable system with as many states as its McMillan degree: the given one if it has. */
export function minimalRealization(system: System, options?: DataOptions): Realization {
  const realization = realizationOf(system);
  const isMinimal = mcmillanDegree(system, options) === realization.stateMatrix.rows;
  return isMinimal ? realization : withoutWeakStates(system, { ...options, evenOutputs: true });
}

/** A realization of the modulation matrix W(z) of a stable bank. It is minimal for a square lossless one. */
export const realizeModulation = (bank: BankDocument, options?: DataOptions): Realization =>
  modulate(balance(bank, options), bank.dilation);
