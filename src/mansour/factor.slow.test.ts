import { expect, test } from 'vitest';
import { maxDifference, tabulate } from '../arrays.js';
import { twoBandBank } from '../banks/two-band.js';
import { catalogueBank } from '../catalogue/catalogue.js';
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

test('long coiflets lose digits and say so, until Gamma is singular', () => {
  const factor = (name) => factorMansour(twoBandBank(catalogueBank(name).analysis[0].toReversed()));
  const { parameters, error } = factor('coif12');
  expect(error).toBeGreaterThan(1e-12);
  expect(error).toBeLessThan(gammaConditioning(parameters) * Number.EPSILON);
  expect(() => factor('coif17')).toThrow(/^analysis\[0\] has no parameters/);
});
