import { conditioningAt } from '../../properties/alpay/conditioning.js';
import { degreeOf } from '../../properties/alpay/inputs.js';
import { constructAlpay, quotientConditioning } from '../../src/alpay/construct.js';
import type { AlpayParameters, Scalar } from '../../src/documents.js';
import { complex } from '../../src/linalg/complex.js';
import { draft, refusal, shortDecimals } from './cases.js';

const I = complex(0, 1);
const POINTS = [1, complex(0.6, 0.8), complex(-0.28, -0.96)];

const filter = (bands: number, ...factors: [vector: Scalar[], pole: Scalar][]): AlpayParameters => ({
  bands,
  factors: factors.map(([vector, pole]) => ({ vector, pole })),
});

/** Their banks hold short decimals, since each vector's squared length divides a power of ten. */
const SHORT = {
  elementary: filter(3),
  'real-fir': filter(2, [[3, 4], 0], [[1, 2], 0]),
  'complex-fir': filter(3, [[1, I, 0], 0], [[0, 2, complex(0, -1)], 0]),
  'real-pole': filter(2, [[1, 1], 0.5]),
  'complex-poles': filter(2, [[1, I], complex(0.3, 0.4)], [[2, 1], -0.5]),
  'repeated-factor': filter(2, [[1, 2], 0.5], [[1, 2], 0.5]),
  'with-unitary': {
    ...filter(2, [[1, 3], 0]),
    unitary: [
      [0.6, complex(0, 0.8)],
      [0.8, complex(0, -0.6)],
    ],
  },
};

const FILTERS = {
  ...SHORT,
  'four-bands': filter(4, [[1, 2, -1, I], complex(0, -0.7)], [[0, 1, 1, 1], 0]),
  'pole-near-circle': filter(2, [[1, -2], 0.999]),
};

/** Each factor, and the elementary filter, adds an inner product of N terms on each side. */
const roundings = (parameters: AlpayParameters): number =>
  2 * parameters.bands * Math.max(...POINTS.map((z) => conditioningAt(parameters, z)));

const EVALUATE = { op: 'evaluateAlpay', points: POINTS };
const isFir = ({ factors }: AlpayParameters) => factors.every(({ pole }) => pole === 0);

export const alpayCases = [
  ...Object.entries(FILTERS).flatMap(([name, parameters]) => {
    const count = parameters.bands * (parameters.factors.length + 1) + 1;
    const realize = { op: 'realizeAlpay', parameters };
    return [
      draft(name, { ...EVALUATE, parameters }, roundings(parameters)),
      ...(isFir(parameters) ? [draft(name, { op: 'constructAlpay', parameters }, 2 * count)] : []),
      ...(parameters.bands < 4
        ? [draft(name, realize, count * degreeOf(parameters), { op: 'impulseResponse', count })]
        : []),
    ];
  }),
  ...Object.entries(SHORT).map(([name, parameters]) =>
    draft(
      name,
      { op: 'factorAlpay', bank: shortDecimals(constructAlpay(parameters)) },
      roundings(parameters) * (1 + quotientConditioning(parameters.factors)),
      EVALUATE,
    ),
  ),
  ...['evaluateAlpay', 'constructAlpay', 'realizeAlpay'].flatMap((op) => {
    const fields = op === EVALUATE.op ? EVALUATE : { op };
    return [
      refusal(
        'pole-on-circle',
        { ...fields, parameters: filter(2, [[1, 2], I]) },
        'a pole lies on the unit circle',
      ),
      refusal('zero-vector', { ...fields, parameters: filter(2, [[0, 0], 0]) }, 'a vector is zero'),
      refusal(
        'short-vector',
        { ...fields, parameters: filter(3, [[1, 2], 0]) },
        'a vector has 2 entries for 3 bands',
      ),
    ];
  }),
  refusal(
    'not-unitary',
    {
      op: 'factorAlpay',
      bank: {
        dilation: 2,
        analysis: [
          [1, 0],
          [1, 1],
        ],
      },
    },
    'the bank is not unitary',
  ),
];
