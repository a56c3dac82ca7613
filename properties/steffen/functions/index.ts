import type { Property } from '../../property.js';

export const functionProperties: Property[] = [];
