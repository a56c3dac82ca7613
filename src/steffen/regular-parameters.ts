import { tabulate } from '../arrays.js';
import type { RegularParameters } from '../documents.js';
import { ParameterError } from '../errors.js';
import { requireBands, requireInteger } from '../validate.js';

/** The longest K-regular filter that is designed. */
export const MOST_REGULAR_TAPS = 256;

export function requireRegularSize(bands: number, order: number): void {
  requireBands(bands);
  requireInteger('order', order, 1, Math.floor(MOST_REGULAR_TAPS / bands));
}

/**
 * How many real zeros and conjugate pairs Q has. In u = 2 - z - 1/z, the function E^-K has only positive
 * derivatives left of its first pole. So its Taylor polynomial (37) has no real zero if the degree K - 1 is even,
 * and one if it is odd.
 */
export const phaseChoices = (order: number): number => Math.floor(order / 2);

/** Checks the parameters, and tells for each real zero or conjugate pair whether it goes outside the circle. */
export function readPhase({ bands, order, phase = 'minimum' }: RegularParameters): boolean[] {
  requireRegularSize(bands, order);
  const count = phaseChoices(order);
  if (phase === 'minimum' || phase === 'maximum') return tabulate(count, () => phase === 'maximum');
  if (!Array.isArray(phase) || phase.some((choice) => typeof choice !== 'boolean'))
    throw new ParameterError('phase', 'must be "minimum", "maximum" or a list of true and false.');
  if (phase.length !== count) {
    throw new ParameterError(
      'phase',
      `must have ${count} entries at order ${order}, one per real zero or conjugate pair, but has ${phase.length}.`,
    );
  }
  return phase;
}
