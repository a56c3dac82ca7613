// What to say of the arrays that could not be read.
import type { Unread } from '../../readers/reading.js';
import { knownTaps } from '../../src/diagnosis/known-taps.js';

const MOST_NAMED = 3;

const lineOf = ({ name, problem: { line, message } }: Unread, file: string): string =>
  `${file}${line ? `, line ${line}` : ''}: ${name ?? 'an array'} is not checked: ${message}`;

/**
 * A mistyped number, or a hole among a wavelet's taps, is a problem of the file. Anything else is only more than the
 * reader follows, and gets a note. A search of a folder speaks only of what has a wavelet's taps.
 */
export function unreadWords(
  unread: readonly Unread[],
  file: string,
  isSearch: boolean,
): { problems: string[]; notes: string[] } {
  const hasTaps = ({ numbers = [] }: Unread) =>
    knownTaps(numbers) >= (isSearch || numbers.length > 4 ? 3 : 2);
  const isProblem = (own: Unread) =>
    (own.fault === 'slip' && !isSearch) || (own.fault !== undefined && hasTaps(own));
  const mayBeFilter = ({ numbers = [] }: Unread) =>
    numbers.some((number) => Math.abs(number) < 2.5 && !Number.isInteger(100 * number));
  const others = unread.filter(
    (own) =>
      !isProblem(own) &&
      (hasTaps(own) ||
        (!isSearch &&
          !own.isStray &&
          (mayBeFilter(own) || own.numbers === undefined || own.numbers.length < 4))),
  );
  const shown = others.toSorted((a, b) => Number(hasTaps(b)) - Number(hasTaps(a))).slice(0, MOST_NAMED);
  const more =
    others.length > shown.length
      ? [`${file}: ${others.length - shown.length} more arrays are not checked.`]
      : [];
  return {
    problems: unread.filter(isProblem).map((own) => lineOf(own, file)),
    notes: [...shown.map((own) => lineOf(own, file)), ...more],
  };
}
