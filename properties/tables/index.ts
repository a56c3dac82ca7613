import type { Property } from '../property.js';

export const tableProperties: Property[] = [];
