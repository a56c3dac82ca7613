import * as fc from 'fast-check';
import { nearMissOrNone } from '../../../generators/near-miss.js';
import { real } from '../../../generators/real.js';
import { responseAt } from '../../../src/banks/evaluate.js';
import { evaluatePolynomial } from '../../../src/banks/matrix-polynomial.js';
import { polyphase } from '../../../src/banks/polyphase.js';
import { distance, multiply } from '../../../src/linalg/arithmetic.js';
import { polar } from '../../../src/linalg/complex.js';
import { build } from '../../../src/linalg/matrix.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';
import { together } from '../sides.js';
import { filterBankForms, transmultiplexerForms } from './forms.js';
import { pairCases, pairOf, smallBanks } from './pairs.js';

export const polyphaseForm = theorem({
  id: 'steffen.polyphase-form',
  source: steffen('(1) to (4)'),
  statement:
    'Each filter is the sum over k of z^-k H_ik(z^M), where the H_ik are the entries of the polyphase matrix.',
  generator: fc.record({ parameters: smallBanks(), angle: real({ min: -Math.PI, max: Math.PI }) }),
  subject: { polyphase },
  async measure({ parameters, angle }, { polyphase }) {
    const { bands } = parameters;
    const bank = constructSteffen(parameters);
    const matrix = evaluatePolynomial(await polyphase(bank), polar(1, -bands * angle));
    const delays = build(bands, 1, (k) => polar(1, -k * angle));
    return {
      name: 'the response rebuilt from the polyphase components',
      value: distance(multiply(matrix, delays), responseAt(bank, polar(1, angle))),
      // Rounding an angle of up to pi turns tap n by up to pi n roundings.
      size: Math.PI * bank.analysis[0].length,
    };
  },
});

export const filterBankReconstruction = theorem({
  id: 'steffen.filter-bank',
  source: steffen('Fact 1 and (5)'),
  statement:
    'A filter bank returns its input exactly when G^T(z) H(z) = I, when the sums (5) hold, and when it has neither aliasing nor distortion.',
  generator: pairCases(),
  cost: 2,
  subject: { constructSteffen },
  async measure(input, { constructSteffen }) {
    return together(filterBankForms(pairOf(await constructSteffen(input.parameters), input)), !input.miss);
  },
});

export const transmultiplexerReconstruction = theorem({
  id: 'steffen.transmultiplexer',
  source: steffen('Fact 1 and (6)'),
  statement:
    'A transmultiplexer returns its inputs exactly when H(z) G^T(z) = I, when the sums (6) hold, and when it has neither crosstalk nor distortion.',
  generator: pairCases(),
  cost: 2,
  subject: { constructSteffen },
  async measure(input, { constructSteffen }) {
    return together(
      transmultiplexerForms(pairOf(await constructSteffen(input.parameters), input)),
      !input.miss,
    );
  },
});

const CHANNELS = {
  same: (filters: number[][]) => filters,
  fewer: (filters: number[][]) => filters.slice(1),
  more: ([first, ...rest]: number[][]) => [
    ...[0.6, 0.8].map((share) => first.map((tap) => share * tap)),
    ...rest,
  ],
};

export const reconstructionDuality = theorem({
  id: 'steffen.duality',
  source: steffen('Fact 1'),
  statement:
    'With M channels the filter bank reconstructs exactly when the transmultiplexer does. With fewer only the transmultiplexer can, and with more only the filter bank.',
  generator: fc
    .tuple(pairCases(), fc.constantFrom('same' as const, 'fewer' as const, 'more' as const))
    .map(([input, channels]) => ({ ...input, channels, miss: channels === 'same' ? input.miss : null })),
  cost: 2,
  subject: { constructSteffen },
  async measure(input, { constructSteffen }) {
    const { channels, miss } = input;
    const { bands, analysis, dual } = pairOf(await constructSteffen(input.parameters), input);
    const pair = { bands, analysis: CHANNELS[channels](analysis), dual: CHANNELS[channels](dual) };
    return [
      ...together(filterBankForms(pair), !miss && channels !== 'fewer'),
      ...together(transmultiplexerForms(pair), !miss && channels !== 'more'),
    ];
  },
});

export const unitaryBank = theorem({
  id: 'steffen.unitary-bank',
  source: steffen('(7) to (10)'),
  statement:
    'With g_i(n) = h_i(-n), reconstruction, the sums (7) and (8), the frequency form (9) and the polyphase form (10) hold or fail together.',
  generator: fc.record({ parameters: smallBanks(), miss: nearMissOrNone() }),
  cost: 2,
  subject: { constructSteffen },
  async measure({ parameters, miss }, { constructSteffen }) {
    const { bands, analysis } = pairOf(await constructSteffen(parameters), {
      lifting: { weight: 0, delay: 0 },
      miss,
    });
    const pair = { bands, analysis, dual: analysis };
    return together([...filterBankForms(pair), ...transmultiplexerForms(pair)], !miss);
  },
});
