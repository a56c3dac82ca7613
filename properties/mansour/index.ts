import { solutionIsOrthonormal } from './orthonormality.js';
import type { Property } from '../property.js';

export const mansourProperties: Property[] = [solutionIsOrthonormal];
