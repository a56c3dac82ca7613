import { regularParameters } from '../../../generators/regular.js';
import { dot } from '../../../src/arrays.js';
import { cascade } from '../../../src/functions/cascade.js';
import { completeBank } from '../../../src/steffen/complete.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';

const CELLS_PER_UNIT = 64;

/**
 * Cell means are an orthogonal projection. So if the functions are orthonormal, two sampled ones have an inner
 * product of at most sqrt(lost_i lost_j), where lost is the energy that the means miss. A tight frame that is no
 * basis has functions of energy 1/2 or less here, where these miss under a tenth.
 */
export const orthonormalFunctions = theorem({
  id: 'steffen.orthonormal-functions',
  source: steffen('(22)'),
  statement:
    'The scaling function and wavelets of a minimal K-regular bank are orthonormal to the shifts of one another, as the filters are.',
  generator: regularParameters({ bands: { max: 4 }, order: { max: 4 } }),
  cost: 3,
  subject: { cascade },
  async measure(parameters, { cascade }) {
    const { bands } = parameters;
    const levels = Math.ceil(Math.log2(CELLS_PER_UNIT) / Math.log2(bands));
    const { step, scaling, wavelets } = await cascade(completeBank(regularFilter(parameters), bands), {
      levels,
    });
    const functions = [scaling, ...wavelets];
    const lost = functions.map((means) => 1 - step * dot(means, means));
    let excess = Math.max(0, -Math.min(...lost));
    functions.forEach((first, i) =>
      functions.forEach((second, j) => {
        const bound = Math.sqrt(Math.abs(lost[i] * lost[j]));
        for (let shift = i === j ? bands ** levels : 0; shift < first.length; shift += bands ** levels) {
          excess = Math.max(excess, Math.abs(step * dot(first.slice(shift), second)) - bound);
        }
      }),
    );
    return [
      exactly('the means hold nine tenths of the energy 1', Math.max(...lost) < 0.1, true),
      { name: 'an inner product, past what sampling explains', value: excess, size: scaling.length },
    ];
  },
});
