// A bracket that holds nothing but numbers is a list in any language, whatever a grammar made of the text around it.
import { arrayOf } from '../arrays.js';
import { negated, type Quantity } from '../quantity.js';
import type { NumberArray } from '../reading.js';
import { numeral } from '../syntax/numerals.js';
import type { Source } from './context.js';

const LIST = /[[({]\|?([-+\s]*\.?\d[\w\s.,;+-]*)\|?[\])}]/dg;
const ENTRY = /([-+]?)\s*(\.?\d(?:[eEdD][-+]|[\w.])*)\s*([,;]|$)\s*/y;
const NAME =
  /([\w.]+(?:\(\d+\)|\[\d+\])?)\s*(?:As [\w()]+\s*|:[^=\n]{1,60})?(?:=|<-|:=|=>|->|:)[^=,;]{0,60}$/;

/** Undefined for any other text, and for numbers that the program has used and then changed or dropped. */
function itemsOf(inside: string, start: number, { placeOf, isPlaced }: Source): Quantity[] | undefined {
  const items: Quantity[] = [];
  for (ENTRY.lastIndex = inside.search(/\S/); ENTRY.lastIndex < inside.length;) {
    const at = start + ENTRY.lastIndex;
    const [entry = '', sign, digits] = ENTRY.exec(inside) ?? [];
    const node = digits && numeral(digits, at);
    if (!node || node.kind !== 'number' || isPlaced(at + entry.indexOf(digits))) return undefined;
    items.push({ ...(sign === '-' ? negated(node.quantity) : node.quantity), place: placeOf(at) });
  }
  return items;
}

/** The lists of fractions in `bare`, the text without comments and strings, but for those that `isKnown` already. */
export function bareLists(bare: string, source: Source, isKnown: (item: Quantity) => boolean): NumberArray[] {
  return [...bare.matchAll(LIST)].flatMap(({ 0: all, 1: inside, index, indices }) => {
    const items = /\.\d{3}/.test(inside) ? itemsOf(inside, indices?.[1]?.[0] ?? index, source) : undefined;
    if (!items || items.some(isKnown)) return [];
    const name = NAME.exec(bare.slice(Math.max(0, index - 160), index))?.[1];
    if (items.length < (name ? 2 : 4)) return [];
    const end = index + all.length;
    const isScaled =
      /^[\])} ]*(\.?[*/]|\.map|\|>)/.test(bare.slice(end, end + 20)) ||
      /\*[\w\s(]{0,20}$/.test(bare.slice(Math.max(0, index - 24), index));
    return { ...arrayOf(items, name), ...(isScaled && { isScaleFree: true }) };
  });
}
