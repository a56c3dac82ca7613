import * as fc from 'fast-check';
import { frameCases } from '../../../generators/frames.js';
import { steffenParameters } from '../../../generators/householder.js';
import { listOf } from '../../../generators/options.js';
import { real } from '../../../generators/real.js';
import { regularParameters } from '../../../generators/regular.js';
import type { Bank } from '../../../src/documents.js';
import { constructSteffen } from '../../../src/steffen/householder.js';

/** Unitary wavelet banks: bases of every class, and tight frames that are no bases. */
export const waveletBanks: fc.Arbitrary<Bank> = fc.oneof(
  steffenParameters({ bands: { max: 5 }, degree: { max: 5 } }).map(constructSteffen),
  frameCases({ bands: { max: 4 }, degree: { max: 1 } }).map(({ bank }) => bank),
);

/** A bank, and the values of a step function on the unit intervals from 0 on. */
export const banksWithSteps = fc.record({ bank: waveletBanks, steps: listOf(real(), { min: 1, max: 4 }) });

export const minimalRegular = regularParameters({ bands: { max: 5 }, order: { max: 7 } });

export const STRETCHED_HAAR = [Math.SQRT1_2, 0, 0, Math.SQRT1_2];
