import { bdnZero } from './bdn-zero.js';
import type { Property } from '../property.js';

export const charinaProperties: Property[] = [bdnZero];
