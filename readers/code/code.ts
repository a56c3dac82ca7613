import type { Found } from '../found.js';
import { requireAtMost } from '../limits.js';
import type { Quantity } from '../quantity.js';
import type { ReadOptions } from '../reading.js';
import { GRAMMARS } from '../syntax/grammars.js';
import { JSON_TEXT, type Language, NOTATION } from '../syntax/languages.js';
import { parseFormula } from '../syntax/notation.js';

import { sourceOf } from './context.js';
import { deliver } from './deliver.js';
import { variablesOf } from './follow.js';
import { lacksComma } from './lists.js';
import { overlooked } from './overlooked.js';
import { Program } from './program.js';
import { isSingle, UNKNOWN } from './values.js';
import { World } from './world.js';

export async function readCode(
  text: string,
  language: Language,
  { within = (work) => work() }: ReadOptions,
  firstLine = 1,
): Promise<Found> {
  const parse = await GRAMMARS[language.grammar]();
  return within(() => {
    const source = sourceOf(text, language, firstLine);
    try {
      const found = deliver(variablesOf(parse(text), source), source);
      const unread = [...(found.unread ?? []), ...overlooked(found, source)];
      return { ...found, unread, isMixed: language !== NOTATION && language !== JSON_TEXT };
    } catch (error) {
      // A chain of operators, or of values that hold each other, nests with no bracket to count.
      if (error instanceof RangeError && /call stack/.test(error.message)) requireAtMost('depth', Infinity);
      throw error;
    }
  });
}

/** The number that a cell of a table spells, such as `(1+√3)/8` or `0.5-0.2i`. */
export function closedForm(text: string): Quantity | undefined {
  const formula = parseFormula(text);
  if (lacksComma(formula)) return undefined;
  const value = new Program(sourceOf(text, NOTATION), () => UNKNOWN).evaluate(formula, new World());
  return isSingle(value) && !value.items[0].isScaleFree ? { ...value.items[0], place: undefined } : undefined;
}
