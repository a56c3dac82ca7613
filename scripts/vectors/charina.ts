import { charinaBank, constructCharina } from '../../src/charina/construct.js';
import { charinaExample } from '../../src/charina/examples.js';
import { blockedBank } from '../../src/charina/multiwavelets.js';
import type { CharinaParameters } from '../../src/documents.js';
import { complex } from '../../src/linalg/complex.js';
import { toRows } from '../../src/linalg/matrix.js';
import { draft, refusal, shortDecimals } from './cases.js';
import { daubechies, HADAMARD } from './steffen.js';

const I = complex(0, 1);
const SQUARE = { bands: 2, multiplicity: 2 };

/** Their coefficients are short decimals. */
const SHORT: Record<string, CharinaParameters> = {
  'rank-one': { ...SQUARE, projections: [[[1, 2, 2, 4]]], unitary: HADAMARD },
  'mixed-ranks': {
    ...SQUARE,
    projections: [
      [
        [1, 1, 0, 0],
        [0, 0, 1, 2],
      ],
      [[1, 0, 3, 0]],
    ],
    unitary: HADAMARD,
  },
  complex: {
    bands: 2,
    multiplicity: 1,
    projections: [[[1, I]], [[2, 1]]],
    unitary: [
      [0.6, 0.8],
      [0.8, -0.6],
    ],
  },
  delay: {
    bands: 2,
    multiplicity: 1,
    projections: [
      [
        [1, 0],
        [1, 1],
      ],
    ],
    unitary: [
      [0, 1],
      [1, 0],
    ],
  },
};

const PRODUCTS: Record<string, CharinaParameters> = {
  ...SHORT,
  'no-factor': { bands: 3, multiplicity: 2, projections: [] },
  'three-bands': {
    bands: 3,
    multiplicity: 1,
    projections: [
      [
        [1, 2, 0],
        [0, 1, I],
      ],
    ],
  },
  'oblique-span': {
    ...SQUARE,
    projections: [
      [
        [1, 1, 0, 1],
        [0, 1, 2, -1],
      ],
    ],
  },
  // These take only square roots, which are correctly rounded everywhere.
  d4: charinaExample('d4'),
  d6: charinaExample('d6'),
  'chui-lian': charinaExample('chui-lian'),
};

/** Each factor adds an inner product of one term for each row, in the projection and again in the product. */
const roundings = ({ bands, multiplicity, projections }: CharinaParameters): number =>
  2 * bands * multiplicity * (projections.flat().length + 1);

const construct = (parameters: CharinaParameters) => ({ op: 'constructCharina', parameters });
const REBUILT = { op: 'constructCharina' };

export const charinaCases = [
  ...Object.entries(PRODUCTS).map(([name, parameters]) =>
    draft(name, construct(parameters), roundings(parameters)),
  ),
  ...Object.entries(SHORT).flatMap(([name, parameters]) => {
    const map = constructCharina(parameters);
    const count = map.length + 2;
    const bank = shortDecimals(charinaBank(map, parameters.multiplicity));
    const realize = { op: 'realizeCharina', coefficients: shortDecimals(map.map(toRows)) };
    return [
      draft(name, realize, count * roundings(parameters), { op: 'impulseResponse', count }),
      draft(name, { op: 'factorCharina', bank }, 2 * roundings(parameters), REBUILT),
    ];
  }),
  draft('db3-in-pairs', { op: 'factorCharina', bank: blockedBank(daubechies(3), 2) }, 48, REBUILT),
  refusal(
    'dependent-vectors',
    construct({
      ...SQUARE,
      projections: [
        [
          [1, 2, 0, 0],
          [2, 4, 0, 0],
        ],
      ],
    }),
    'the vectors of a projection are dependent',
  ),
  refusal(
    'short-vector',
    construct({ ...SQUARE, projections: [[[1, 2]]] }),
    'a vector has 2 entries for a side of 4',
  ),
  refusal(
    'not-unitary',
    construct({
      ...SHORT.delay,
      unitary: [
        [2, 0],
        [0, 2],
      ],
    }),
    '`unitary` is not unitary',
  ),
  refusal(
    'not-unitary',
    {
      op: 'factorCharina',
      bank: blockedBank(
        {
          dilation: 2,
          analysis: [
            [1, 0],
            [1, 1],
          ],
        },
        2,
      ),
    },
    'the bank is not unitary',
  ),
];
