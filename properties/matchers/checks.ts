import {
  toBeBiorthogonal,
  toBeBiorthogonalTo,
  toBeOrthonormalBasis,
  toBeParaunitary,
  toBeWavelet,
} from './banks.js';
import { toHaveVanishingMoments, toSatisfySumRules } from './moments.js';
import { toReconstruct } from './reconstruct.js';
import { toHaveMcMillanDegree, toSatisfyStein } from './systems.js';

export type { CheckOutcome } from './outcome.js';

/** The matchers as plain functions of the received value. Input that makes no sense throws a `WavecheckError`. */
export const checks = {
  /** The filters are orthonormal to each other's shifts; a realization or rational bank is stable and lossless. */
  toBeParaunitary,
  /** The wavelets form an orthonormal basis, and not only a tight frame. */
  toBeOrthonormalBasis,
  /** The synthesis filters of a bank are dual to its analysis filters. */
  toBeBiorthogonal,
  /** These taps or filters are dual to the given ones. */
  toBeBiorthogonalTo,
  /** It is the wavelet that PyWavelets has under this name. */
  toBeWavelet,
  /** The wavelets have exactly this many vanishing moments. */
  toHaveVanishingMoments,
  /** The low-pass meets at least this many sum rules. */
  toSatisfySumRules,
  /** The degree of a realization's function, or of a bank's polyphase matrix. */
  toHaveMcMillanDegree,
  /** M* diag(H, I) M = diag(H, I) for the system matrix M and a positive H. */
  toSatisfyStein,
  /** `inverse(forward(signal), length)` is the signal; or a bank's synthesis undoes its analysis. */
  toReconstruct,
};
