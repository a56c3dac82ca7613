import { checkedIn, type Coverage } from '../coverage.js';

const checked = checkedIn('charina');

/** In the numbering of the paper's second version. */
export const charinaCoverage: Coverage[] = [
  {
    place: '(1)',
    topic: 'The refinement equation',
    unchecked:
      'A definition. At the scale of (2) and (5), which is the one used here, its right side needs a factor 2.',
  },
  checked('(2), (3)', 'The first sum rule and vanishing moment, at any rank', 'sum-rules'),
  checked('After (3)', 'Higher orders', 'full-rank-order', 'rank-one-order', 'erratum-zero-factor'),
  checked('(4)', 'The alternating flip', 'alternating-flip'),
  checked('(5), (6), (7)', 'The map F; the QMF and UEP conditions agree', 'qmf-uep'),
  checked('(8), (9)', 'F is contractive, and a transfer function', 'contractive', 'transfer'),
  checked('(10)', 'The state equations', 'state-equations'),
  checked('Proposition 2.1', 'The QMF condition in the disk, (11) and (12)', 'correlations'),
  checked('Theorem 2.2', 'The kernel identity, (13) and (14)', 'kernel'),
  checked('Example 2.3', 'The kernel identity for N = 1, (15)', 'kernel'),
  checked('Definition 2.4', 'The ABCD matrix', 'abcd-unitary', 'state-equations'),
  checked('Example 2.5', 'U is unitary for N = 1 and 2, (16)', 'circulant'),
  checked('Proposition 2.6', 'U is unitary', 'circulant'),
  checked('Theorem 2.7', 'A unitary ABCD matrix realizes F, (17) and (18)', 'abcd-unitary', 'transfer'),
  checked('(19) to (22)', 'The state equations, rearranged in the proof', 'state-equations'),
  checked('(23)', 'The conservation law', 'conservation', 'erratum-23'),
  checked('Proposition 2.8', 'B D^N = 0', 'bdn-zero', 'not-nilpotent'),
  checked(
    'Lemma 3.1',
    'Degree 1: B is a projection',
    'unitary-gives-projection',
    'projection-gives-unitary',
    'erratum-lemma-3-1',
  ),
  checked('Section 4.1.1', 'The matrix U at full rank', 'erratum-full-rank-unitary'),
  checked('(24)', 'The scalar projections, and Haar', 'scalar-projections', 'haar'),
  checked('(25)', 'D4', 'd4', 'erratum-25'),
  checked('(26)', 'Full rank on [0, 2] is diagonal in disguise', 'three-taps'),
  checked(
    'After (26)',
    'Two full-rank families on [0, 3]',
    'first-full-rank-family',
    'second-full-rank-family',
    'erratum-second-family',
  ),
  checked('(27), (28)', 'The first sum rule at rank one, as conditions on U', 'sum-rules'),
  checked(
    'Section 4.1.2',
    'Symmetric multiwavelets, and Chui-Lian',
    'symmetric-family',
    'symmetric-variants',
    'symmetric-completeness',
    'chui-lian',
  ),
  checked(
    'End of section 4.1.2',
    'Multiwavelets that keep constants, and Lebrun-Vetterli',
    'balanced-family',
    'lebrun-vetterli',
    'erratum-lebrun-vetterli',
  ),
  checked('Section 4.2', 'D6 from the matrix U', 'six-tap-rules', 'erratum-d6'),
  checked('Section 5', 'Blaschke-Potapov factors', 'product', 'factorization', 'erratum-rank-one-factors'),
  checked('End of section 5', 'D6 from two factors', 'd6'),
];
