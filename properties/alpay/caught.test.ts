import { expect, test } from 'vitest';
import { alpayFromAngles, alpayToAngles, angleLimits } from '../../src/alpay/angles.js';
import { constructAlpay } from '../../src/alpay/construct.js';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { factorAlpay } from '../../src/alpay/factor.js';
import { potapovFactors } from '../../src/alpay/potapov.js';
import { productAt } from '../../src/alpay/product.js';
import { realizeAlpay, realizeElementary, realizeFactor } from '../../src/alpay/realize.js';
import { constructNonSquare, evaluateNonRational } from '../../src/alpay/variants.js';
import { modulationAt, paraconjugateAt } from '../../src/banks/evaluate.js';
import { adjoint, multiply, scale, transpose } from '../../src/linalg/arithmetic.js';
import { conjugate, over, times } from '../../src/linalg/complex.js';
import {
  blockDiagonal,
  build,
  entry,
  fromBlocks,
  fromRows,
  identity,
  zeros,
} from '../../src/linalg/matrix.js';
import { dftMatrix } from '../../src/linalg/orthogonal.js';
import { changeBasis, project } from '../../src/realizations/basis.js';
import { cascade } from '../../src/realizations/cascade.js';
import { expand } from '../../src/realizations/rates.js';
import { controllabilityGramian } from '../../src/realizations/stein.js';
import { judge } from '../../src/verdict/judge.js';
import { expectCaught, TEST_SEED } from '../../testing/properties.js';
import { runProperty } from '../engine/run.js';
import { alpayCoverage } from './coverage.js';
import { alpayErrata } from './errata/index.js';
import { alpayProperties } from './index.js';

const named = (name) => alpayProperties.find(({ id }) => id === `alpay.${name}`);
const withFactors = (parameters, change) => ({ ...parameters, factors: change(parameters.factors) });
const conjugated = (factors) => factors.map(({ vector, pole }) => ({ vector, pole: conjugate(pole) }));
const reversed = (factors) => factors.toReversed();
const reverseColumns = (a) => build(a.rows, a.columns, (i, k) => entry(a, i, (a.columns - k) % a.columns));
const refactored = (change) => (filter) => ({
  parameters: withFactors(factorAlpay(filter).parameters, change),
  error: 0,
});
const louder = (system, name, gain) => ({ ...system, [name]: scale(system[name], gain) });
const withIdleState = ({ stateMatrix, inputMatrix, outputMatrix, feedthrough }) => ({
  stateMatrix: blockDiagonal(stateMatrix, fromRows([[0.5]])),
  inputMatrix: fromBlocks([[inputMatrix], [zeros(1, inputMatrix.columns)]]),
  outputMatrix: fromBlocks([[outputMatrix, zeros(outputMatrix.rows, 1)]]),
  feedthrough,
});

/** Each fault, its wrong subject, and the properties that must catch it. */
const FAULTS = [
  [
    'a constant factor that is ignored',
    {
      evaluateAlpay: ({ bands, factors }, points) => evaluateAlpay({ bands, factors }, points),
      constructAlpay: ({ bands, factors }) => constructAlpay({ bands, factors }),
      realizeAlpay: ({ bands, factors }) => realizeAlpay({ bands, factors }),
    },
    ['product', 'construction', 'realization'],
  ],
  [
    'the inverse DFT in place of the DFT',
    { evaluateAlpay: (p, z) => evaluateAlpay(p, z).map(reverseColumns) },
    ['cyclic-symmetry', 'elementary-filter', 'closure', 'triple-product', 'erratum-cor-4-3'],
  ],
  [
    'factors in z and not z^N',
    {
      evaluateAlpay: ({ bands, factors }, points) =>
        evaluateAlpay({ bands, factors: [] }, points).map((value, k) =>
          multiply(productAt(bands, factors, points[k]), value),
        ),
    },
    ['quotient', 'erratum-prop-4-1', 'example-4-6'],
  ],
  [
    'modulation the wrong way round',
    { modulationAt: (bank, z) => reverseColumns(modulationAt(bank, z)) },
    [
      'cyclic-form',
      'cyclic-closure',
      'polyphase-form',
      'paraconjugate-product',
      'erratum-cor-2-4',
      'erratum-prop-2-2',
    ],
  ],
  [
    'a transposed modulation matrix',
    { modulationAt: (bank, z) => transpose(modulationAt(bank, z)) },
    ['cyclic-products', 'cyclic-quotient', 'erratum-prop-2-3'],
  ],
  [
    'a paraconjugate without the reciprocal',
    { paraconjugateAt: (bank, z) => paraconjugateAt(bank, over(1, z)) },
    ['paraconjugate-product'],
  ],
  ['the adjoint as a left inverse', { leftInverseAt: paraconjugateAt }, ['left-inverse']],
  [
    'conjugated poles in a product',
    { productAt: (side, factors, w) => productAt(side, conjugated(factors), w) },
    ['elementary-factor', 'factor-pairs'],
  ],
  [
    'factors in reverse order',
    {
      constructAlpay: (p) => constructAlpay(withFactors(p, reversed)),
      realizeAlpay: (p) => realizeAlpay(withFactors(p, reversed)),
      potapovFactors: (system) => withFactors(potapovFactors(system), reversed),
      factorAlpay: refactored(reversed),
      factorRealization: refactored(reversed),
    },
    [
      'construction',
      'realization',
      'potapov',
      'completeness',
      'completeness-fir',
      'completeness-realization',
      'completeness-any',
    ],
  ],
  [
    'a lost factor',
    {
      constructAlpay: (p) => constructAlpay(withFactors(p, (factors) => factors.slice(1))),
      realizeAlpay: (p) => realizeAlpay(withFactors(p, (factors) => factors.slice(1))),
      factorAlpay: refactored((factors) => factors.slice(1)),
    },
    ['bank-degree', 'winding', 'minimal', 'completeness'],
  ],
  [
    'a conjugated denominator',
    {
      constructAlpay(p) {
        const bank = constructAlpay(p);
        return bank.denominators
          ? { ...bank, denominators: bank.denominators.map((row) => row.map(conjugate)) }
          : bank;
      },
    },
    ['perfect-reconstruction'],
  ],
  [
    'conjugated poles in a realization',
    {
      realizeAlpay: (p) => realizeAlpay(withFactors(p, conjugated)),
      realizeFactor: ({ direction, pole }) => realizeFactor({ direction, pole: conjugate(pole) }),
    },
    [
      'example-8-1',
      'erratum-8-2',
      'erratum-8-2-feedthrough',
      'factor-realization',
      'example-7-2',
      'erratum-7-2',
    ],
  ],
  ['a state that nothing reaches', { realizeAlpay: (p) => withIdleState(realizeAlpay(p)) }, ['minimal']],
  [
    'one delay too many in an expansion',
    { expand: (system, step) => expand(system, step + 1) },
    ['expanded-degree', 'erratum-section-10-1'],
  ],
  [
    'angles that ignore the constant matrix',
    { alpayToAngles: (box, { bands, factors }) => alpayToAngles(box, { bands, factors }) },
    ['angles-onto'],
  ],
  [
    'a first angle that runs to 2 pi',
    { angleLimits: (box) => angleLimits(box).map((limit) => (limit === Math.PI ? 2 * limit : limit)) },
    ['angles-convex'],
  ],
  [
    'poles beyond the radius',
    {
      alpayFromAngles: (box, point) =>
        withFactors(alpayFromAngles(box, point), (factors) =>
          factors.map((factor) => ({
            ...factor,
            pole: box.radius === 0.5 ? times(1.5, factor.pole) : factor.pole,
          })),
        ),
    },
    ['angles-convex'],
  ],
  [
    'a cascade without the left feedthrough',
    { cascade: (left, right) => cascade(louder(left, 'feedthrough', 0), right) },
    ['cascade'],
  ],
  [
    'a negated output',
    { realizeElementary: (bands) => louder(realizeElementary(bands), 'outputMatrix', -1) },
    ['elementary-realization', 'example-6-1'],
  ],
  [
    'a dense state basis',
    {
      realizeStepByStep(p) {
        const system = realizeAlpay(p);
        return changeBasis(system, dftMatrix(system.stateMatrix.rows));
      },
    },
    ['triangular'],
  ],
  [
    'a state matrix that is too large',
    { realizeStepByStep: (p) => louder(realizeAlpay(p), 'stateMatrix', 1.5) },
    ['erratum-spectral-radius', 'erratum-5-3'],
  ],
  ['the other Gramian', { observabilityGramian: controllabilityGramian }, ['stein-unique']],
  [
    'the adjoint for the inverse of a basis',
    { changeBasis: (system, basis) => project(system, adjoint(basis), basis) },
    ['stein-basis', 'stein-converse'],
  ],
  [
    'a change of basis that changes nothing',
    { changeBasis: (system, basis) => changeBasis(system, identity(basis.rows)) },
    ['stein-basis'],
  ],
  ['no balancing', { balance: (system) => system }, ['balanced']],
  [
    'unstable poles mirrored into the disk',
    {
      realizeUnstable: (p) =>
        realizeAlpay(
          withFactors(p, (factors) =>
            factors.map(({ vector, pole }) => ({
              vector,
              pole: Math.hypot(pole.re, pole.im) > 1 ? over(1, conjugate(pole)) : pole,
            })),
          ),
        ),
    },
    ['unstable'],
  ],
  [
    'a rational gain',
    { evaluateNonRational: (p, factor, z) => evaluateNonRational(p, { ...factor, gain: (w) => w }, z) },
    ['non-rational'],
  ],
  [
    'a repeated filter',
    {
      constructNonSquare(p, shape) {
        const bank = constructNonSquare(p, shape);
        return { ...bank, analysis: bank.analysis.with(-1, bank.analysis[0]) };
      },
    },
    ['non-square'],
  ],
];

test.for(FAULTS.flatMap(([fault, subject, names]) => names.map((name) => [name, fault, subject])))(
  'alpay.%s catches %s',
  async ([name, , subject]) => {
    await expectCaught(named(name), subject, { shrinkAttempts: 0 });
  },
);

test('every property is given a wrong subject, here or beside the three headline ones', () => {
  const tried = new Set([...FAULTS.flatMap(([, , names]) => names), 'unitarity', 'degree', 'stein']);
  expect(alpayProperties.map(({ id }) => id).filter((id) => !tried.has(id.slice('alpay.'.length)))).toEqual(
    [],
  );
});

test('the coverage names every property, and no other', () => {
  const listed = new Set(alpayCoverage.flatMap((row) => row.properties ?? []));
  expect([...listed].sort()).toEqual(alpayProperties.map(({ id }) => id).sort());
});

test.for(alpayErrata)('$id is refuted by far more than rounding', async (erratum) => {
  const { verdict, residual } = judge(await erratum.refute());
  expect(verdict).toBe('fail');
  expect(residual.value).toBeGreaterThan(0.01);
});

test.for(['realization', 'minimal', 'winding', 'example-8-1'])(
  'alpay.%s accepts another state basis',
  async (name) => {
    const turned = (p) => {
      const system = realizeAlpay(p);
      return changeBasis(system, dftMatrix(system.stateMatrix.rows));
    };
    const result = await runProperty(named(name), {
      seed: TEST_SEED,
      runs: 25,
      implementation: { realizeAlpay: turned },
    });
    expect(result.outcome).toBe('pass');
  },
);
