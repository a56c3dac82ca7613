import type { LawCase } from '../../src/documents.js';
import { customLaws } from './custom/banks.js';
import { alongAxis, twoDimensions } from './derived/images.js';
import { multilevel } from './derived/multilevel.js';
import { complex, otherPrecision } from './derived/number-kinds.js';
import { stationary, stationaryReconstruction } from './derived/stationary.js';
import type { Law } from './law.js';
import { lengths, longMultilevel, longSignal, oneSample, oneSampleMirrored } from './library-wide/lengths.js';
import { conventions } from './single/conventions.js';
import { filters, inverse } from './single/filters.js';
import { linearity, repeatability, shift } from './single/linear.js';
import { modeLaws } from './single/modes.js';
import { adjoint, energy } from './single/orthogonal.js';
import { polynomials } from './single/polynomials.js';
import { reconstruction } from './single/round-trip.js';
import { tapOrder } from './single/tap-order.js';

/** In the order in which they run: those that a library is likeliest to hang on come last. */
export const LAWS: readonly Law<LawCase>[] = [
  ...[conventions, tapOrder, filters, inverse, ...modeLaws, reconstruction],
  ...[linearity, shift, repeatability, energy, adjoint, polynomials],
  ...[multilevel, twoDimensions, alongAxis, stationary, stationaryReconstruction, complex, otherPrecision],
  ...customLaws,
  ...[lengths, longSignal, longMultilevel, oneSample, oneSampleMirrored],
];
