import type { Property } from '../property.js';

export const acrossProperties: Property[] = [];
