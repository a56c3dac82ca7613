import { unitarity } from './unitarity.js';
import { degree } from './degree.js';
import { steinEquation } from './stein.js';
import type { Property } from '../property.js';

export const alpayProperties: Property[] = [unitarity, degree, steinEquation];
