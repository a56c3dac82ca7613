import { boundaryFaults } from './boundaries.js';
import { derivedFaults } from './derived.js';
import type { Faults } from './fault.js';
import { filteringFaults } from './filtering.js';
import { tableFaults } from './tables.js';

export const FAULTS: Faults = { ...tableFaults, ...filteringFaults, ...boundaryFaults, ...derivedFaults };
