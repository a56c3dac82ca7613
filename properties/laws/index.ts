import type { Property } from '../property.js';

export const lawProperties: Property[] = [];
