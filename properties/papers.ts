import { alpayCoverage } from './alpay/coverage.js';
import { charinaCoverage } from './charina/coverage.js';
import type { Coverage } from './coverage.js';
import { mansourCoverage } from './mansour/coverage.js';
import { steffenCoverage } from './steffen/coverage.js';

export interface Paper {
  /** The first part of its properties' ids. */
  key: string;
  authors: string;
  title: string;
  /** The paper's letters in the words of the code. */
  notation: string;
  coverage: readonly Coverage[];
}

export const papers: readonly Paper[] = [
  {
    key: 'alpay',
    authors: 'Alpay, Jorgensen and Lewkowicz',
    title: 'Parametrizations of all wavelet filters: input-output and state-space',
    notation:
      'N is `bands` and m the `index`. A, B, C, D are `stateMatrix`, `inputMatrix`, `outputMatrix`, `feedthrough`.',
    coverage: alpayCoverage,
  },
  {
    key: 'steffen',
    authors: 'Steffen, Heller, Gopinath and Burrus',
    title: 'Theory of regular M-band wavelet bases',
    notation: 'M is `bands`, K the `order`, L the `degree` and N the number of taps.',
    coverage: steffenCoverage,
  },
  {
    key: 'charina',
    authors: 'Charina, Conti, Cotronei and Putinar',
    title: 'System theory and orthogonal multi-wavelets',
    notation:
      'M is the `multiplicity` and N the `degree`. Powers are positive, and A, B, C, D are `feedthrough`, `outputMatrix`, `inputMatrix`, `stateMatrix`. The numbering is that of the version in which Proposition 2.8 is B D^N = 0.',
    coverage: charinaCoverage,
  },
  {
    key: 'mansour',
    authors: 'Mansour',
    title: 'Matrix parametrization of compactly supported orthonormal wavelets',
    notation: 'v is the `vector` and its length K the `degree`; the filter has 2K + 2 taps.',
    coverage: mansourCoverage,
  },
];
