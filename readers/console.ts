// What Python, R, Julia and MATLAB print, with or without the prompts and the commands before it.
import { readCode } from './code/code.js';
import { JULIA, type Language, MATLAB, NOTATION, PYTHON, R } from './syntax/languages.js';
import { type Found, isList, together } from './found.js';
import { arrayOf } from './arrays.js';
import { literal, type Quantity, settled, times } from './quantity.js';
import type { ReadOptions } from './reading.js';
import { cellOf, splitAtBlanks } from './tables/cells.js';
import { readDelimited } from './tables/delimited.js';
import { elided, notANumber, Unreadable } from './unreadable.js';

const PROMPTS: [RegExp, RegExp, Language][] = [
  [/^(>>>|In \[\d+\]:)( |$)/, /^( *\.\.\.:?)( |$)/, PYTHON],
  [/^julia>( |$)/, /(?!)/, JULIA],
  [/^(>>|octave:\d+>)( |$)/, /(?!)/, MATLAB],
  [/^>( |$)/, /^\+ /, R],
];
const MARKER = /^(?:##|#>)? *\[(\d+)(,?)\] +(?=\S)/;
const COLUMNS = /^ *Columns? (\d+)(?: (?:through|and) \d+)?:? *$/;
const FACTOR = /^ *(1\.0+e[-+]\d+) \* *$/;

export const isTranscript = (text: string): boolean =>
  text
    .split('\n')
    .some(
      (line) =>
        /^\[1,?\] +[^-+*/ ]|^\[1,?\] +-\S/.test(line.replace(/^(##|#>)? */, '')) ||
        COLUMNS.test(line) ||
        FACTOR.test(line) ||
        /^Out\[\d+\]:/.test(line) ||
        PROMPTS.some(([prompt]) => prompt.test(line) && /^\S+ +[\p{L}([]/u.test(line.replace('In [', ''))),
    );

function numbersOn(text: string, line: number): Quantity[] {
  return splitAtBlanks(text).map(({ text: word }) => {
    if (word === '...') throw elided(line);
    const { number } = cellOf(word);
    if (!number) throw notANumber(word, line);
    return { ...number, place: { line, column: 0 } };
  });
}

/** R starts each line with the index of its first number, so a line that was lost shows. */
function readMarked(lines: readonly string[], firstLine: number): Found {
  const printed: { name?: string; rows: Quantity[][] }[] = [];
  let name: string | undefined;
  let isFurtherColumns = false;
  lines.forEach((text, k) => {
    const line = firstLine + k;
    if (/max\.print/.test(text)) throw elided(line);
    const [marker, index, comma] = MARKER.exec(text) ?? [];
    if (!marker) {
      if (/^(##|#>)? *\$/.test(text))
        name = text
          .replace(/^[#> ]*\$|`/g, '')
          .replaceAll('$', '.')
          .trim();
      else if (/\[,\d+\]/.test(text)) isFurtherColumns = !text.includes('[,1]');
      else if (/^[^#]*\d\.\d{3}/.test(text))
        throw new Unreadable(
          'this line has numbers but no [1] marker like the others. Copy the output again, whole.',
          line,
        );
      return;
    }
    if (/^("|TRUE|FALSE)/.test(text.slice(marker.length))) return;
    if (index === '1' && !(comma && isFurtherColumns)) printed.push({ name, rows: [] });
    name = undefined;
    const { rows } = printed.at(-1) ?? { rows: [] };
    const row = comma ? Number(index) - 1 : 0;
    if (comma ? row > rows.length : Number(index) !== (rows[0]?.length ?? 0) + 1) {
      throw new Unreadable(
        `the marker [${index}${comma}] does not follow from the numbers before it. Copy the output again, whole.`,
        line,
      );
    }
    rows[row] ??= [];
    for (const number of numbersOn(text.slice(marker.length), line)) rows[row].push(number);
  });
  if (printed.some(({ rows }) => rows.some(({ length }) => length !== rows[0].length)))
    throw new Unreadable(
      'the rows of a printed matrix differ in length. Copy the output again, whole.',
      firstLine,
    );
  return {
    how: "R's console output",
    arrays: printed.map(({ name: own, rows }) =>
      arrayOf(rows.flat(), own, rows.length > 1 ? [rows.length, rows[0].length] : undefined),
    ),
  };
}

/** MATLAB prints a wide matrix in parts, and may put a common factor before it. */
function readColumns(lines: readonly string[], firstLine: number): Found {
  const printed: { name?: string; rows: Quantity[][] }[] = [];
  let [row, factor] = [0, undefined as Quantity | undefined];
  lines.forEach((text, k) => {
    const line = firstLine + k;
    const name = /^([\w.]+) = *$/.exec(text)?.[1];
    if (name || printed.length === 0) [row, factor] = [printed.push({ name, rows: [] }) * 0, undefined];
    const { rows } = printed[printed.length - 1];
    const [column, scale] = [COLUMNS.exec(text)?.[1], FACTOR.exec(text)?.[1]];
    if (column && Number(column) !== (rows.at(-1)?.length ?? 0) + 1)
      throw new Unreadable(
        `column ${column} does not follow from the numbers before it. Copy the output again, whole.`,
        line,
      );
    if (column) row = 0;
    else if (scale) factor = { ...settled(literal(scale) as Quantity), step: 0 };
    else if (!name && text.trim())
      rows[row] = [
        ...(rows[row++] ?? []),
        ...numbersOn(text, line).map((number) =>
          factor ? { ...times(number, factor), place: number.place } : number,
        ),
      ];
  });
  const filled = printed.filter(({ rows }) => rows.length > 0);
  if (filled.some(({ rows }) => rows.some(({ length }) => length !== rows[0].length)))
    throw new Unreadable(
      'the rows of a printed matrix differ in length. Copy the output again, whole.',
      firstLine,
    );
  return {
    how: "MATLAB's console output",
    arrays: filled.map(({ name, rows }) =>
      arrayOf(
        rows.flat(),
        name,
        [rows.length, rows[0].length].filter((length) => length > 1),
      ),
    ),
  };
}

async function readOutput(lines: readonly string[], options: ReadOptions, firstLine: number): Promise<Found> {
  if (lines.some((line) => MARKER.test(line))) return readMarked(lines, firstLine);
  if (lines.some((line) => COLUMNS.test(line) || FACTOR.test(line))) return readColumns(lines, firstLine);
  const text = lines.map((line) => line.replace(/^Out\[\d+\]:/, '')).join('\n');
  return /\[/.test(text)
    ? readCode(text, NOTATION, options, firstLine)
    : readDelimited(text, options, firstLine);
}

/** What was printed, under the name of the variable that was asked for. With no list printed, what was typed. */
export async function readTranscript(text: string, options: ReadOptions, firstLine: number): Promise<Found> {
  const lines = text.split('\n');
  const [prompt, continuation, language] =
    PROMPTS.find(([own]) => lines.some((line) => own.test(line))) ?? [];
  if (!prompt || !continuation || !language) return readOutput(lines, options, firstLine);
  const typed = lines.map(() => '');
  const outputs = [{ command: '', start: 0, lines: [] as string[] }];
  lines.forEach((line, k) => {
    const last = outputs[outputs.length - 1];
    const isCommand = prompt.test(line);
    if (!isCommand && !(continuation.test(line) && last.lines.length === 0))
      return void last.lines.push(line);
    typed[k] = line.replace(isCommand ? prompt : continuation, '');
    outputs.push({ command: isCommand ? typed[k] : last.command, start: k + 1, lines: [] });
  });
  const parts = outputs.map(async ({ command, start, lines: own }) => {
    const found = await readOutput(own, options, firstLine + start);
    const name =
      /^(?:print\()?([\p{L}][\w.$]*)(?:\)|, .*\)| = .*)?$/u.exec(command.trim())?.[1] ??
      /\.(\w+)\)?$/.exec(command.trim())?.[1];
    return {
      ...found,
      arrays: found.arrays
        .filter(isList)
        .map((array) => ({ ...array, name: array.name === 'ans' ? name : (array.name ?? name) })),
    };
  });
  const printed = together(`what ${language.title} printed`, await Promise.all(parts));
  if (printed.arrays.length > 0 || printed.unread?.length) return { ...printed, isMixed: false };
  return {
    ...(await readCode(typed.join('\n'), language, options, firstLine)),
    how: `what was typed into ${language.title}`,
  };
}
