import type { Found } from '../found.js';
import { requireAtMost } from '../limits.js';
import { JSON_TEXT, type Language, NOTATION } from '../syntax/languages.js';
import type { Node } from '../syntax/tree.js';
import { sourceOf } from './context.js';
import { deliver } from './deliver.js';
import { variablesOf } from './follow.js';
import { withOverlooked } from './overlooked.js';

/** It is parsed and its constant expressions are worked out; nothing in it is executed. */
export function arraysOf(
  text: string,
  parse: (text: string) => Node,
  language: Language,
  firstLine: number,
): Found {
  const source = sourceOf(text, language, firstLine);
  try {
    const found = deliver(variablesOf(parse(text), source), source);
    return withOverlooked(found, source, language !== NOTATION && language !== JSON_TEXT);
  } catch (error) {
    // A chain of operators, or of values that hold each other, nests with no bracket to count.
    if (error instanceof RangeError && /call stack/.test(error.message)) requireAtMost('depth', Infinity);
    throw error;
  }
}
