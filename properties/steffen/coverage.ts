import { checkedIn, type Coverage } from '../coverage.js';
import { functionCoverage } from './functions/coverage.js';
import { regularCoverage } from './regular/coverage.js';

type Line = [place: string, topic: string, ...names: string[]];

const rows = (...lines: Line[]): Coverage[] => lines.map((line) => checkedIn('steffen')(...line));

const banks = rows(
  ['(1) to (4)', 'The polyphase representation', 'polyphase-form'],
  ['Fact 1', 'Perfect reconstruction: (5) and (6)', 'filter-bank', 'transmultiplexer', 'duality'],
  ['(7) to (10)', 'Unitary banks in time, frequency and polyphase form', 'unitary-bank'],
  [
    'Fact 2',
    'Factoring into projections: (11)',
    'projection-product',
    'projection-factors',
    'erratum-fact-2',
  ],
  ['(12)', 'The Householder factorization', 'householder-product', 'householder-factors', 'erratum-eq-12'],
  ['Fact 3', 'Factoring one filter: (13)', 'scaling-filter-factors', 'scaling-filter-uniqueness'],
  ['Definition 1', 'Unitary scaling filters: (14) and (15)', 'quadratic-constraint', 'linear-constraint'],
  ['(16)', 'All unitary scaling filters', 'householder-product', 'scaling-filter-factors', 'sum-rules'],
  ['Definition 2', 'Unitary wavelet filters', 'dct-completion', 'state-space-completion'],
);

const regularity = rows(
  ['(26)', 'Moments and partial moments', 'characterizations', 'function-moments'],
  [
    'Theorem 1',
    'Seven characterizations of K-regularity',
    'characterizations',
    'characterizations-longer',
    'sum-rules',
    'erratum-thm-1',
    'erratum-thm-1-proof',
  ],
);

const completion = rows(
  [
    'Section 5',
    'Wavelet filters by flipping, DCT and DFT',
    'two-band-completion',
    'dct-completion',
    'dft-completion',
    'erratum-section-5',
  ],
  ['(38)', 'A unitary bank has an orthogonal system matrix', 'bank-to-system'],
  [
    'Theorem 2',
    'Banks are orthogonal matrices with a nilpotent corner: (39) to (41)',
    'system-to-bank',
    'bank-to-system',
    'support',
  ],
  ['(42), (43)', 'The balancing transformation', 'balancing'],
  ['(44) to (46)', 'The Gramian and the Lyapunov equation', 'lyapunov'],
  ['Theorem 3', 'The inverse root of the Gramian balances: (47) to (50)', 'balancing'],
  [
    '(51)',
    'Completion by the SVD, with a free Theta',
    'svd-completion',
    'state-space-completion',
    'erratum-section-5-1-1',
  ],
  [
    '(52)',
    'Orthonormal shifts of the scaling function make the wavelets orthonormal',
    'orthonormal-functions',
  ],
);

const [smoothness, bases] = ['(27)', '(53), (54)'].map((start) =>
  functionCoverage.findIndex(({ place }) => place === start),
);

/** The whole paper, in its own order. */
export const steffenCoverage: Coverage[] = [
  ...banks,
  ...functionCoverage.slice(0, smoothness),
  ...regularCoverage.slice(0, 1),
  ...regularity,
  ...functionCoverage.slice(smoothness, bases),
  ...regularCoverage.slice(1),
  ...completion,
  ...functionCoverage.slice(bases),
];
