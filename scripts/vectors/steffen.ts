import { twoBandBank } from '../../src/banks/two-band.js';
import type { Bank, RegularParameters, SteffenParameters } from '../../src/documents.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { draft, refusal, shortDecimals } from './cases.js';

export const HADAMARD = [
  [1, 1, 1, 1],
  [1, -1, 1, -1],
  [1, 1, -1, -1],
  [1, -1, -1, 1],
].map((row) => row.map((entry) => entry / 2));

export const daubechies = (order: number): Bank => twoBandBank(regularFilter({ bands: 2, order }));

const PRODUCTS = {
  'no-factor': { bands: 3, vectors: [] },
  'two-bands': {
    bands: 2,
    vectors: [
      [3, 4],
      [1, -2],
      [5, 1],
    ],
  },
  'three-bands': {
    bands: 3,
    vectors: [
      [1, 2, 2],
      [0, 3, -4],
    ],
  },
  'orthogonal-vectors': {
    bands: 2,
    vectors: [
      [1, 2],
      [2, -1],
    ],
  },
  'tiny-end-taps': {
    bands: 2,
    vectors: [
      [1, 0],
      [1e-6, 1],
    ],
  },
  'huge-vector': { bands: 2, vectors: [[3e30, -4e30]] },
  'with-unitary': {
    bands: 4,
    vectors: [
      [1, 2, 2, 4],
      [1, 1, 1, -1],
    ],
    unitary: HADAMARD,
  },
  'five-bands': { bands: 5, vectors: [[1, 0, -2, 3, 1]] },
} satisfies Record<string, SteffenParameters>;

const REGULAR: Record<string, RegularParameters> = {
  ...Object.fromEntries(
    [
      [2, 1],
      [2, 2],
      [2, 4],
      [2, 10],
      [2, 20],
      [2, 38],
      [3, 2],
      [3, 6],
      [4, 4],
      [8, 3],
    ].map(([bands, order]) => [`bands-${bands}-order-${order}`, { bands, order }]),
  ),
  'maximum-phase': { bands: 3, order: 3, phase: 'maximum' },
  'mixed-phase': { bands: 2, order: 6, phase: [true, false, true] },
  'mixed-phase-three-bands': { bands: 3, order: 4, phase: [false, true] },
};

const BANKS = {
  db2: daubechies(2),
  db4: daubechies(4),
  db10: daubechies(10),
  'four-bands': shortDecimals(constructSteffen(PRODUCTS['with-unitary'])),
};

const construct = (parameters: SteffenParameters) => ({ op: 'constructSteffen', parameters });

export const steffenCases = [
  // Each factor adds an inner product of M terms to each tap.
  ...Object.entries(PRODUCTS).map(([name, given]) =>
    draft(name, construct(given), 2 * given.bands * (given.vectors.length + 1)),
  ),
  ...Object.entries(REGULAR).map(([name, parameters]) =>
    draft(name, { op: 'regularFilter', parameters }, parameters.bands * parameters.order),
  ),
  ...Object.entries(BANKS).map(([name, bank]) =>
    draft(name, { op: 'factorSteffen', bank }, 2 * (bank.analysis[0].length + bank.dilation), {
      op: 'constructSteffen',
    }),
  ),
  refusal('zero-vector', construct({ bands: 2, vectors: [[0, 0]] }), 'a vector is zero'),
  refusal('long-vector', construct({ bands: 2, vectors: [[1, 2, 3]] }), 'a vector has 3 entries for 2 bands'),
  refusal(
    'not-unitary',
    construct({
      bands: 2,
      vectors: [],
      unitary: [
        [1, 1],
        [1, -1],
      ],
    }),
    '`unitary` is not unitary',
  ),
  refusal(
    'long-phase',
    { op: 'regularFilter', parameters: { bands: 2, order: 2, phase: [true, false] } },
    '`phase` has 2 entries for 1 zero',
  ),
  refusal(
    'not-unitary',
    { op: 'factorSteffen', bank: twoBandBank([0.5, 0.5, 0.5, 0.5]) },
    'the bank is not unitary',
  ),
];
