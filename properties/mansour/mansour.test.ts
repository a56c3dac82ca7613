import { expect, test } from 'vitest';
import { alternatingFlip } from '../../src/banks/two-band.js';
import { isOrthonormalBasis } from '../../src/functions/cohen.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { mansourDerivatives } from '../../src/mansour/derivative.js';
import { factorMansour } from '../../src/mansour/factor.js';
import { equilibratedGamma } from '../../src/mansour/gamma.js';
import { optimizeMansour } from '../../src/mansour/optimize.js';
import { orthogonalMansour, projectMansour } from '../../src/mansour/projection.js';
import { judge } from '../../src/verdict/judge.js';
import { expectCaught } from '../../testing/properties.js';
import { isErratum } from '../erratum.js';
import { mansourCoverage } from './coverage.js';
import { mansourProperties } from './index.js';

const taps = (change) => ({ constructMansour: (at) => change(constructMansour(at), at) });
const parameters = (change) => ({ constructMansour: (at) => constructMansour({ ...at, ...change(at) }) });
const factors = (change) => (bank) => change(factorMansour(bank));
const gamma = (change) => ({ equilibratedGamma: (at) => equilibratedGamma(at).map(change) });

const tapOff = taps((h) => h.with(0, h[0] + 1e-5));
const sigmaNegated = parameters(({ sigma }) => ({ sigma: -sigma }));
const positiveSigma = factors(({ parameters: { vector, sigma }, error }) => ({
  parameters: { vector, sigma: Math.abs(sigma) },
  error,
}));
const plainReversal = gamma((row, i) => (i % 2 === 0 ? row.map((value, n) => (-1) ** n * value) : row));
const stopsAtStart = { optimizeMansour: (search) => optimizeMansour({ ...search, objective: () => [0] }) };

const FAULTS = [
  ['orthonormality', 'one tap off by 1e-5', tapOff],
  ['orthonormality', 'taps that sum to 1', taps((h) => h.map((tap) => tap / Math.SQRT2))],
  ['orthonormality', 'the high-pass filter', taps(alternatingFlip)],
  ['orthonormality', 'two more taps', taps((h) => [...h, 0, 0])],
  ['orthonormality', 'two taps swapped', taps(([a, b, ...rest]) => [b, a, ...rest])],
  ['orthonormality', 'a NaN', taps((h) => h.with(1, NaN))],
  ['phase-sums', 'a negated filter', taps((h) => h.map((tap) => -tap))],
  ['phase-sums', 'a lost tap', taps((h) => h.slice(1))],
  ['completeness', 'a sigma that is always positive', { factorMansour: positiveSigma }],
  ['recovery', 'a sigma that is always positive', { factorMansour: positiveSigma }],
  ['recovery', 'a false error', { factorMansour: factors((found) => ({ ...found, error: 1e-3 })) }],
  ['near-misses', 'an error of 0', { nearestParameters: factors((found) => ({ ...found, error: 0 })) }],
  [
    'scale-invariance',
    'a sigma that scales with v',
    parameters(({ vector, sigma }) => ({ sigma: sigma * vector[0] })),
  ],
  ['block-orthogonality', 'one tap off by 1e-5', tapOff],
  ['singular-values', 'one tap off by 1e-5', tapOff],
  ['singular-values', 'a NaN', taps((h) => h.with(1, NaN))],
  ['singular-vectors', 'the filter reversed', taps((h) => h.toReversed())],
  ['null-space', 'a flip with no signs', plainReversal],
  ['null-space', 'a lost row', gamma((row, i) => (i === 0 ? row.map(() => 0) : row))],
  ['projection', 'the filter reversed', { projectMansour: (at) => projectMansour(at).toReversed() }],
  [
    'differentiability',
    'no derivative by sigma',
    { mansourDerivatives: (at) => mansourDerivatives(at).with(-1, constructMansour(at).fill(0)) },
  ],
  ['orthogonal-banks', 'an ignored angle', { orthogonalMansour: (at) => orthogonalMansour(at, 0) }],
  ['daubechies-design', 'a search that stays at its start', stopsAtStart],
  ['template-design', 'a search that stays at its start', stopsAtStart],
  ['erratum-delta', 'taps that sum to 2', taps((h) => h.map((tap) => tap * Math.SQRT2))],
  ['erratum-15-16', 'sigma negated', sigmaNegated],
  ['erratum-20', 'sigma negated', sigmaNegated],
  ['erratum-28', 'a sigma that is always positive', parameters(({ sigma }) => ({ sigma: Math.abs(sigma) }))],
  ['erratum-33-34', 'sigma negated', sigmaNegated],
  ['erratum-39', 'a flip with no signs', plainReversal],
  ['erratum-table-1', 'v reversed', parameters(({ vector }) => ({ vector: vector.toReversed() }))],
  ['erratum-thm-1', 'an ignored sigma', parameters(() => ({ sigma: 0 }))],
  ['erratum-thm-1-converse', 'a sigma that is always positive', { factorMansour: positiveSigma }],
];

const ids = mansourProperties.map(({ id }) => id).sort();

test.for(FAULTS)('mansour.%s catches %s', async ([name, , subject]) => {
  await expectCaught(
    mansourProperties.find(({ id }) => id === `mansour.${name}`),
    subject,
  );
});

test('every property has a fault above, and a place in the paper', () => {
  expect([...new Set(FAULTS.map(([name]) => `mansour.${name}`))].sort()).toEqual(ids);
  expect([...new Set(mansourCoverage.flatMap((row) => row.properties ?? []))].sort()).toEqual(ids);
});

test.for(mansourProperties.filter(isErratum))('$id is refuted by far more than rounding', async (entry) => {
  expect(Math.abs(judge(await entry.refute()).residual.value)).toBeGreaterThan(0.1);
});

test('the filter with delta = 1 gives a basis', () => {
  expect(isOrthonormalBasis(constructMansour({ vector: [1, 2], sigma: 0 }))).toBe(true);
});
