import type { Property } from '../../property.js';
import { sharedAutocorrelation } from './autocorrelation.js';
import { closedForm } from './closed-form.js';
import { delayOfSecondForm } from './errata/equation-25.js';
import { binomialEquations } from './errata/equation-30.js';
import { haarResponse } from './errata/equation-33.js';
import { exampleOneOrderThree } from './errata/example-1.js';
import { exampleTwoDerivatives } from './errata/example-2.js';
import { upperLimit } from './errata/section-4-3.js';
import { tableDigits } from './errata/table-1.js';
import { exampleOne, exampleTwo } from './examples.js';
import { hasRegularFactor } from './factor.js';
import { maximallyFlat } from './flatness.js';
import { firstTerms, formulasAgree } from './formulas.js';
import { minimalLength, uniqueSolution } from './minimal-length.js';
import { phaseChoosesZeros } from './phase.js';
import { firstZero, positiveDefinite } from './positivity.js';
import { everyFactorIsUnitary } from './spectral-factors.js';
import { tableOne } from './table.js';

export const regularProperties: Property[] = [
  hasRegularFactor,
  minimalLength,
  uniqueSolution,
  formulasAgree,
  exampleOne,
  firstTerms,
  sharedAutocorrelation,
  maximallyFlat,
  exampleTwo,
  positiveDefinite,
  everyFactorIsUnitary,
  phaseChoosesZeros,
  closedForm,
  firstZero,
  tableOne,
  delayOfSecondForm,
  binomialEquations,
  exampleOneOrderThree,
  haarResponse,
  exampleTwoDerivatives,
  upperLimit,
  tableDigits,
];
