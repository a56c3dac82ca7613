import type { Standing } from './summary.js';

/** What tells the standings apart where there is no room for a word. Worst first. */
export const SIGNS: Record<Standing, string> = {
  fail: '✗',
  known: '!',
  imprecise: '≈',
  pass: '✓',
  unsupported: '–',
};

export const STANDINGS = Object.keys(SIGNS) as Standing[];

export const worstFirst = (a: Standing, b: Standing): number => STANDINGS.indexOf(a) - STANDINGS.indexOf(b);
