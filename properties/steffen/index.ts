import type { Property } from '../property.js';
import { householderFactors, householderProduct } from './banks/householder.js';
import { projectionFactors, projectionProduct } from './banks/projections.js';
import {
  filterBankReconstruction,
  polyphaseForm,
  reconstructionDuality,
  transmultiplexerReconstruction,
  unitaryBank,
} from './banks/reconstruction.js';
import {
  linearConstraint,
  quadraticConstraint,
  scalingFilterFactors,
  scalingFilterUniqueness,
} from './banks/scaling-filters.js';
import {
  dctCompletion,
  dftCompletion,
  stateSpaceCompletion,
  twoBandCompletion,
} from './completion/filters.js';
import {
  balancing,
  bankOfSystem,
  lyapunovEquation,
  svdCompletion,
  systemOfBank,
} from './completion/state-space.js';
import { complementOfRows } from './errata/complement.js';
import { factorsAreNotUnique, numberOfFactors, sideOfConstant } from './errata/factors.js';
import { aliasesInProof, orderOfPartialMoments } from './errata/theorem-1.js';
import { longerCharacterizations, regularityCharacterizations } from './regularity/equivalence.js';
import { sumRulesHold } from './sum-rules.js';

export const steffenProperties: Property[] = [
  polyphaseForm,
  filterBankReconstruction,
  transmultiplexerReconstruction,
  reconstructionDuality,
  unitaryBank,
  projectionProduct,
  projectionFactors,
  householderProduct,
  householderFactors,
  scalingFilterFactors,
  scalingFilterUniqueness,
  quadraticConstraint,
  linearConstraint,
  sumRulesHold,
  regularityCharacterizations,
  longerCharacterizations,
  twoBandCompletion,
  dctCompletion,
  dftCompletion,
  bankOfSystem,
  systemOfBank,
  lyapunovEquation,
  balancing,
  svdCompletion,
  stateSpaceCompletion,
  factorsAreNotUnique,
  numberOfFactors,
  orderOfPartialMoments,
  aliasesInProof,
  sideOfConstant,
  complementOfRows,
];
