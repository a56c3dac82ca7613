import { twoBandBank } from '../../../../src/banks/two-band.js';
import { cascade } from '../../../../src/functions/cascade.js';
import { erratum } from '../../../erratum.js';
import { steffen } from '../../../sources.js';
import { energyBalance } from '../energies.js';
import { STRETCHED_HAAR } from '../inputs.js';
import { FRAME_IDENTITY } from '../tight-frame.js';

export const firstLevel = erratum({
  id: 'steffen.erratum-21a',
  source: steffen('(21a)'),
  printed: {
    statement:
      'As printed in the text we used, the scaling functions of level 0 need only the wavelets of levels 1, 2, ... to make a tight frame.',
    counterexample: { taps: STRETCHED_HAAR, steps: [1] },
    measure: ({ taps, steps }) => energyBalance(cascade(twoBandBank(taps), { levels: 1 }), 2, steps, 1),
  },
  corrected: { ...FRAME_IDENTITY, statement: 'The sum over the wavelets starts at level 0.' },
});
