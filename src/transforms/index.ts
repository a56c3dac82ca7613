// What the laws build on: modes, precisions, signals, arrays, schemes and the kinds of transform.
export * from './boundaries.js';
export * from './kinds/decimated.js';
export * from './kinds/index.js';
export type { Reference } from './kinds/kind.js';
export * from './precisions.js';
export * from './samples.js';
export * from './scheme.js';
export * from './tensor.js';
export * from './tree.js';
