import { checkedIn, type Coverage } from '../coverage.js';

const row = checkedIn('mansour');

export const mansourCoverage: Coverage[] = [
  {
    place: '(1) to (4)',
    topic: 'The flip, the two-scale equation and the wavelet',
    unchecked: 'Definitions.',
  },
  row('(5) to (7)', 'The conditions on the low-pass filter', 'orthonormality', 'phase-sums', 'erratum-thm-1'),
  row('(8) to (13)', 'A stage is an orthogonal block matrix', 'block-orthogonality'),
  row(
    '(14) to (16)',
    'The singular structure of L, U and E',
    'singular-values',
    'erratum-15-16',
    'erratum-delta',
  ),
  row('(17) to (20)', 'The matrix Gamma', 'erratum-20'),
  row('(21), (22)', 'B_i spans the null space of C_i', 'null-space'),
  row(
    'Theorem 1',
    'A solution of (23) is a unitary scaling filter',
    'orthonormality',
    'near-misses',
    'erratum-thm-1',
  ),
  row(
    'Theorem 1, converse',
    'A unitary scaling filter solves (23)',
    'completeness',
    'recovery',
    'erratum-thm-1-converse',
  ),
  row(
    '(24) to (29)',
    'v and sigma from a singular vector of L',
    'singular-vectors',
    'scale-invariance',
    'erratum-28',
  ),
  row('(30) to (35)', 'The shifts are orthogonal', 'orthonormality', 'erratum-33-34'),
  row('(36)', 'The sums of the even and odd taps', 'phase-sums'),
  row('(37) to (39)', 'The odd and even rows of Gamma', 'erratum-39'),
  row('(40) to (44)', 'The solution by projection', 'projection'),
  row('Table 1', 'The closed form for six taps', 'erratum-table-1'),
  row('Section 4, differentiability', 'The filter is smooth in (v, sigma)', 'differentiability'),
  row(
    'Section 4, design',
    'Daubechies filters and templates by optimisation',
    'daubechies-design',
    'template-design',
  ),
  {
    place: 'Section 4, boundary filters',
    topic: 'Finite-length transforms',
    unchecked: 'Cited from another paper, with no statement here.',
  },
  row('Section 4, filter banks', 'Gamma without its last two rows', 'orthogonal-banks'),
];
