import type { Property } from '../property.js';
import { abcdUnitary, circulant, stateEquations } from './abcd.js';
import { flip } from './alternating-flip.js';
import { bdnZero } from './bdn-zero.js';
import { contractive, correlations, kernel, qmfUep } from './conditions.js';
import { projectionGivesUnitary, unitaryGivesProjection } from './degree-one.js';
import { conservationNorm } from './errata/conservation-norm.js';
import { d4System } from './errata/d4-system.js';
import { d6Parameters } from './errata/d6-parameters.js';
import { fullRankUnitary } from './errata/full-rank-unitary.js';
import { balancedMatrix } from './errata/lebrun-vetterli.js';
import { lemma31 } from './errata/lemma-3-1.js';
import { rankOneFactors } from './errata/rank-one-factors.js';
import { secondFamilyOrder } from './errata/second-family.js';
import { zeroFactor } from './errata/zero-factor.js';
import { factorization, factorProduct } from './factors.js';
import { firstFamily, secondFamily, threeTaps } from './full-rank-examples.js';
import { chuiLian, lebrunVetterli, symmetricFamily } from './rank-one-examples.js';
import { balancedFamily, symmetricCompleteness, symmetricVariants } from './rank-one-families.js';
import { conservation, notNilpotent, transfer } from './realization.js';
import { d4, d6, haar, scalarProjections, sixTapRules } from './scalar-examples.js';
import { fullRankOrder, rankOneOrder, sumRules } from './sum-rules.js';

export const charinaProperties: Property[] = [
  sumRules,
  fullRankOrder,
  rankOneOrder,
  flip,
  qmfUep,
  contractive,
  correlations,
  kernel,
  circulant,
  abcdUnitary,
  transfer,
  stateEquations,
  conservation,
  bdnZero,
  notNilpotent,
  unitaryGivesProjection,
  projectionGivesUnitary,
  scalarProjections,
  haar,
  d4,
  threeTaps,
  firstFamily,
  secondFamily,
  symmetricFamily,
  symmetricVariants,
  symmetricCompleteness,
  chuiLian,
  balancedFamily,
  lebrunVetterli,
  sixTapRules,
  factorProduct,
  factorization,
  d6,
  zeroFactor,
  conservationNorm,
  lemma31,
  fullRankUnitary,
  d4System,
  secondFamilyOrder,
  balancedMatrix,
  d6Parameters,
  rankOneFactors,
];
