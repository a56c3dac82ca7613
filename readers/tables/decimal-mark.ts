// Whether `0,48` is one number or two.
import type { ReadOptions } from '../reading.js';
import { quoted, Unreadable } from '../unreadable.js';

const WITH_COMMA = /^[-+]?\d+,\d+(e[-+]?\d+)?$/i;
const PAIRS = /^([-+]?[01],\d{3,},)+[-+]?[01],\d{3,}$/;

export const withPoints = (text: string): string => text.replace(/(\d),(\d+)/g, '$1.$2');

const ask = (cause: string, line: number) =>
  new Unreadable(`${cause}. Say which with --decimal comma or --decimal point.`, line);

export function decimalMarkOf(
  lines: readonly string[],
  { decimal }: ReadOptions,
  firstLine = 1,
): 'point' | 'comma' {
  if (decimal) return decimal;
  const commas: { word: string; line: number }[] = [];
  let [hasPoints, hasLists, isSeparated] = [false, false, false];
  for (const [k, line] of lines.entries()) {
    if (/^\s*[#%!]/.test(line)) continue;
    const words = line
      .split(/[\s;|"&]+/)
      .map((word) => word.replace(/^,|,$/g, ''))
      .filter(Boolean);
    const own = words.filter((word) => WITH_COMMA.test(word));
    for (const word of own) commas.push({ word, line: firstLine + k });
    const pairs = words.find((word) => PAIRS.test(word));
    if (pairs)
      throw ask(`in ${quoted(pairs)} commas may be decimal marks as well as separators`, firstLine + k);
    // A version or a date in a title is no evidence.
    hasPoints ||= words.some(
      (word) =>
        /^[-+\d,.e]*$/i.test(word) &&
        /(^|,)[-+]?\d*\.\d+(e[-+]?\d+)?(,|$)/i.test(word) &&
        (/\.\d{3}/.test(word) || !/\p{L}{2}/u.test(line)),
    );
    hasLists ||= words.some((word) => /^[-+]?\d+,([-+]\d|\d+,[-+]?\d)/.test(word));
    isSeparated ||= own.length > 0 && (words.length > 1 || /[;"]/.test(line));
  }
  if (commas.length === 0) return 'point';
  const long = commas.find(({ word }) => /,\d{3}/.test(word));
  if (hasPoints && long) {
    throw new Unreadable(
      `${quoted(long.word)} seems to have a decimal comma, and other numbers have a point. Use one mark throughout, or say which is meant with --decimal comma or --decimal point.`,
      long.line,
    );
  }
  if (hasPoints || (hasLists && !long)) return 'point';
  const units = commas.map(({ word }) => parseInt(word));
  const isCounting = units.length > 2 && units.every((unit, k) => unit === units[0] + k);
  if (isCounting && !isSeparated) return 'point';
  if (
    isSeparated ||
    commas.some(({ word }) => /^-0,|,0\d|e/i.test(word)) ||
    (long && units.every((unit) => Math.abs(unit) <= 1))
  )
    return 'comma';
  throw ask(
    `${quoted(commas[0].word)} may be one number with a decimal comma, or two numbers`,
    commas[0].line,
  );
}
