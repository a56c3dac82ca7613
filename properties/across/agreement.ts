// One bank in three vocabularies. With U the DCT matrix and V_j the factor of a vector v_j, the polyphase matrix is
// U V_1 ... V_L for Steffen et al., the product of the factors of the U v_j and then U for Alpay et al., and the
// transpose of V_L ... V_1 U' for Charina et al.
import * as fc from 'fast-check';
import { steffenParameters } from '../../generators/householder.js';
import { real } from '../../generators/real.js';
import { regularParameters } from '../../generators/regular.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { dot } from '../../src/arrays.js';
import { modulationAt, polyphaseAt } from '../../src/banks/evaluate.js';
import { matrixBank, polyphase } from '../../src/banks/polyphase.js';
import { realizeCharina } from '../../src/charina/abcd.js';
import { constructCharina } from '../../src/charina/construct.js';
import { matrixSumRuleOrder } from '../../src/charina/sum-rules.js';
import type { AlpayParameters, CharinaParameters, SteffenParameters } from '../../src/documents.js';
import { distance, transpose } from '../../src/linalg/arithmetic.js';
import { polar } from '../../src/linalg/complex.js';
import { realRows } from '../../src/linalg/matrix.js';
import { dctMatrix } from '../../src/linalg/orthogonal.js';
import { firHankelEnergy, hankelEnergy } from '../../src/measures/degree.js';
import { sumRuleOrder, vanishingMoments } from '../../src/measures/order.js';
import { transferAt } from '../../src/realizations/realization.js';
import { completeBank } from '../../src/steffen/complete.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { exactly } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { ALL_FOUR } from './built.js';

function translated({ bands, vectors, unitary = realRows(dctMatrix(bands)) }: SteffenParameters): {
  alpay: AlpayParameters;
  charina: CharinaParameters;
} {
  return {
    alpay: {
      bands,
      unitary,
      factors: vectors.map((v) => ({ vector: unitary.map((row) => dot(row, v)), pole: 0 })),
    },
    charina: {
      bands,
      multiplicity: 1,
      projections: vectors.toReversed().map((v) => [v]),
      unitary: unitary.map((_, j) => unitary.map((row) => row[j])),
    },
  };
}

const householder = steffenParameters({ bands: { max: 4 }, degree: { min: 1, max: 4 } });

export const transferFunctionsAgree = theorem({
  id: 'across.transfer-function',
  source: ALL_FOUR,
  statement:
    'The Householder product, the product of elementary factors and the ABCD matrix of the same vectors have one transfer function.',
  generator: fc.record({ steffen: householder, angle: real({ min: -4, max: 4 }) }),
  subject: { constructSteffen, evaluateAlpay, constructCharina, realizeCharina },
  async measure({ steffen, angle }, subject) {
    const { alpay, charina } = translated(steffen);
    const bank = await subject.constructSteffen(steffen);
    const [modulation] = await subject.evaluateAlpay(alpay, [polar(1, angle)]);
    const system = await subject.realizeCharina(await subject.constructCharina(charina));
    // D has eigenvalues on the circle. At |w| = 2 the inverse of wI - D has norm at most 1.
    const w = polar(2, angle);
    const size = 2 * bank.analysis[0].length;
    return [
      {
        name: 'the modulation matrix',
        value: distance(modulation, modulationAt(bank, polar(1, angle))),
        size,
      },
      {
        name: 'the polyphase matrix',
        value: distance(transpose(transferAt(system, w)), polyphaseAt(bank, w)),
        size,
      },
    ];
  },
});

export const degreesAgree = theorem({
  id: 'across.degree',
  source: ALL_FOUR,
  statement:
    'L vectors give a polyphase matrix of McMillan degree L in every paper, and a modulation matrix of degree N((N - 1)/2 + L).',
  generator: householder,
  subject: { constructSteffen, realizeAlpay, constructCharina },
  async measure(steffen, subject) {
    const { alpay, charina } = translated(steffen);
    const { bands, vectors } = steffen;
    const modulation = hankelEnergy(await subject.realizeAlpay(alpay)).energy;
    return Object.entries({
      'Steffen et al.': firHankelEnergy(polyphase(await subject.constructSteffen(steffen))),
      'Charina et al.': firHankelEnergy(await subject.constructCharina(charina)),
      'Alpay et al.': modulation / bands - (bands - 1) / 2,
    }).map(([paper, energy]) =>
      exactly(`the degree by ${paper}`, Math.round(bands * energy) / bands, vectors.length),
    );
  },
});

export const sumRulesAgree = theorem({
  id: 'across.sum-rules',
  source: ALL_FOUR,
  statement:
    'The regularity of Steffen et al., the sum rules of Charina et al. and the vanishing moments of the wavelets are one number.',
  generator: regularParameters({ bands: { max: 4 }, order: { max: 5 } }),
  cost: 4,
  subject: { regularFilter },
  async measure(parameters, { regularFilter }) {
    const { bands, order } = parameters;
    const bank = completeBank(await regularFilter(parameters), bands);
    const [lowPass, ...wavelets] = bank.analysis;
    return [
      exactly('the regularity', sumRuleOrder(lowPass, bands).count, order),
      exactly(
        'the order of the matrix sum rules',
        matrixSumRuleOrder(matrixBank(polyphase(bank), 1)).order,
        order,
      ),
      exactly(
        'the vanishing moments',
        Math.min(...wavelets.map((taps) => vanishingMoments(taps).count)),
        order,
      ),
    ];
  },
});
