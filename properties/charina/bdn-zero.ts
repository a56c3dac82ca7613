import { charinaParameters } from '../../generators/charina.js';
import { realizeCharina } from '../../src/charina/abcd.js';
import { constructCharina } from '../../src/charina/construct.js';
import { finiteResponse } from '../../src/measures/finite-response.js';
import { theorem } from '../property.js';
import { charina } from '../sources.js';

export const bdnZero = theorem({
  id: 'charina.bdn-zero',
  source: charina('Proposition 2.8'),
  statement:
    'The ABCD matrix of a unitary map F of degree N satisfies B D^N = 0, and B D^(n-1) C = F_n before that.',
  generator: charinaParameters(),
  subject: { constructCharina, realizeCharina },
  async measure(parameters, { constructCharina, realizeCharina }) {
    const map = await constructCharina(parameters);
    return finiteResponse(await realizeCharina(map), map);
  },
});
