import { expect, test } from 'vitest';
import { polyphase } from '../../src/banks/polyphase.js';
import { twoBandBank } from '../../src/banks/two-band.js';
import { factorFir, multiplyFactors } from '../../src/factoring/fir.js';
import { scale, transpose } from '../../src/linalg/arithmetic.js';
import { submatrix } from '../../src/linalg/matrix.js';
import { balance } from '../../src/realizations/balance.js';
import { realizePolyphase } from '../../src/realizations/of-bank.js';
import { impulseResponse } from '../../src/realizations/realization.js';
import { observabilityGramian } from '../../src/realizations/stein.js';
import { completeBank } from '../../src/steffen/complete.js';
import { factorSteffen } from '../../src/steffen/factor.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { balanceRow, completeBySvd } from '../../src/steffen/state-space.js';
import { holds } from '../../src/verdict/judge.js';
import { expectCaught, TEST_SEED } from '../../testing/properties.js';
import { runProperty } from '../engine/run.js';
import { findProperty, registry } from '../registry.js';
import { steffenCoverage } from './coverage.js';
import { steffenProperties } from './index.js';
import { CHARACTERIZATIONS } from './regularity/characterizations.js';

const withFilters = (change) => ({
  constructSteffen(parameters) {
    const bank = constructSteffen(parameters);
    return { ...bank, analysis: change(bank.analysis) };
  },
});
const lastTapLost = withFilters((filters) => filters.map((taps) => taps.with(-1, 0)));
const oneWaveletLate = withFilters((filters) =>
  filters.map((taps, i) => (i === 1 ? [0, ...taps] : [...taps, 0])),
);

const withVectors = (change) => ({
  factorSteffen(bank) {
    const { parameters, error } = factorSteffen(bank);
    return { parameters: { ...parameters, vectors: change(parameters.vectors) }, error };
  },
});
const reversedFactors = withVectors((vectors) => vectors.toReversed());

const withBases = (change) => ({
  factorFir(matrix) {
    const { parameters, error } = factorFir(matrix);
    return { parameters: { ...parameters, bases: change(parameters.bases) }, error };
  },
});

const oneOrderMore = { regularFilter: ({ bands, order }) => regularFilter({ bands, order: order + 1 }) };
const oneOrderLess = {
  regularFilter: ({ bands, order }) => regularFilter({ bands, order: Math.max(1, order - 1) }),
};

const FAULTS = [
  ['polyphase-form', 'phases as rows', { polyphase: (bank) => polyphase(bank).map(transpose) }],
  ['filter-bank', 'a filter one sample late', oneWaveletLate],
  ['transmultiplexer', 'a filter one sample late', oneWaveletLate],
  ['duality', 'a lost tap', lastTapLost],
  ['unitary-bank', 'a repeated filter', withFilters((filters) => filters.with(1, filters[0]))],
  [
    'projection-product',
    'a lost factor',
    { multiplyFactors: (factors) => multiplyFactors({ ...factors, bases: factors.bases.slice(1) }) },
  ],
  [
    'projection-factors',
    'rank-one factors only',
    withBases((bases) =>
      bases.flatMap((basis) =>
        Array.from({ length: basis.columns }, (_, j) => submatrix(basis, 0, j, basis.rows, 1)),
      ),
    ),
  ],
  [
    'householder-product',
    'factors in reverse',
    {
      constructSteffen: (parameters) =>
        constructSteffen({ ...parameters, vectors: parameters.vectors.toReversed() }),
    },
  ],
  ['householder-factors', 'factors in reverse', reversedFactors],
  ['householder-factors', 'one factor too few', withVectors((vectors) => vectors.slice(1))],
  ['scaling-filter-factors', 'factors in reverse', reversedFactors],
  [
    'scaling-filter-uniqueness',
    'vectors of four digits',
    withVectors((vectors) => vectors.map((vector) => vector.map((value) => Number(value.toFixed(4))))),
  ],
  ['quadratic-constraint', 'a lost tap', lastTapLost],
  [
    'linear-constraint',
    'an ignored V_0',
    { constructSteffen: ({ bands, vectors }) => constructSteffen({ bands, vectors }) },
  ],
  [
    'characterizations-longer',
    'the wavelets of the shortest filter of the first order',
    {
      completeBank: (taps, bands) => {
        const [, ...wavelets] = constructSteffen({ bands, vectors: [] }).analysis;
        return {
          dilation: bands,
          analysis: [taps, ...wavelets.map((short) => taps.map((_, n) => short[n] ?? 0))],
        };
      },
    },
  ],
  ['characterizations', 'one order too many', oneOrderMore],
  ['characterizations', 'one order too few', oneOrderLess],
  [
    'characterizations',
    'taps that sum to 1',
    {
      regularFilter: (parameters) =>
        regularFilter(parameters).map((tap) => tap / Math.sqrt(parameters.bands)),
    },
  ],
  [
    'two-band-completion',
    'signs alternated with no reversal',
    {
      twoBandBank: (taps) => ({ dilation: 2, analysis: [taps, twoBandBank(taps.toReversed()).analysis[1]] }),
    },
  ],
  ['dct-completion', 'the DFT', { completeBank: (taps, bands) => completeBank(taps, bands, 'dft') }],
  ['dft-completion', 'the DCT', { completeBank: (taps, bands) => completeBank(taps, bands) }],
  [
    'state-space-completion',
    'an ignored Theta',
    { completeBank: (taps, bands, method) => completeBank(taps, bands, method) },
  ],
  [
    'system-to-bank',
    'a transposed state matrix',
    {
      impulseResponse: (system, count) =>
        impulseResponse({ ...system, stateMatrix: transpose(system.stateMatrix) }, count),
    },
  ],
  ['bank-to-system', 'a plain delay line', { balance: realizePolyphase }],
  [
    'bank-to-system',
    'a state scaled by 2',
    {
      balance(bank) {
        const system = balance(bank);
        return {
          ...system,
          inputMatrix: scale(system.inputMatrix, 2),
          outputMatrix: scale(system.outputMatrix, 0.5),
        };
      },
    },
  ],
  ['lyapunov', 'the other Gramian', { controllabilityGramian: observabilityGramian }],
  ['balancing', 'no change of state', { balanceRow: (system) => system }],
  [
    'balancing',
    'a negated output',
    {
      balanceRow(system) {
        const { outputMatrix, feedthrough, ...rest } = balanceRow(system);
        return { ...rest, outputMatrix: scale(outputMatrix, -1), feedthrough: scale(feedthrough, -1) };
      },
    },
  ],
  ['svd-completion', 'an ignored Theta', { completeBySvd: (system) => completeBySvd(system) }],
  ['erratum-fact-2', 'factors in reverse', withBases((bases) => bases.toReversed())],
  [
    'erratum-eq-12',
    'L - 1 factors',
    {
      constructSteffen: (parameters) =>
        constructSteffen({ ...parameters, vectors: parameters.vectors.slice(1) }),
    },
  ],
  ['erratum-thm-1', 'one order too many', oneOrderMore],
  ['erratum-thm-1-proof', 'a lost tap', lastTapLost],
  [
    'erratum-section-5',
    'an ignored V_0',
    { constructSteffen: ({ bands, vectors }) => constructSteffen({ bands, vectors }) },
  ],
  ['erratum-section-5-1-1', 'no rows added', { completeBySvd: (system) => system }],
].map(([name, fault, subject]) => ({ id: `steffen.${name}`, fault, subject }));

test.for(FAULTS)('$id catches $fault', async ({ id, subject }) => {
  await expectCaught(findProperty(id), subject, { shrinkAttempts: 3 });
});

test('taps that are right to an absolute rounding meet all seven characterizations', async () => {
  const implementation = {
    regularFilter: (parameters) =>
      regularFilter(parameters).map((tap, n) => tap + 1e-16 * Math.sin(n * n + 1)),
  };
  const result = await runProperty(findProperty('steffen.characterizations'), {
    seed: TEST_SEED,
    runs: 100,
    implementation,
  });
  expect(result.outcome).toBe('pass');
});

test('every property here has a fault to catch', () => {
  const tried = [...FAULTS.map(({ id }) => id), 'steffen.sum-rules'];
  expect(steffenProperties.map(({ id }) => id).filter((id) => !tried.includes(id))).toEqual([]);
});

test.for(CHARACTERIZATIONS)(
  '$name vanishes at exactly three degrees for a 3-regular filter',
  ({ errors }) => {
    const values = errors(completeBank(regularFilter({ bands: 3, order: 3 }), 3), 4);
    expect(values.map((value) => holds({ name: '', value, size: 18 }))).toEqual([true, true, true, false]);
    expect(Math.abs(values[3])).toBeGreaterThan(1e-4);
  },
);

test('the coverage names every property of the paper, and no other', () => {
  const named = new Set(steffenCoverage.flatMap((row) => ('properties' in row ? row.properties : [])));
  expect(named).toEqual(new Set(registry.map(({ id }) => id).filter((id) => id.startsWith('steffen.'))));
});
