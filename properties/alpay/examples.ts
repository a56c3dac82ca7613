import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { productAt } from '../../src/alpay/product.js';
import { realizeAlpay, realizeElementary, realizeFactor } from '../../src/alpay/realize.js';
import type { AlpayParameters, Complex, Rows } from '../../src/documents.js';
import { columnVector, fromRows } from '../../src/linalg/matrix.js';
import { mcmillanDegree } from '../../src/realizations/hankel.js';
import { type Realization, systemMatrix } from '../../src/realizations/realization.js';
import { exactly } from '../../src/verdict/residual.js';
import { type Awaitable, theorem } from '../property.js';
import { alpay } from '../sources.js';
import { productOf } from './factors.js';
import { onePole, pointsFor } from './inputs.js';
import {
  closedForm,
  doubleFactorSystem,
  ELEMENTARY_SYSTEM,
  factorSystem,
  firstFilter,
  firstSystem,
  fourthRoots,
  type Poles,
  secondFilter,
  secondSystem,
  splitSystem,
  twoPoles,
} from './printed.js';
import { agree, evaluated, filterRoundings, gap, realized } from './residuals.js';

export const example46 = theorem({
  id: 'alpay.example-4-6',
  source: alpay('Example 4.6'),
  statement: 'One factor on (0, 1) gives the two-band filter (4.4), and two more on (1, 0) give (4.6).',
  generator: twoPoles(),
  subject: { evaluateAlpay },
  async measure({ a, b }, { evaluateAlpay }) {
    const [first, second] = [firstFilter(a), secondFilter({ a, b })];
    const points = pointsFor(second);
    return [
      ...(await agree(
        'W_a less (4.4)',
        await evaluated(evaluateAlpay, first, points),
        closedForm(a),
        points,
      )),
      ...(await agree(
        'W_b less (4.6)',
        await evaluated(evaluateAlpay, second, points),
        closedForm(a, b),
        points,
      )),
    ];
  },
});

export const example61 = theorem({
  id: 'alpay.example-6-1',
  source: alpay('Example 6.1'),
  statement:
    'The recipe of section 6 gives the printed system matrix for two bands, and the printed staircase C for four.',
  examples: [
    { bands: 2, part: 'M', rows: ELEMENTARY_SYSTEM },
    {
      bands: 4,
      part: 'C',
      rows: [
        [0, 0, 0, 0, 0, 0],
        [1, 0, 0, 0, 0, 0],
        [0, 1, 0, 0, 0, 0],
        [0, 0, 0, 1, 0, 0],
      ],
    },
  ],
  subject: { realizeElementary },
  async measure({ bands, part, rows }, { realizeElementary }) {
    const realization = await realizeElementary(bands);
    const actual = part === 'M' ? systemMatrix(realization) : realization.outputMatrix;
    return gap(`${part} less the printed matrix`, actual, fromRows(rows), 2);
  },
});

export const example72 = theorem({
  id: 'alpay.example-7-2',
  source: alpay('Example 7.2'),
  statement:
    'Observation 7.1 gives the system matrix (7.3) and the printed state matrix for N = 4, and (7.4) realizes (4.5).',
  generator: onePole(),
  subject: { realizeFactor },
  async measure(pole, { realizeFactor }) {
    const two = await realizeFactor({ direction: columnVector([0, 1]), pole });
    const four = await realizeFactor({ direction: columnVector([1, 0, 0, 0]), pole });
    const factors = [{ vector: [1, 0], pole }];
    const printed = realized(splitSystem(doubleFactorSystem(pole), 4));
    return [
      gap('M less (7.3)', systemMatrix(two), fromRows(factorSystem(pole)), 4),
      gap('A less that of item 3', four.stateMatrix, fromRows(fourthRoots(pole)), 4),
      ...(await agree(
        '(7.4) less (4.5)',
        printed,
        productOf(productAt, 2, factors, 4),
        pointsFor({ bands: 4, factors }),
      )),
    ];
  },
});

type Realize = (parameters: AlpayParameters) => Awaitable<Realization>;

/** A printed system matrix realizes the same function as the subject, and with no state to spare. */
async function sameAsPrinted(name: string, rows: Rows, parameters: AlpayParameters, realize: Realize) {
  const printed = splitSystem(rows, rows.length - 2);
  const given = realized(await realize(parameters));
  // The two round the gain 1 - |pole|^2 apart, as if the parameters differed by a rounding.
  const subject = {
    ...given,
    roundings: (z: Complex) => given.roundings(z) + filterRoundings(parameters, z),
  };
  return [
    ...(await agree(`the function less that of ${name}`, subject, realized(printed), pointsFor(parameters))),
    exactly(`the McMillan degree of ${name}`, mcmillanDegree(printed), rows.length - 2),
  ];
}

export const correctedSystem = {
  generator: twoPoles(),
  subject: { realizeAlpay },
  measure: (poles: Poles, subject: { realizeAlpay: Realize }) =>
    sameAsPrinted('(8.2)', secondSystem(poles), secondFilter(poles), subject.realizeAlpay),
};

export const example81 = theorem({
  id: 'alpay.example-8-1',
  source: alpay('Example 8.1'),
  statement:
    '(8.1) realizes W_a with 3 states, and (8.2), with two entries corrected, W_b with 7. Both are minimal.',
  generator: twoPoles(),
  subject: { realizeAlpay },
  measure: async (poles, subject) => [
    ...(await sameAsPrinted('(8.1)', firstSystem(poles.a), firstFilter(poles.a), subject.realizeAlpay)),
    ...(await correctedSystem.measure(poles, subject)),
  ],
});
