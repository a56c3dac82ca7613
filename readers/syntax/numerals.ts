// Numbers as programs spell them.
import { literal, type Quantity, timesI, word } from '../quantity.js';
import type { Node } from './tree.js';

const SIZED = /^(\d*)\s*'(s?)([hdbo])\s*([\da-f]+)$/i;
const RADIX: Record<string, number> = { h: 16, x: 16, d: 10, o: 8, b: 2 };
const SUFFIX = /(?<=[\d.])(f(?:16|32|64)?|[dmjil]|im|u?ll?|ul?|[iu](?:8|16|32|64|size))$/i;

function quantityOf(spelled: string): Quantity | undefined {
  const plain = literal(spelled);
  if (plain && !/f/i.test(spelled.replace(/^0x.*/i, ''))) return plain;
  const [, width, signed, base, digits] = SIZED.exec(spelled.replaceAll('_', '')) ?? [];
  if (base) {
    const radix = RADIX[base.toLowerCase()];
    return word(digits, radix, radix === 10 && !signed ? undefined : Number(width) || undefined);
  }
  // A Fortran kind follows an underscore, as does a type of Rust. Any other underscore groups digits.
  const text = spelled.replace(/_(?!f\d)[a-z]\w*$/i, '').replace(/[_']/g, '');
  if (/^0b[01]+$/i.test(text)) return word(text.slice(2), 2);
  if (/^0x/i.test(text)) return literal(text.replace(/(?<=p[-+]?\d+)[fld]$|[ul]+$/i, ''));
  const suffix = SUFFIX.exec(text)?.[0].toLowerCase() ?? '';
  const number = literal(text.slice(0, text.length - suffix.length));
  if (!number) return undefined;
  if (/^(i|j|im)$/.test(suffix)) return timesI(number);
  const isNarrow = /^f(32)?$/.test(suffix) || (suffix === '' && /f/i.test(text));
  return {
    ...number,
    isWhole: number.isWhole && !/^[fdm]/.test(suffix),
    type: isNarrow ? 'float32' : undefined,
  };
}

export function numeral(text: string, at: number): Node {
  const quantity = quantityOf(text);
  return quantity ? { kind: 'number', at, quantity } : { kind: 'broken', at, to: at + text.length };
}
