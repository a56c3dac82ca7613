import type { Bank } from '../documents.js';
import { ParameterError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { requireBands, requireList, requireVector } from '../validate.js';

/** Refuses all but 1 to `dilation` real analysis filters of finite taps. */
export function requireRealBank(bank: Bank): void {
  const { dilation, analysis } = bank;
  if ('denominators' in bank)
    throw new ParameterError('denominators', 'make this an IIR bank, but only an FIR bank will do here.');
  requireBands(dilation);
  requireList('analysis', analysis, 1, dilation);
  analysis.forEach((taps, i) => requireRealTaps(`analysis[${i}]`, taps));
}

export function requireRealTaps(name: string, taps: readonly number[]): void {
  requireVector(name, taps, 1, LIMITS.taps);
  const at = taps.findIndex((tap) => typeof tap !== 'number');
  if (at >= 0) throw new ParameterError(`${name}[${at}]`, 'must be a real number.');
}
