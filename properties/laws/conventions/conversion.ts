// How to turn a library's bands into PyWavelets', which are also MATLAB's.
import { catalogueBank } from '../../../src/catalogue/catalogue.js';
import type { Mode } from '../../../src/documents.js';
import { lastOf, modulo, schemeOf } from '../../../src/transforms/index.js';
import type { Conventions } from './conventions.js';
import { anyFactor, preferring, slide } from './fit.js';

/**
 * In this order: rotate the signal right, reverse it, transform it with the library, reverse each band, rotate each
 * band right, and multiply it.
 */
export interface Conversion {
  signalRotation: number;
  reversed: boolean;
  bandRotations: number[];
  factors: number[];
}

/** A table may have lost digits, and still be the wavelet. */
const NEAR = 0.01;

/** Undefined where the library's filters are not those of the named wavelet, or no such steps lead there. */
export function conversionTo(name: string, conventions: Conventions): Conversion | undefined {
  const bank = catalogueBank(name);
  if (!bank || conventions.analysis?.length !== 2) return undefined;
  const target = schemeOf(bank, conventions.mode as Mode);
  const [plain, mirrored] = [false, true].map((reversed) => {
    const fits = (conventions.analysis ?? []).map(({ applied }, band) => {
      // Reversing the signal and the bands makes the library apply its mirror image.
      const window = reversed ? { taps: applied.taps.toReversed(), start: 1 - lastOf(applied) } : applied;
      const { start, scale, error } = slide(target.analysis[band].taps, window, anyFactor(2, NEAR));
      return { lag: start - target.analysis[band].start, scale, error };
    });
    return { reversed, fits, error: Math.max(...fits.map(({ error }) => error)) };
  });
  const { reversed, fits, error } = preferring(plain, mirrored, 1e-8);
  const signalRotation = modulo(fits[0].lag, 2);
  const bandRotations = fits.map(({ lag }) => (lag - signalRotation) / 2);
  if (!(error < NEAR) || !bandRotations.every(Number.isInteger)) return undefined;
  const conversion = { signalRotation, reversed, bandRotations, factors: fits.map(({ scale }) => 1 / scale) };
  if (conventions.mode === 'periodization') return conversion;
  // Expansive bands cannot be rotated.
  const isAligned = (band: number) => conventions.surpluses.some((one) => one[band] === target.surplus[band]);
  return !reversed && fits.every(({ lag }, band) => lag === 0 && isAligned(band)) ? conversion : undefined;
}
