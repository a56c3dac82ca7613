// Taps as hardware keeps them: the words of a memory in .mem, .hex, .coe and .mif files.
import { arrayOf } from './arrays.js';
import type { Found } from './found.js';
import { literal, type Quantity, word } from './quantity.js';
import { blanked } from './syntax/languages.js';
import { notANumber, Unreadable } from './unreadable.js';

const COMMENT = /\/\/.*|\/\*[^]*?\*\/|--.*|^[ \t]*[;#].*|%[^%]*%/gm;
const RADICES: Record<string, number> = { hex: 16, bin: 2, oct: 8, dec: 10, uns: 10 };

interface Layout {
  /** The text with all but the words and their addresses blanked. */
  body: string;
  radix: number;
  width?: number;
  addressRadix?: number;
}

/** A list with no header is told by its words: all as long, and some that no decimal could be. */
function bareRadix(body: string, isNamed: boolean): number | undefined {
  const words =
    body
      .slice(0, 2 ** 16)
      .replace(/@\w+/g, ' ')
      .match(/[^\s,;]+/g)
      ?.slice(0, 4096)
      .map((own) => own.replace(/^0x|_/gi, '')) ?? [];
  const isEven = words.length > 1 && words.every(({ length }) => length === words[0].length);
  if (isEven && words[0].length >= 8 && words.every((own) => /^[01]+$/.test(own))) return 2;
  if (isNamed) return words.some((own) => /^[-+]|\./.test(own)) ? undefined : 16;
  const isHexadecimal =
    words.every((own) => /^[\da-f]+$/i.test(own)) &&
    words.some((own) => /[a-f]/i.test(own) && !/^\d+e\d+$/i.test(own));
  return isEven && isHexadecimal && words.some((own) => /\d/.test(own)) && words[0].length > 1
    ? 16
    : undefined;
}

function layoutOf(given: string, extension: string): Layout | undefined {
  const text = given.replace(COMMENT, blanked);
  const setting = (name: string) =>
    new RegExp(`\\b${name}\\s*=\\s*(\\w+)`, 'i').exec(text)?.[1].toLowerCase();
  const width = Number(setting('(?:coefficient_)?width')) || undefined;
  const within = (pattern: RegExp) => {
    const [from, to] = pattern.exec(text)?.indices?.[1] ?? [];
    return from === undefined ? undefined : blanked(text.slice(0, from)) + text.slice(from, to);
  };
  const vector = within(/\b(?:coefdata|memory_initialization_vector)\s*=([^;]*)/di);
  if (vector)
    return { body: vector, radix: Number(setting('(?:memory_initialization_)?radix') ?? 10), width };
  const content = within(/\bcontent\s+begin\b([^]*?)(?:\bend\b|$)/di);
  if (content) {
    const [radix, addressRadix] = ['data_radix', 'address_radix'].map(
      (name) => RADICES[setting(name) ?? 'hex'] ?? 16,
    );
    return { body: content, radix, width, addressRadix };
  }
  const radix = /^:[\da-f]{10}/i.test(text) ? undefined : bareRadix(text, /^(mem|hex)$/.test(extension));
  return radix ? { body: text, radix } : undefined;
}

/** Undefined for a text that is no memory. */
export function readWords(text: string, extension: string): Found | undefined {
  const layout = layoutOf(text, extension);
  if (!layout) return undefined;
  const { body, radix, width, addressRadix = 16 } = layout;
  const runs: Quantity[][] = [];
  let [address, next] = [0, NaN];
  for (const [k, row] of body.split('\n').entries()) {
    // A range of addresses fills what is left of a memory.
    for (const { 1: at, 2: label, 3: digits, index } of row
      .replace(/\[.*\].*/, '')
      .matchAll(/@(\w+)|(\w+)\s*:|([^\s,;]+)/g)) {
      if (!digits) {
        address = parseInt(at ?? label, addressRadix);
        continue;
      }
      const item =
        radix === 10 && !/^\d+$/.test(digits)
          ? literal(digits)
          : word(digits.replace(/^0x|_/gi, ''), radix, width);
      if (!item) throw notANumber(digits, k + 1);
      if (address < next)
        throw new Unreadable(`address ${address} comes twice or out of order. Give each word once.`, k + 1);
      if (address !== next) runs.push([]);
      runs[runs.length - 1].push({ ...item, place: { line: k + 1, column: index + 1 } });
      next = ++address;
    }
  }
  const kind = radix === 16 ? 'hexadecimal' : radix === 2 ? 'binary' : radix === 8 ? 'octal' : 'decimal';
  return {
    how: `${kind} words${radix === 10 ? '' : " in two's complement"}`,
    arrays: runs.map((items) => arrayOf(items)),
  };
}
