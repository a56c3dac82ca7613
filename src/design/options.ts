// Apart from the work, so that the command line can declare its flags without loading it.

/** The most significant digits that a design is printed to. */
export const MOST_DIGITS = 1000;

export const FORMATS = ['json', 'columns', 'c', 'python', 'matlab'] as const;
export type Format = (typeof FORMATS)[number];
