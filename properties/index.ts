// Theorems and conjectures. Every name here is a permanent promise.
export { type PropertyOptions, runProperty } from './engine/run.js';
export { type Conjecture, conjecture } from './hunt/conjecture.js';
export { type Property, theorem, type TheoremDefinition } from './property.js';
export { findProperty, registry, selectProperties } from './registry.js';
