export * from './alpay.js';
export * from './charina.js';
export * from './householder.js';
export * from './mansour.js';
export type { Range } from './options.js';
export { real, type RealOptions, reals } from './real.js';
