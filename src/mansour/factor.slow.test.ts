import { expect, test } from 'vitest';
import { maxDifference, tabulate } from '../arrays.js';
import { twoBandBank } from '../banks/two-band.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { constructSteffen } from '../steffen/householder.js';
import { regularFilter } from '../steffen/regular.js';
import { constructMansour } from './construct.js';
import { factorMansour } from './factor.js';
import { gammaConditioning } from './gamma.js';

test.for(tabulate(37, (k) => k + 2))('db%i is rebuilt within 1e-12, in either direction', (order) => {
  for (const phase of ['minimum', 'maximum']) {
    const taps = regularFilter({ bands: 2, order, phase });
    expect(maxDifference(constructMansour(factorMansour(twoBandBank(taps)).parameters), taps)).toBeLessThan(
      1e-12,
    );
  }
});

test.for([...tabulate(17, (k) => `coif${k + 1}`), 'sym12', 'sym20'])('%s is rebuilt within 1e-12', (name) => {
  const taps = catalogueBank(name).analysis[0].toReversed();
  const { parameters, error } = factorMansour(twoBandBank(taps));
  expect(maxDifference(constructMansour(parameters), taps)).toBe(error);
  expect(error).toBeLessThan(1e-12);
});

test('a lattice whose steps are all near a right angle is rebuilt, though its Gamma is singular in doubles', () => {
  const vectors = tabulate(12, (k) => [Math.cos(0.3 + 1.5 * k), Math.sin(0.3 + 1.5 * k)]);
  const { parameters, error } = factorMansour(constructSteffen({ bands: 2, vectors }));
  expect(gammaConditioning(parameters)).toBeGreaterThan(1e12);
  expect(error).toBeLessThan(1e-12);
});
