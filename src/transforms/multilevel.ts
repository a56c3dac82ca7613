import { ParameterError } from '../errors.js';
import { requireInteger } from '../validate.js';
import { dwt, idwt } from './one-level.js';
import { bandLength, type Scheme } from './scheme.js';

export const MOST_LEVELS = 30;

/** The approximation, and then the detail bands of each level from coarse to fine. */
export function wavedec(signal: readonly number[], levels: number, scheme: Scheme): number[][] {
  requireInteger('levels', levels, 1, MOST_LEVELS);
  const [approximation, ...details] = dwt(signal, scheme);
  return [...(levels > 1 ? wavedec(approximation, levels - 1, scheme) : [approximation]), ...details];
}

/** The inverse of `wavedec` on a signal of this length. */
export function waverec(bands: readonly number[][], length: number, scheme: Scheme): number[] {
  const details = scheme.dilation - 1;
  if (bands.length <= details || (bands.length - 1) % details !== 0) {
    throw new ParameterError(
      'bands',
      `must be one approximation and ${details} for each level, but are ${bands.length}.`,
    );
  }
  const coarser = bands.slice(0, -details);
  const approximation =
    coarser.length > 1 ? waverec(coarser, bandLength(scheme, 0, length), scheme) : coarser[0];
  return idwt([approximation, ...bands.slice(-details)], length, scheme);
}
