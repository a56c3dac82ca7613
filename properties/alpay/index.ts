import type { Property } from '../property.js';
import { anglesConvex, anglesOnto } from './angles.js';
import { bankDegree, construction, perfectReconstruction } from './banks.js';
import { closure, elementaryFilter, quotient, tripleProduct } from './closure.js';
import { anyLossless, completeness, firCompleteness, realizationCompleteness } from './completeness.js';
import { cyclicClosure, cyclicForm, cyclicSymmetry, polyphaseForm } from './cyclic.js';
import { degree } from './degree.js';
import { alpayErrata } from './errata/index.js';
import { example46, example61, example72, example81 } from './examples.js';
import { elementaryFactor, expandedDegree, factorPairs, potapov } from './factors.js';
import { definedProduct } from './product.js';
import { cyclicProducts, cyclicQuotient, paraconjugateProduct } from './quotients.js';
import {
  cascadeProduct,
  elementaryRealization,
  factorRealization,
  minimal,
  realization,
  triangular,
  winding,
} from './state-space.js';
import { balanced, steinBasis, steinConverse, steinUnique } from './stein-matrix.js';
import { steinEquation } from './stein.js';
import { unitarity } from './unitarity.js';
import { leftInverse, nonRational, nonSquare, unstable } from './variants.js';

export const alpayProperties: Property[] = [
  unitarity,
  degree,
  steinEquation,
  cyclicSymmetry,
  cyclicForm,
  cyclicProducts,
  cyclicQuotient,
  paraconjugateProduct,
  cyclicClosure,
  polyphaseForm,
  elementaryFactor,
  factorPairs,
  potapov,
  expandedDegree,
  quotient,
  closure,
  elementaryFilter,
  definedProduct,
  construction,
  completeness,
  firCompleteness,
  realizationCompleteness,
  anyLossless,
  perfectReconstruction,
  tripleProduct,
  winding,
  bankDegree,
  anglesOnto,
  anglesConvex,
  cascadeProduct,
  elementaryRealization,
  factorRealization,
  realization,
  triangular,
  minimal,
  steinUnique,
  steinBasis,
  steinConverse,
  balanced,
  example46,
  example61,
  example72,
  example81,
  unstable,
  nonRational,
  nonSquare,
  leftInverse,
  ...alpayErrata,
];
