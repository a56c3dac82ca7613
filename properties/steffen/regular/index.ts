import type { Property } from '../../property.js';

export const regularProperties: Property[] = [];
