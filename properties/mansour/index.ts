import type { Property } from '../property.js';
import { blockOrthogonality, sharedSingularValues, singularVectors } from './blocks.js';
import { completeness, nearMisses, recovery } from './converse.js';
import { daubechiesDesign, templateDesign } from './design.js';
import { differentiability } from './differentiability.js';
import { cornerIndex, flipSign, rowSigns } from './errata/rows.js';
import { sigmaSign } from './errata/sigma-sign.js';
import { deltaOne, singularSigns } from './errata/singular-structure.js';
import { table1 } from './errata/table-1.js';
import { notNecessary, notSufficient } from './errata/theorem-1.js';
import { nullSpace } from './null-space.js';
import { solutionIsOrthonormal } from './orthonormality.js';
import { orthogonalBanks, projectionSolution } from './projection.js';
import { scaleInvariance } from './scale-invariance.js';
import { phaseSums } from './sums.js';

export const mansourProperties: Property[] = [
  solutionIsOrthonormal,
  phaseSums,
  completeness,
  recovery,
  nearMisses,
  scaleInvariance,
  blockOrthogonality,
  sharedSingularValues,
  singularVectors,
  nullSpace,
  projectionSolution,
  differentiability,
  orthogonalBanks,
  daubechiesDesign,
  templateDesign,
  deltaOne,
  singularSigns,
  rowSigns,
  notSufficient,
  notNecessary,
  sigmaSign,
  cornerIndex,
  flipSign,
  table1,
];
