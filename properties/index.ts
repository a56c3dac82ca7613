export { type PropertyOptions, runProperty } from './engine/run.js';
export { type Property, theorem, type TheoremDefinition } from './property.js';
export { findProperty, registry, selectProperties } from './registry.js';
