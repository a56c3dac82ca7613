/** The types of every JSON document, derived from the schemas in spec/ at build time. */
export type * from './documents.generated.js';
