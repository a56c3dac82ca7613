// The wavelet filter as a bank of coefficients.
import * as fc from 'fast-check';
import { constructAlpay } from '../../src/alpay/construct.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { modulationAt, paraconjugateAt } from '../../src/banks/evaluate.js';
import type { AlpayParameters, BankDocument } from '../../src/documents.js';
import { multiply } from '../../src/linalg/arithmetic.js';
import { times } from '../../src/linalg/complex.js';
import { identity } from '../../src/linalg/matrix.js';
import { realizeModulation } from '../../src/realizations/balance.js';
import { mcmillanDegree } from '../../src/realizations/hankel.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { alpay } from '../sources.js';
import { bankParameters, degreeOf, missSize, pointsFor, SMALL, withConstants } from './inputs.js';
import {
  agree,
  coefficientRoundings,
  combined,
  evaluated,
  isUnitary,
  plain,
  type Sampled,
  side,
} from './residuals.js';

/** The modulation matrix of a bank that was made from these parameters. */
export const ofBank = (bank: BankDocument, parameters: AlpayParameters, valueAt = modulationAt): Sampled => ({
  at: (z) => valueAt(bank, z),
  roundings: (z) => coefficientRoundings(parameters, z),
});

export const construction = theorem({
  id: 'alpay.construction',
  source: alpay('(1.4) and (4.1)'),
  statement: 'The product (4.1) is the modulation matrix of a bank of N rational filters.',
  generator: withConstants(bankParameters()),
  cost: 2,
  subject: { constructAlpay },
  async measure(parameters, { constructAlpay }) {
    const points = pointsFor(parameters);
    const bank = ofBank(await constructAlpay(parameters), parameters);
    return agree(
      'the modulation matrix less (4.1)',
      bank,
      await evaluated(evaluateAlpay, parameters, points),
      points,
    );
  },
});

export const perfectReconstruction = theorem({
  id: 'alpay.perfect-reconstruction',
  source: alpay('(1.1) and (1.2)'),
  statement: 'W(1 / conj z)* undoes the analysis W(z) exactly when W is unitary on the circle.',
  generator: fc.record({ parameters: bankParameters(SMALL), miss: missSize() }),
  cost: 2,
  subject: { constructAlpay },
  async measure({ parameters, miss }, { constructAlpay }) {
    const valid = await constructAlpay(parameters);
    const louder = valid.analysis[0].map((tap) => times(tap, 1 + miss));
    const bank = { ...valid, analysis: valid.analysis.with(0, louder) };
    const points = pointsFor(parameters);
    const analysis = ofBank(bank, parameters);
    const roundTrip = combined([ofBank(bank, parameters, paraconjugateAt), analysis], ([s, a]) =>
      multiply(s, a),
    );
    return [
      ...side(
        miss,
        await agree(
          'Sy(z) An(z) - I',
          roundTrip,
          plain(() => identity(parameters.bands), 0),
          points,
        ),
      ),
      ...side(miss, await isUnitary('W', analysis, points)),
    ];
  },
});

export const bankDegree = theorem({
  id: 'alpay.bank-degree',
  source: alpay('Corollaries 3.2 and 4.4'),
  statement:
    'From the coefficients alone, the polyphase matrix has McMillan degree m and the modulation matrix N((N - 1)/2 + m).',
  generator: bankParameters(SMALL),
  cost: 4,
  subject: { constructAlpay },
  async measure(parameters, { constructAlpay }) {
    const bank = await constructAlpay(parameters);
    return [
      exactly('the degree of the polyphase matrix', mcmillanDegree(bank), parameters.factors.length),
      exactly(
        'the degree of the modulation matrix',
        mcmillanDegree(realizeModulation(bank)),
        degreeOf(parameters),
      ),
    ];
  },
});
