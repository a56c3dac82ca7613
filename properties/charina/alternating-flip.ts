import { steffenParameters } from '../../generators/householder.js';
import { alternatingFlip } from '../../src/banks/two-band.js';
import { charinaMap } from '../../src/charina/construct.js';
import { qmfCondition } from '../../src/charina/identities.js';
import { firstMoment } from '../../src/charina/masks.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';

export const flip = theorem({
  id: 'charina.alternating-flip',
  source: charina('(4)'),
  statement:
    'For a real scalar mask p on [0, n] with n odd, q_k = (-1)^k p_(n-k) completes the QMF condition and has a vanishing moment.',
  generator: steffenParameters({ bands: 2 }),
  subject: { alternatingFlip },
  async measure(parameters, { alternatingFlip }) {
    const [lowPass] = constructSteffen(parameters).analysis;
    const map = charinaMap({ dilation: 2, analysis: [lowPass, await alternatingFlip(lowPass)] });
    return [...qmfCondition(map), ...firstMoment(map, [1])];
  },
});
