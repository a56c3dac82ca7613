import { dot, sum, tabulate } from '../../../src/arrays.js';
import type { SampledFunctions } from '../../../src/functions/cascade.js';
import type { Residual } from '../../../src/verdict/residual.js';

/**
 * The sum over k of <f, psi_(j,k)>^2, with psi_(j,k) of (20) and f the step function. Each inner product is a
 * difference of integrals of psi up to the edges of cells, so it is exact as long as bands^level >= step.
 */
function energyAlong(
  means: readonly number[],
  step: number,
  steps: readonly number[],
  dilated: number,
): number {
  const integral = [0];
  for (const mean of means) integral.push(integral[integral.length - 1] + mean * step);
  const upTo = (t: number): number => integral[Math.max(0, Math.min(means.length, Math.round(t / step)))];
  let energy = 0;
  for (let k = -Math.ceil(means.length * step); k <= dilated * steps.length; k++) {
    energy +=
      sum(steps.map((value, m) => value * (upTo(dilated * (m + 1) - k) - upTo(dilated * m - k)))) ** 2;
  }
  return energy / dilated;
}

/** The energy of a step function in the scaling functions, and in all the wavelets, of one level j. */
export function energiesAt(
  functions: SampledFunctions,
  bands: number,
  steps: readonly number[],
  level: number,
) {
  const along = (means: readonly number[]): number =>
    energyAlong(means, functions.step, steps, bands ** level);
  return { scaling: along(functions.scaling), wavelets: sum(functions.wavelets.map(along)) };
}

/**
 * |f|^2 less the energy in the scaling functions of level 0 and the wavelets from level `first` on. Once a wavelet is
 * narrower than a step it meets one jump at most, so each further level holds 1 / bands of the last, and the
 * infinite sum is exact. Each integral of a wavelet gathers a rounding from every tap and every cell.
 */
export function energyBalance(
  functions: SampledFunctions,
  bands: number,
  steps: readonly number[],
  first: number,
): Residual {
  const width = functions.scaling.length * functions.step;
  const last = Math.max(first, Math.ceil(Math.log(width) / Math.log(bands)));
  const details = tabulate(last - first + 1, (j) => energiesAt(functions, bands, steps, first + j).wavelets);
  const actual =
    energiesAt(functions, bands, steps, 0).scaling + sum(details) + details[last - first] / (bands - 1);
  const expected = dot(steps, steps);
  const size = 4 * functions.scaling.length;
  return {
    name: 'the energy in the frame',
    value: (actual - expected) / (expected || 1),
    size,
    expected,
    actual,
  };
}
