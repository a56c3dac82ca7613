import * as fc from 'fast-check';
import { mansourParameters } from '../../generators/mansour.js';
import { convolve, maxDifference } from '../../src/arrays.js';
import { cascade } from '../../src/functions/cascade.js';
import { constructMansour } from '../../src/mansour/construct.js';
import { templateObjective, vanishingMomentsObjective } from '../../src/mansour/objectives.js';
import { type MansourDesign, optimizeMansour } from '../../src/mansour/optimize.js';
import { regularFilter } from '../../src/steffen/regular.js';
import type { Residual } from '../../src/verdict/residual.js';
import { theorem } from '../property.js';
import { mansour } from '../sources.js';
import { solutionRounding } from './solution.js';

/** The search is local: about one start in 2,000 near a template ends in another minimum, as can a dozen more. */
const STARTS = 300;

const autocorrelation = (taps: readonly number[]): number[] => convolve(taps, taps.toReversed());

/** The design is as exact as its Gamma allows, and the search stops within N more roundings of its goal. */
function reaches({ parameters, taps }: MansourDesign, name: string, value: number): Residual[] {
  const { size, conditioning } = solutionRounding(parameters);
  return [
    { name, value, size: 2 * size, conditioning },
    {
      name: 'the taps less those of the parameters',
      value: maxDifference(taps, constructMansour(parameters)),
      size,
      conditioning,
    },
  ];
}

export const daubechiesDesign = theorem({
  id: 'mansour.daubechies-design',
  source: mansour('section 4'),
  statement:
    'Optimising (v, sigma) for K + 1 vanishing moments gives a filter with the magnitude response of Daubechies.',
  generator: mansourParameters({ degree: { max: 3 }, classes: ['generic', 'zero-sigma'] }),
  cost: 10,
  subject: { optimizeMansour },
  async measure(start, { optimizeMansour }) {
    const degree = start.vector.length;
    const design = await optimizeMansour({
      degree,
      start,
      starts: STARTS,
      objective: vanishingMomentsObjective(degree + 1),
    });
    const daubechies = regularFilter({ bands: 2, order: degree + 1 });
    const value = maxDifference(autocorrelation(design.taps), autocorrelation(daubechies));
    return reaches(design, 'the autocorrelation less that of Daubechies', value);
  },
});

const LEVELS = 1;
const sampled = (taps: number[]): number[] =>
  cascade({ dilation: 2, analysis: [taps] }, { levels: LEVELS }).scaling;

export const templateDesign = theorem({
  id: 'mansour.template-design',
  source: mansour('section 4'),
  statement:
    'Optimising (v, sigma) from a start near by matches the scaling function to a template that can be reached.',
  generator: fc.record({
    goal: mansourParameters({ degree: { max: 3 }, classes: ['generic', 'zero-sigma'] }),
    offset: fc.constantFrom(0.1, -0.1, 0.03, -0.03),
  }),
  cost: 15,
  subject: { optimizeMansour },
  async measure({ goal: { vector, sigma }, offset }, { optimizeMansour }) {
    const template = sampled(constructMansour({ vector, sigma }));
    const design = await optimizeMansour({
      degree: vector.length,
      starts: STARTS,
      start: { vector: vector.map((value) => value + offset), sigma: sigma - offset },
      objective: templateObjective(template, LEVELS),
    });
    return reaches(
      design,
      'the scaling function less the template',
      maxDifference(sampled(design.taps), template),
    );
  },
});
