import { maxAbs, tabulate } from '../arrays.js';
import { isRationalBank } from '../banks/any-bank.js';
import { coefficientSensitivity, nearestOnCircle, polyphasePoles } from '../banks/poles.js';
import type { BankDocument, RealizationDocument } from '../documents.js';
import { ParameterError } from '../errors.js';
import { isFiniteMatrix } from '../linalg/arithmetic.js';
import { rootOfUnity, times } from '../linalg/complex.js';
import { realizePolyphase } from './of-bank.js';
import { requireStates } from './rates.js';
import { fromRealizationDocument, type Realization } from './realization.js';

/** A realization, as matrices or as a document, or a bank, which stands for its polyphase matrix. */
export type System = Realization | RealizationDocument | BankDocument;

export interface DataOptions {
  /** The unit roundoff of the given numbers. Default: that of float64. */
  roundoff?: number;
}

export function requireRoundoff(roundoff: number): void {
  if (!(roundoff > 0 && roundoff < 1)) {
    throw new ParameterError('roundoff', `must lie between 0 and 1, but is ${roundoff}.`);
  }
}

export function isBank(system: System): system is BankDocument {
  if (typeof system !== 'object' || system === null || !('analysis' in system || 'stateMatrix' in system)) {
    throw new ParameterError(
      'system',
      'must be a bank, with `analysis`, or a realization, with `stateMatrix`.',
    );
  }
  return 'analysis' in system;
}

const holdsMatrices = (system: Realization | RealizationDocument): system is Realization =>
  (system as Partial<Realization>).stateMatrix?.re instanceof Float64Array;

/** The checked realization of a system. */
export function realizationOf(system: System): Realization {
  if (isBank(system)) return realizePolyphase(system);
  if (!holdsMatrices(system)) return fromRealizationDocument(system);
  const states = system.stateMatrix.rows;
  requireStates('stateMatrix', states);
  const { rows: outputs, columns: inputs } = system.feedthrough ?? {};
  const shapes = [
    ['feedthrough', outputs, inputs],
    ['stateMatrix', states, states],
    ['inputMatrix', states, inputs],
    ['outputMatrix', outputs, states],
  ] as const;
  for (const [name, rows, columns] of shapes) {
    const matrix = system[name];
    if (!matrix?.re) throw new ParameterError(name, 'must be a matrix.');
    if (matrix.rows !== rows || matrix.columns !== columns) {
      throw new ParameterError(
        name,
        `must be ${rows} x ${columns}, but is ${matrix.rows} x ${matrix.columns}.`,
      );
    }
    if (!isFiniteMatrix(matrix)) throw new ParameterError(name, 'must hold finite numbers only.');
  }
  return system;
}

/** How far the function of a rational bank moves, at most, for each rounding of its coefficients; otherwise 0. */
export function coefficientNoise(system: System, gains: readonly number[] = []): number {
  if (!isBank(system) || !isRationalBank(system)) return 0;
  const analysis = system.analysis.map((taps, i) => taps.map((tap) => times(tap, gains[i] ?? 1)));
  const sensitivity = coefficientSensitivity({ ...system, analysis });
  const { dilation } = system;
  const points = polyphasePoles(system).flatMap((pole) =>
    tabulate(dilation, (k) => times(nearestOnCircle(pole, dilation), rootOfUnity(k, dilation))),
  );
  return maxAbs(points.map(sensitivity));
}
