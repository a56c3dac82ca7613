import type { Quantity } from '../quantity.js';
import { NOTATION } from '../syntax/languages.js';
import { parseFormula } from '../syntax/notation.js';
import { sourceOf } from './context.js';
import { lacksComma } from './lists.js';
import { Program } from './program.js';
import { isSingle, UNKNOWN } from './values.js';
import { World } from './world.js';

/** The number that a cell of a table spells, such as `(1+√3)/8` or `0.5-0.2i`. */
export function closedForm(text: string): Quantity | undefined {
  const formula = parseFormula(text);
  if (lacksComma(formula)) return undefined;
  const value = new Program(sourceOf(text, NOTATION), () => UNKNOWN).evaluate(formula, new World());
  return isSingle(value) && !value.items[0].isScaleFree ? { ...value.items[0], place: undefined } : undefined;
}
