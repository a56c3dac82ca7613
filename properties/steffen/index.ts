import { sumRulesHold } from './sum-rules.js';
import type { Property } from '../property.js';

export const steffenProperties: Property[] = [sumRulesHold];
