import { expect, test } from 'vitest';
import { constructSteffen } from '../../src/steffen/householder.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { expectCaught } from '../../testing/properties.js';
import { sumRulesHold } from './sum-rules.js';

test('a bank whose first filter is a wavelet is caught', async () => {
  await expectCaught(sumRulesHold, {
    constructSteffen: (parameters) => ({
      dilation: parameters.bands,
      analysis: constructSteffen(parameters).analysis.toReversed(),
    }),
  });
});

test('a filter with one sum rule too few is caught', async () => {
  const { reason } = await expectCaught(sumRulesHold, {
    regularFilter: ({ bands, order }) => regularFilter({ bands, order: Math.max(1, order - 1) }),
  });
  expect(reason).toMatch(/sum rule of degree \d+ is off/);
});

test('a filter with one sum rule too many is caught', async () => {
  const { reason } = await expectCaught(sumRulesHold, {
    regularFilter: ({ bands, order }) => regularFilter({ bands, order: order + 1 }),
  });
  expect(reason).toMatch(/holds too/);
});
