// Arbitraries for fast-check. Every name here is a permanent promise.
export { type AlpayGeneratorOptions, alpayParameters } from './alpay.js';
export { type CharinaGeneratorOptions, charinaParameters } from './charina.js';
export {
  biorthogonalBanks,
  type BiorthogonalGeneratorOptions,
  linearPhaseBanks,
  type MultiwaveletGeneratorOptions,
  multiwaveletBanks,
  type UnitaryGeneratorOptions,
  unitaryFilters,
} from './families.js';
export { type FrameCase, frameCases, type FrameGeneratorOptions } from './frames.js';
export { type SteffenGeneratorOptions, steffenParameters } from './householder.js';
export { type LiftingGeneratorOptions, liftingSchemes } from './lifting.js';
export { type MansourGeneratorOptions, mansourParameters } from './mansour.js';
export type { Range } from './options.js';
export { real, type RealOptions, reals } from './real.js';
export { type RegularGeneratorOptions, regularParameters } from './regular.js';
