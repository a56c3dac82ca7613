// Which files of a folder are worth parsing. A glance at their numbers spares nearly all the others.
import { fractionsIn } from '../../readers/found.js';
import { lowPassDefect, unitaryDefect } from '../../src/diagnosis/defects.js';
import { knownTaps } from '../../src/diagnosis/known-taps.js';

const WORDS =
  /wavelet|daubech|symm?let|coiflet|biorth|(?<![a-z])(haar|dwt|qmf|db\d|bior\d|dec_?lo|lo_?d)(?![a-z])|filter.?bank|framelet|low.?pass/i;
const CLOSED_FORM = /[-+]\s*[\w.:]*(sqrt|√)\W{0,3}(3|7|10|15)\b|=\s*[\w.:]*sqrt\W{0,3}(3|7|10|15)\b/i;
const NUMBER = /(?<![\w.])(-\s?)?((?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?)/gi;
const LIST =
  /\d[\w.]*[\s,;]+[-+]?\s?\.?\d[\w.]*[\s,;]+[-+]?\s?\.?\d|\.\d{4}|sqrt|\d's?[hdb]|x"[\da-f]+"|^[\da-f]{3,}$/im;
const LONGEST = 512;

/** Whether the numbers, all of one list, sum as a filter with sign changes does or are nearly orthonormal. */
function isFilterLike(run: readonly number[]): boolean {
  if (run.length < 4 || run.length > LONGEST || !run.some((value) => value < 0)) return false;
  const defect = lowPassDefect(run);
  const [total, energy] = [run.reduce((a, b) => a + b), run.reduce((a, b) => a + b * b, 0)];
  const bands = Math.max(2, Math.round(total ** 2 / energy));
  return (
    (defect < 1e-4 && new Set(run).size > 2) ||
    (total ** 2 > 1.4 * energy && run.length > bands && unitaryDefect(run, bands) < 0.05)
  );
}

const BINARY = /\.(npy|npz|mat|xls[xm]|mem|hex|coe|mif)$/i;

const textOf = (bytes: Buffer): string =>
  bytes
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/\xe2\x88\x92|\xe2\x80\x93/g, '-')
    .replaceAll('\xe2\x88\x9a', '√');

/** Whether a file that cannot be read is worth a word. */
export const holdsKnownTaps = (bytes: Buffer, path: string): boolean =>
  BINARY.test(path) ? WORDS.test(path) : knownTaps(fractionsIn(textOf(bytes))) > 2;

/** Binary formats and memories are always read. */
export function mayHoldFilters(bytes: Buffer, path: string): boolean {
  if (BINARY.test(path)) return true;
  const text = textOf(bytes);
  if (CLOSED_FORM.test(text) || (WORDS.test(`${path} ${text}`) && LIST.test(text))) return true;
  const numbers: number[] = [];
  let [start, end] = [0, 0];
  for (const { 0: all, 1: minus, 2: digits, index } of text.matchAll(NUMBER)) {
    if (index - end > 200 || /[^\s,;&\\+.fFL]/.test(text.slice(end, index))) {
      if (isFilterLike(numbers.slice(start, start + LONGEST + 1))) return true;
      start = numbers.length;
    }
    numbers.push((minus ? -1 : 1) * Number(digits.replace(/d/i, 'e')));
    end = index + all.length;
  }
  return (
    isFilterLike(numbers.slice(start, start + LONGEST + 1)) ||
    knownTaps(numbers) > 2 ||
    (/^\s*\d+[;,\t]/m.test(text) && numbers.length < 4 * LONGEST && /-\d*[.,]\d{3}/.test(text))
  );
}
