import type { Coverage } from '../../coverage.js';

/** Definition 3 and section 4 of Steffen et al. */
export const regularCoverage: Coverage[] = [
  {
    place: 'Definition 3, (25)',
    topic: 'A K-regular filter has the factor P^K',
    properties: ['steffen.regular-factor', 'steffen.erratum-eq-25'],
  },
  {
    place: '(29)',
    topic: 'The shortest filter has M K taps, and unitarity fixes its autocorrelation',
    properties: ['steffen.regular-minimal-length', 'steffen.regular-uniqueness'],
  },
  {
    place: '(30)',
    topic: 'Unitarity as linear equations in the p(i)',
    properties: ['steffen.erratum-eq-30'],
  },
  {
    place: '(31)',
    topic: 'The p(i) from unitarity',
    properties: ['steffen.regular-formulas', 'steffen.erratum-eq-30'],
  },
  {
    place: 'Example 1',
    topic: 'Q(z) Q(1/z) for K = 2 and 3',
    properties: ['steffen.regular-example-1', 'steffen.erratum-example-1'],
  },
  {
    place: '(32)',
    topic: 'The p(i) from residues, and the first three',
    properties: ['steffen.regular-formulas', 'steffen.regular-first-terms'],
  },
  { place: '(33)', topic: 'The squared response of the Haar filter', properties: ['steffen.erratum-eq-33'] },
  {
    place: '(34)',
    topic: 'The autocorrelation is E^K times that of Q',
    properties: ['steffen.regular-autocorrelation'],
  },
  { place: '(35)', topic: 'Maximal flatness at frequency 0', properties: ['steffen.regular-flatness'] },
  {
    place: '(36), (37)',
    topic: 'The Taylor polynomial of E^-K',
    properties: ['steffen.regular-formulas', 'steffen.regular-uniqueness'],
  },
  {
    place: 'Example 2',
    topic: 'Three bands and any order',
    properties: ['steffen.regular-example-2', 'steffen.erratum-example-2'],
  },
  {
    place: 'Section 4.3',
    topic: 'The sequence is positive definite',
    properties: ['steffen.regular-positivity', 'steffen.erratum-section-4-3'],
  },
  {
    place: 'Section 4.3',
    topic: 'Every spectral factor is unitary and K-regular',
    properties: ['steffen.regular-spectral-factors', 'steffen.regular-phase', 'steffen.sum-rules'],
  },
  { place: 'Section 4.3', topic: 'The closed form for K = 2', properties: ['steffen.regular-closed-form'] },
  {
    place: 'Section 4.3',
    topic: 'The first zero of the response is at 2 pi / M',
    properties: ['steffen.regular-first-zero'],
  },
  {
    place: 'Table 1',
    topic: 'Minimum-phase filters for three and four bands',
    properties: ['steffen.regular-table-1', 'steffen.erratum-table-1'],
  },
  {
    place: 'Figures 4 to 6',
    topic: 'Plots of scaling functions and their spectra',
    unchecked: 'They are pictures, with no values to compare.',
  },
];
