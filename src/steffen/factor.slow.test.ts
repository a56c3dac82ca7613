import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STEFFEN_CLASSES, steffenParameters } from '../../generators/householder.js';
import { polyphase } from '../banks/polyphase.js';
import { paraunitarity } from '../measures/unitarity.js';
import { COMPLETION_METHODS, completeBank } from './complete.js';
import { factorSteffen } from './factor.js';
import { constructSteffen } from './householder.js';
import { regularFilter } from './regular.js';

test.for(STEFFEN_CLASSES)('%s banks of up to 8 bands and 10 factors are rebuilt within 1e-10', (name) => {
  const generator = steffenParameters({ bands: { max: 8 }, degree: { min: 6, max: 10 }, classes: [name] });
  for (const parameters of fc.sample(generator, { seed: 2, numRuns: 200 })) {
    const { dilation, analysis } = constructSteffen(parameters);
    expect(factorSteffen({ dilation, analysis }).error).toBeLessThan(1e-10);
    expect(factorSteffen({ dilation, analysis: analysis.slice(0, 1) }).error).toBeLessThan(1e-10);
  }
});

test.for([
  [2, 100],
  [3, 66],
  [4, 50],
  [8, 25],
  [16, 12],
])('%i bands of order %i are completed and factored to rounding', ([bands, order]) => {
  const taps = regularFilter({ bands, order });
  for (const method of COMPLETION_METHODS)
    expect(paraunitarity(polyphase(completeBank(taps, bands, method))).value).toBeLessThan(5e-14);
  expect(factorSteffen(completeBank(taps, bands)).error).toBeLessThan(1e-12);
});
