import { describe, expect, test } from 'vitest';
import { twoBandBank } from '../../src/banks/two-band.js';
import { realizeCharina } from '../../src/charina/abcd.js';
import { constructCharina } from '../../src/charina/construct.js';
import { blocksFromProjection, printedSecondConditions } from '../../src/charina/degree-one.js';
import { balancedUnitary, fourTapFamily, secondFullRankFamily } from '../../src/charina/examples.js';
import { factorCharina } from '../../src/charina/factor.js';
import { stateFunction } from '../../src/charina/identities.js';
import { blockedBank, diagonalBank, sumRuleUnitary } from '../../src/charina/multiwavelets.js';
import { D6_PARAMETER, sixTapMap } from '../../src/charina/six-taps.js';
import { matrixSumRuleOrder } from '../../src/charina/sum-rules.js';
import { adjoint, scale, transpose } from '../../src/linalg/arithmetic.js';
import { fromRows, toRows, zeros } from '../../src/linalg/matrix.js';
import { judge } from '../../src/verdict/judge.js';
import { expectCaught } from '../../testing/properties.js';
import { charinaCoverage } from './coverage.js';
import { openFamily } from './errata/d6-parameters.js';
import { charinaProperties } from './index.js';
import { daubechies, hasFilter } from './scalar-examples.js';

const changedMap = (change) => ({ constructCharina: (parameters) => change(constructCharina(parameters)) });
const changedRealization = (change) => ({ realizeCharina: (map) => change(realizeCharina(map)) });
const changedFactors = (change) => ({
  factorCharina: (bank) => ({ parameters: change(factorCharina(bank).parameters), error: 0 }),
});

// The first keeps the sum of the F_n* F_n, so only the other lags show it. The next three stay unitary.
const lastNegated = changedMap((map) => [...map.slice(0, -1), scale(map.at(-1), -1)]);
const reversed = changedMap((map) => map.toReversed());
const transposed = changedMap((map) => map.map(transpose));
const delayed = changedMap((map) => [zeros(map[0].rows), ...map]);
const tooLarge = changedMap((map) => map.map((coefficient) => scale(coefficient, 1.001)));

const WRONG = {
  'sum-rules': changedMap((map) => map.map((coefficient) => scale(coefficient, -1))),
  'full-rank-order': { diagonalBank: (banks) => diagonalBank(banks.map(() => banks[0])) },
  'rank-one-order': { blockedBank: (bank, count) => blockedBank(twoBandBank(daubechies(1)), count) },
  'alternating-flip': { alternatingFlip: (taps) => taps.map((tap, n) => (-1) ** n * tap) },
  'qmf-uep': lastNegated,
  contractive: lastNegated,
  correlations: lastNegated,
  kernel: lastNegated,
  circulant: lastNegated,
  'abcd-unitary': lastNegated,
  transfer: changedRealization((system) => ({
    ...system,
    outputMatrix: scale(system.outputMatrix, -1),
    stateMatrix: scale(system.stateMatrix, -1),
  })),
  'state-equations': lastNegated,
  conservation: changedRealization((system) => ({ ...system, stateMatrix: adjoint(system.stateMatrix) })),
  'bdn-zero': changedRealization((system) => ({ ...system, stateMatrix: adjoint(system.stateMatrix) })),
  'not-nilpotent': changedRealization((system) => ({ ...system, stateMatrix: scale(system.stateMatrix, 0) })),
  'unitary-gives-projection': tooLarge,
  'projection-gives-unitary': { blocksFromProjection: (b, u) => ({ ...blocksFromProjection(b, u), d: b }) },
  'scalar-projections': reversed,
  haar: delayed,
  d4: reversed,
  'three-taps': reversed,
  'first-full-rank-family': reversed,
  'second-full-rank-family': reversed,
  'symmetric-family': transposed,
  'symmetric-variants': transposed,
  'symmetric-completeness': reversed,
  'balanced-family': transposed,
  'chui-lian': transposed,
  'lebrun-vetterli': reversed,
  'six-tap-rules': { sixTapMap: (...taps) => sixTapMap(...taps).toReversed() },
  product: {
    constructCharina: (given) => constructCharina({ ...given, projections: given.projections.toReversed() }),
  },
  factorization: changedFactors((found) => ({ ...found, projections: found.projections.toReversed() })),
  d6: reversed,
  'erratum-zero-factor': { matrixSumRuleOrder: (bank) => ({ order: matrixSumRuleOrder(bank).order + 1 }) },
  'erratum-23': { stateFunction: (map) => stateFunction(map, 0) },
  'erratum-lemma-3-1': { secondConditions: printedSecondConditions },
  'erratum-full-rank-unitary': {
    sumRuleUnitary: (...given) => toRows(adjoint(fromRows(sumRuleUnitary(...given)))),
  },
  'erratum-25': { fourTapFamily: (b, sign) => fourTapFamily(1 - b, sign) },
  'erratum-second-family': { secondFullRankFamily: (b) => secondFullRankFamily(-b) },
  'erratum-lebrun-vetterli': { balancedUnitary: (l) => toRows(transpose(fromRows(balancedUnitary(l)))) },
  'erratum-d6': { sixTapFamily: (t) => openFamily(t, 255, 32) },
  'erratum-rank-one-factors': changedFactors((found) => ({
    ...found,
    projections: found.projections.slice(1),
  })),
};

const named = (name) => charinaProperties.find(({ id }) => id === `charina.${name}`);

describe('a wrong subject', () => {
  test.for(charinaProperties)('is caught by $id', async (property) => {
    const wrong = WRONG[property.id.slice('charina.'.length)];
    expect(property.operations).toEqual(expect.arrayContaining(Object.keys(wrong)));
    await expectCaught(property, wrong, { shrinkAttempts: 0 });
  });
});

describe('each slip in section 4.2 is enough to lose D6', () => {
  const otherSign = (1 + Math.sqrt(10)) / 16 - D6_PARAMETER;
  test.for([
    ['none', D6_PARAMETER, 256, 32, 'pass'],
    ['-255 t^2', D6_PARAMETER, 255, 32, 'fail'],
    ['8t', D6_PARAMETER, 256, 8, 'fail'],
    ['the plus sign', otherSign, 256, 32, 'fail'],
  ])('%s', ([, t, inRoot, inTap, verdict]) => {
    const map = openFamily(t, inRoot, inTap);
    expect(judge(hasFilter(map, daubechies(3))).verdict).toBe(verdict);
    expect(judge(hasFilter(map, daubechies(3).toReversed())).verdict).toBe('fail');
  });
});

test('the printed Lebrun-Vetterli matrix is off by 0.3', async () => {
  expect((await named('erratum-lebrun-vetterli').refute()).value).toBeCloseTo(0.3, 1);
});

test('the coverage names every property, and no other', () => {
  const covered = new Set(charinaCoverage.flatMap((entry) => entry.properties ?? []));
  expect(covered).toEqual(new Set(charinaProperties.map(({ id }) => id)));
});
