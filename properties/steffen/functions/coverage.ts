import { checkedIn, type Coverage } from '../../coverage.js';

const row = checkedIn('steffen');

export const functionCoverage: Coverage[] = [
  row('(17)', 'The two-scale equation', 'scaling-function'),
  row('(18)', 'The infinite product, and the support', 'infinite-product', 'support', 'function-moments'),
  row('(19)', 'The wavelets', 'wavelet-functions', 'function-moments'),
  { place: '(20)', topic: 'Shifts and dilates', unchecked: 'A definition.' },
  row(
    'Fact 4',
    'The wavelets are a tight frame: (21a) and (21b)',
    'tight-frame',
    'multiresolution',
    'erratum-21a',
  ),
  row(
    '(22)',
    'Orthonormal functions have unitary filters, but not conversely',
    'orthonormal-functions',
    'basis-spectrum',
  ),
  row('(23), (24)', 'The multiresolution analysis', 'nested-spaces', 'direct-sum', 'multiresolution'),
  row('(27)', 'The decay of the transform', 'spectral-decay'),
  row('Fact 5', 'Smoothness from the bound (28)', 'smoothness'),
  row(
    '(53), (54)',
    'Orthonormal shifts, in time and frequency',
    'orthonormal-functions',
    'spectrum-sum',
    'basis-spectrum',
  ),
  { place: 'Definition 4', topic: 'Sets congruent to one period', unchecked: 'A definition.' },
  row(
    'Theorem 4',
    'Six conditions for a basis: (55) to (58)',
    'basis-spectrum',
    'congruent-set',
    'lawton-cohen',
    'erratum-55',
    'erratum-58',
    'erratum-thm-4',
  ),
  {
    place: '(59), (60)',
    topic: 'Steps in the proof of Theorem 4',
    unchecked: 'They hold unknown constants, or argue from a false premise.',
  },
  row('(61)', "Lawton's matrix", 'lawton-cohen', 'erratum-58'),
  row('Corollary 1', "Mallat's condition; minimal K-regular filters are bases", 'mallat', 'regular-bases'),
];
