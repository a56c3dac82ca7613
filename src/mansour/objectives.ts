import { dot } from '../arrays.js';
import { alternatingFlip } from '../banks/two-band.js';
import { cascade } from '../functions/cascade.js';
import { LIMITS } from '../limits.js';
import { discretePolynomials } from '../measures/discrete-polynomials.js';
import { requireInteger, requireVector } from '../validate.js';
import type { Objective } from './optimize.js';

/** Zero when the wavelet has `count` vanishing moments. K + 1 of them leave only the filters of Daubechies. */
export function vanishingMomentsObjective(count: number): Objective {
  requireInteger('count', count, 1, LIMITS.taps);
  return (taps) => {
    requireInteger('count', count, 1, taps.length / 2);
    return discretePolynomials(taps.length, count).map((polynomial) =>
      dot(polynomial, alternatingFlip(taps)),
    );
  };
}

/**
 * The L2 distance of the scaling function from a template, given by its means over cells of width 2^-levels from
 * time 0 on. Each counts as zero past its end.
 */
export function templateObjective(template: readonly number[], levels: number): Objective {
  requireVector('template', template, 1, Infinity);
  return (taps) => {
    const { scaling, step } = cascade({ dilation: 2, analysis: [taps] }, { levels });
    const longer = scaling.length > template.length ? scaling : template;
    return longer.map((_, m) => ((scaling[m] ?? 0) - (template[m] ?? 0)) * Math.sqrt(step));
  };
}
