import type { MatrixBank } from '../documents.js';
import { LIMITS } from '../limits.js';
import { requireBands, requireInteger, requireList, requireVector } from '../validate.js';

/** Refuses a bank whose taps are not finite square matrices of the stated side. */
export function requireMatrixBank({ dilation, multiplicity, analysis }: MatrixBank): void {
  requireBands(dilation);
  requireInteger('multiplicity', multiplicity, 1, LIMITS.multiplicity);
  requireList('analysis', analysis, 1, LIMITS.bands);
  analysis.forEach((filter, i) => {
    requireList(`analysis[${i}]`, filter, 1, LIMITS.taps);
    filter.forEach((tap, n) => {
      requireList(`analysis[${i}][${n}]`, tap, multiplicity, multiplicity);
      tap.forEach((row, j) => requireVector(`analysis[${i}][${n}][${j}]`, row, multiplicity));
    });
  });
}
