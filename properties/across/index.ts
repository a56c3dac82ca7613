import type { Property } from '../property.js';
import { degreesAgree, sumRulesAgree, transferFunctionsAgree } from './agreement.js';
import { recoveredByAlpay, recoveredByCharina, recoveredByMansour, recoveredBySteffen } from './recovery.js';

export const acrossProperties: Property[] = [
  recoveredByAlpay,
  recoveredBySteffen,
  recoveredByCharina,
  recoveredByMansour,
  transferFunctionsAgree,
  degreesAgree,
  sumRulesAgree,
];
