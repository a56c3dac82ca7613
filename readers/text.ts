// Tells the text formats apart, by the file's extension where it has a telling one and else by its content.
import { readCode } from './code/code.js';
import { isTranscript, readTranscript } from './console.js';
import { type Found, together } from './found.js';
import { parsedJson, readJsonText } from './json.js';
import { requireAtMost } from './limits.js';
import type { ReadOptions } from './reading.js';
import { type Language, languageNamed, languageOf, NOTATION } from './syntax/languages.js';
import { decimalMarkOf, withPoints } from './tables/decimal-mark.js';
import { readDelimited } from './tables/delimited.js';
import { isLatex, readLatex } from './tables/latex.js';
import { isMarkdown, readMarkdown } from './tables/markdown.js';
import { Unreadable } from './unreadable.js';
import { readWords } from './words.js';

/** Whether most numbers stand in assignments and bracketed lists, and not bare as in a table. */
function isCode(text: string): boolean {
  const counts = { code: [0, 0], bare: [0, 0] };
  let [depth, isContinued] = [0, false];
  for (const line of text
    .slice(0, 2 ** 18)
    .replace(/\/\*[^]*?(\*\/|$)/g, '')
    .split('\n')) {
    // A subscript is no list, and nor is a complex number in brackets.
    const own = line.replace(/(^|\s)(#(?!define)|%|\/\/|!).*/, '').replace(/(?<=\w)[[({]-?\w+[\])}]/g, '');
    const isInside: boolean =
      depth > 0 ||
      isContinued ||
      /=[^,;\t]*\w|<-|^#define|\w\.[a-z_]+\(|[[{]|\([^()]*(,[^()]*\.\d|\.\d[^()]*,)|\([^)]*$|^\s*data\b.*\//i.test(
        own.slice(0, 400),
      );
    const kind = isInside ? counts.code : counts.bare;
    kind[0] += own.match(/[\d\s][.,]\d\d|\d\.\d|sqrt|√/gi)?.length ?? 0;
    kind[1] += own.match(/(?<![\w.])\d/g)?.length ?? 0;
    depth = Math.max(0, depth + (own.match(/[[({]/g)?.length ?? 0) - (own.match(/[\])}]/g)?.length ?? 0));
    isContinued = isInside && /[\\&,=]\s*$/.test(own.slice(-40)) && !/^[^,]*=\s*$/.test(own.slice(0, 80));
  }
  const level = counts.code[0] + counts.bare[0] > 1 ? 0 : 1;
  return (
    counts.code[level] > counts.bare[level] ||
    (counts.code[0] > 0 &&
      counts.bare[0] > 0 &&
      /^\w+ ?=.*(sqrt|√)/m.test(text) &&
      /^[-+(].*\p{L}/mu.test(text.replace(/sqrt|\de/g, '')))
  );
}

async function readSource(
  text: string,
  language: Language,
  options: ReadOptions,
  firstLine = 1,
): Promise<Found> {
  const hasCommas =
    language === NOTATION && decimalMarkOf(text.replace(/[[\](){}=]/g, ' ').split('\n'), options) === 'comma';
  return hasCommas
    ? {
        ...(await readCode(withPoints(text), language, options, firstLine)),
        how: `${language.title} with decimal commas`,
      }
    : readCode(text, language, options, firstLine);
}

/** A table or code. `name` is an extension, or the language that a Markdown fence names. */
async function readPlain(text: string, name: string, options: ReadOptions, firstLine = 1): Promise<Found> {
  const language = languageNamed(name);
  const hasSyntax = language && /^[^#%!/\n]*[=[({]|<-|^[ \t]*([#`][ \t]*define|data)\b/im.test(text);
  if (
    hasSyntax ||
    isCode(text) ||
    (!language &&
      /^(#include|import |package |module |library )/m.test(text) &&
      languageOf(text) !== NOTATION)
  )
    return readSource(text, language ?? languageOf(text), options, firstLine);
  return readDelimited(text, options, firstLine);
}

export async function readText(text: string, extension: string, options: ReadOptions): Promise<Found> {
  if (extension === 'ipynb' || /^\s*\{\s*"cells"/.test(text))
    return (await import('./notebook.js')).readNotebook(text, options);
  let lines = 0;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) requireAtMost('lines', ++lines);
  const starts = /(?<![\w.])(?<![ed][-+]|\d,)\.?\d/gi;
  for (let count = 0; starts.test(text);) requireAtMost('numbers', ++count);
  if (!/\d|sqrt/i.test(text)) throw new Unreadable('it holds no numbers. Check that it is the right file.');
  if (/^(<{7}|>{7}) /m.test(text))
    throw new Unreadable(
      'it has the marks of a merge conflict. Resolve that first.',
      text.split(/^[<>]{7} /m)[0].split('\n').length,
    );
  if (/^\s*<(!doctype|html|\?xml)/i.test(text))
    throw new Unreadable('it is HTML or XML. Copy the table into a text file, or download the raw file.');
  const startsAsJson = /^\s*[[{]/.test(text);
  if (
    /^(jsonl?|jsonc|json5|ndjson)$/.test(extension)
      ? startsAsJson || /^\s*\/[/*]/.test(text)
      : startsAsJson && options.decimal !== 'comma' && parsedJson(text) !== undefined
  )
    return readJsonText(text, options);
  const plain = (part: string, name: string, firstLine: number) =>
    isTranscript(part) ? readTranscript(part, options, firstLine) : readPlain(part, name, options, firstLine);
  if (languageNamed(extension) && !isTranscript(text.trimStart().split('\n', 1)[0]))
    return readPlain(text, extension, options);
  if (isMarkdown(text) || (extension === 'md' && text.includes('$')))
    return together('Markdown', await readMarkdown(text, options, plain));
  if (
    isLatex(text) &&
    (extension === 'tex' || !isCode(text) || languageOf(text) === NOTATION || /^\s*\\/m.test(text))
  )
    return readLatex(text, options);
  return readWords(text, extension) ?? plain(text, extension, 1);
}
