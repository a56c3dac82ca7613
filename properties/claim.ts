import type { Operations, TheoremDefinition } from './property.js';

/** A theorem without its name and words, so that an erratum can have it as its corrected half. */
export type Claim<Input, O extends Operations> = Omit<
  TheoremDefinition<Input, O>,
  'id' | 'source' | 'statement'
>;
