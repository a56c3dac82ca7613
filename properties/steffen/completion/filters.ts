import * as fc from 'fast-check';
import { steffenParameters } from '../../../generators/householder.js';
import { regularParameters } from '../../../generators/regular.js';
import { unitaryFrom, unitarySeed } from '../../../generators/unitary.js';
import { maxDifference } from '../../../src/arrays.js';
import { polyphase } from '../../../src/banks/polyphase.js';
import { twoBandBank } from '../../../src/banks/two-band.js';
import type { Bank, ComplexBank, RegularParameters, SteffenParameters } from '../../../src/documents.js';
import { add, distance, multiply } from '../../../src/linalg/arithmetic.js';
import { blockDiagonal, identity, type Matrix, realRows } from '../../../src/linalg/matrix.js';
import { dctMatrix, dftMatrix } from '../../../src/linalg/orthogonal.js';
import { firHankelEnergy } from '../../../src/measures/degree.js';
import { paraunitarity } from '../../../src/measures/unitarity.js';
import { completeBank } from '../../../src/steffen/complete.js';
import { constructSteffen } from '../../../src/steffen/householder.js';
import { regularFilter } from '../../../src/steffen/regular.js';
import { exactly, type Residual } from '../../../src/verdict/residual.js';
import { theorem } from '../../property.js';
import { steffen } from '../../sources.js';

const scalingFilters = () => fc.oneof(steffenParameters(), regularParameters({ order: { max: 8 } }));

const tapsOf = (input: SteffenParameters | RegularParameters): number[] =>
  'order' in input ? regularFilter(input) : constructSteffen(input).analysis[0];

/**
 * The bank is a unitary completion of least degree with this V_0. Its taps have passed through the factors twice,
 * in factoring and in multiplying out, and through a constant matrix of up to M reflections.
 */
function completes(bank: Bank | ComplexBank, lowPass: number[], atOne: Matrix): Residual[] {
  const bands = atOne.rows;
  const matrix = polyphase(bank);
  const size = 2 * lowPass.length + bands ** 2;
  const [first] = bank.analysis;
  return [
    exactly('the number of filters', bank.analysis.length, bands),
    exactly(
      'whether all filters are as long as the scaling filter',
      bank.analysis.every(({ length }) => length === lowPass.length),
      true,
    ),
    exactly(
      'whether filter 0 is the scaling filter',
      lowPass.every((tap, n) => tap === first[n]),
      true,
    ),
    { ...paraunitarity(matrix), size },
    { name: 'the polyphase matrix at z = 1', value: distance(matrix.reduce(add), atOne), size },
    exactly(
      'whether the McMillan degree is at most K - 1',
      Math.round(firHankelEnergy(matrix)) < lowPass.length / bands,
      true,
    ),
  ];
}

const completionBy = (method: 'dct' | 'dft', statement: string, matrixOf: (side: number) => Matrix) =>
  theorem({
    id: `steffen.${method}-completion`,
    source: steffen('section 5'),
    statement,
    generator: scalingFilters(),
    cost: 2,
    subject: { completeBank },
    async measure(input, { completeBank }) {
      const taps = tapsOf(input);
      return completes(await completeBank(taps, input.bands, method), taps, matrixOf(input.bands));
    },
  });

export const dctCompletion = completionBy(
  'dct',
  'With the DCT-II matrix as V_0, every unitary scaling filter gets real wavelet filters of its own length.',
  dctMatrix,
);

export const dftCompletion = completionBy(
  'dft',
  'With the DFT matrix as V_0, every unitary scaling filter gets complex wavelet filters of its own length.',
  dftMatrix,
);

export const stateSpaceCompletion = theorem({
  id: 'steffen.state-space-completion',
  source: steffen('section 5.1'),
  statement:
    'Balancing a realization of a unitary scaling filter and completing it gives wavelet filters of its own length, for every orthogonal Theta.',
  generator: fc.record({ filter: scalingFilters(), seed: unitarySeed(5) }),
  cost: 2,
  subject: { completeBank },
  async measure({ filter, seed }, { completeBank }) {
    const { bands } = filter;
    const taps = tapsOf(filter);
    const theta = unitaryFrom(seed, bands - 1, false);
    const bank = await completeBank(taps, bands, 'state-space', realRows(theta));
    return completes(bank, taps, multiply(blockDiagonal(identity(1), theta), dctMatrix(bands)));
  },
});

export const twoBandCompletion = theorem({
  id: 'steffen.two-band-completion',
  source: steffen('section 5'),
  statement: 'With two bands the wavelet filter is h_1(n) = (-1)^n h_0(N - 1 - n), up to its sign.',
  generator: steffenParameters({ bands: 2, degree: { max: 12 } }),
  subject: { twoBandBank },
  async measure(parameters, { twoBandBank }) {
    const [lowPass, wavelet] = constructSteffen(parameters).analysis;
    const [, flipped] = (await twoBandBank(lowPass)).analysis;
    const value = Math.min(
      ...[1, -1].map((sign) =>
        maxDifference(
          flipped,
          wavelet.map((tap) => sign * tap),
        ),
      ),
    );
    return { name: 'the wavelet filter', value, size: lowPass.length };
  },
});
