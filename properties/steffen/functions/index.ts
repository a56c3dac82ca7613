import type { Property } from '../../property.js';
import { lawtonAndCohen, mallatCondition, regularBases, spectrumOfBasis } from './basis.js';
import { cycleValue } from './errata/cycle-value.js';
import { firstLevel } from './errata/first-level.js';
import { missingModulus } from './errata/modulus.js';
import { transitionFilter } from './errata/transition-filter.js';
import { infiniteProduct, momentsOfFunctions } from './fourier.js';
import { orthonormalFunctions } from './orthonormal-functions.js';
import { boundedFactors, spectrumSum } from './periods.js';
import { smoothnessBound, spectralDecay } from './smoothness.js';
import { directSum, nestedSpaces } from './spaces.js';
import { multiresolution, tightFrame } from './tight-frame.js';
import { compactSupport, scalingRecursion, waveletEquations } from './two-scale.js';

export const functionProperties: Property[] = [
  scalingRecursion,
  infiniteProduct,
  compactSupport,
  waveletEquations,
  momentsOfFunctions,
  tightFrame,
  orthonormalFunctions,
  multiresolution,
  nestedSpaces,
  directSum,
  spectralDecay,
  smoothnessBound,
  spectrumOfBasis,
  spectrumSum,
  boundedFactors,
  lawtonAndCohen,
  mallatCondition,
  regularBases,
  firstLevel,
  missingModulus,
  transitionFilter,
  cycleValue,
];
