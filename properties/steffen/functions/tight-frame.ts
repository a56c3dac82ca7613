import { dot } from '../../../src/arrays.js';
import type { Bank } from '../../../src/documents.js';
import { cascade } from '../../../src/functions/cascade.js';
import type { Claim } from '../../claim.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { energiesAt, energyBalance } from './energies.js';
import { banksWithSteps } from './inputs.js';

export const FRAME_IDENTITY: Claim<{ bank: Bank; steps: number[] }, { cascade: typeof cascade }> = {
  generator: banksWithSteps,
  subject: { cascade },
  measure: async ({ bank, steps }, { cascade }) =>
    energyBalance(await cascade(bank, { levels: 1 }), bank.dilation, steps, 0),
};

export const tightFrame = theorem({
  id: 'steffen.tight-frame',
  source: steffen('Fact 4'),
  statement:
    'The scaling functions of level 0 and the wavelets of levels 0, 1, ... hold all the energy of a function, whether or not they are a basis.',
  ...FRAME_IDENTITY,
});

export const multiresolution = theorem({
  id: 'steffen.multiresolution',
  source: steffen('(23) and (24)'),
  statement:
    'The energy of a function in the scaling functions of level j + 1 is that in the scaling functions and wavelets of level j, for negative j too.',
  generator: banksWithSteps,
  subject: { cascade },
  async measure({ bank, steps }, { cascade }) {
    const functions = await cascade(bank, { levels: 2 });
    const levels = [-2, -1, 0, 1].map((level) => energiesAt(functions, bank.dilation, steps, level));
    return levels.slice(0, -1).map(({ scaling, wavelets }, at) => ({
      name: `the energy of level ${at - 1} less that of level ${at - 2}`,
      value: (levels[at + 1].scaling - scaling - wavelets) / (dot(steps, steps) || 1),
      size: functions.scaling.length + 4 * bank.analysis[0].length,
    }));
  },
});
