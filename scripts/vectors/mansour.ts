import { solutionRounding } from '../../properties/mansour/solution.js';
import { twoBandBank } from '../../src/banks/two-band.js';
import type { MansourParameters } from '../../src/documents.js';
import { factorMansour } from '../../src/mansour/factor.js';
import { draft, refusal } from './cases.js';
import { daubechies } from './steffen.js';

const FILTERS: Record<string, MansourParameters> = {
  'four-taps': { vector: [1], sigma: 0.5 },
  'six-taps': { vector: [1, 2], sigma: 3 },
  'scaled-vector': { vector: [-1000, -2000], sigma: 3 },
  'odd-length-vector': { vector: [1, -2, 4], sigma: -1.5 },
  'zero-sigma': { vector: [1, 3], sigma: 0 },
  'tight-frame': { vector: [0, 1], sigma: 0 },
  'large-sigma': { vector: [2, 1, -1, 3], sigma: 100 },
  'eighteen-taps': { vector: [1, -1, 2, 0, 1, -2, 3, 5], sigma: 0.25 },
};

function roundings(parameters: MansourParameters): number {
  const { size, conditioning } = solutionRounding(parameters);
  return size * conditioning;
}

const construct = (parameters: MansourParameters) => ({ op: 'constructMansour', parameters });

export const mansourCases = [
  ...Object.entries(FILTERS).map(([name, parameters]) =>
    draft(name, construct(parameters), roundings(parameters)),
  ),
  // The filter is rounded once in finding its parameters, and once in solving for it again.
  ...[2, 3, 4].map(daubechies).map((bank, k) =>
    draft(`db${k + 2}`, { op: 'factorMansour', bank }, 2 * roundings(factorMansour(bank).parameters), {
      op: 'constructMansour',
    }),
  ),
  refusal('zero-vector', construct({ vector: [0, 0], sigma: 1 }), 'the vector is zero'),
  refusal(
    'singular',
    construct({ vector: [1, 0, 0], sigma: 2 }),
    'the equations have more than one solution',
  ),
  refusal(
    'not-unitary',
    { op: 'factorMansour', bank: twoBandBank([0.5, 0.5, 0.5, 0.5]) },
    'the filter is not unitary',
  ),
];
