import { test } from 'vitest';
import { evaluateAlpay } from '../../src/alpay/evaluate.js';
import { factorAlpay } from '../../src/alpay/factor.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { constructCharina } from '../../src/charina/construct.js';
import { factorCharina } from '../../src/charina/factor.js';
import { factorMansour } from '../../src/mansour/factor.js';
import { factorSteffen } from '../../src/steffen/factor.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { expectCaught } from '../../testing/properties.js';
import { degreesAgree, sumRulesAgree, transferFunctionsAgree } from './agreement.js';
import { recoveredByAlpay, recoveredByCharina, recoveredByMansour, recoveredBySteffen } from './recovery.js';

const reversed = (parameters, key) => ({ ...parameters, [key]: parameters[key].toReversed() });
const backwards = (factor, key) => (bank) => ({
  error: 0,
  parameters: reversed(factor(bank).parameters, key),
});

test('factors listed backwards are caught in each paper', async () => {
  await expectCaught(recoveredByAlpay, { factorAlpay: backwards(factorAlpay, 'factors') });
  await expectCaught(recoveredBySteffen, { factorSteffen: backwards(factorSteffen, 'vectors') });
  await expectCaught(recoveredByCharina, { factorCharina: backwards(factorCharina, 'projections') });
  await expectCaught(recoveredByMansour, { factorMansour: backwards(factorMansour, 'vector') });
});

test('a product taken backwards has another transfer function', async () => {
  await expectCaught(transferFunctionsAgree, {
    evaluateAlpay: (p, points) => evaluateAlpay(reversed(p, 'factors'), points),
  });
  await expectCaught(transferFunctionsAgree, {
    constructCharina: (p) => constructCharina(reversed(p, 'projections')),
  });
});

test('a dropped factor changes the degree', () =>
  expectCaught(degreesAgree, { realizeAlpay: (p) => realizeAlpay({ ...p, factors: p.factors.slice(1) }) }));

test('a filter of another order has other sum rules', () =>
  expectCaught(sumRulesAgree, {
    regularFilter: ({ bands, order }) => regularFilter({ bands, order: order + 1 }),
  }));
