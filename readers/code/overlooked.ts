// Whatever a grammar made of the text, no run of numbers is lost in silence.
import { type Found, fractionsIn } from '../found.js';
import type { Unread } from '../reading.js';
import { bareCode, C, withoutDeadCode } from '../syntax/languages.js';
import { quoted, Unreadable } from '../unreadable.js';
import { bareLists } from './bare-lists.js';
import type { Source } from './context.js';

const FRACTION = /(?<![\w.])\d*\.\d{3}\d*(?:e[-+]?\d+)?/gi;

/** Fractions this many characters apart are of one run. */
const WIDEST_GAP = 80;

function verdictOn(
  run: string,
  after: string,
  { language }: Source,
): Pick<Unread, 'fault' | 'isStray'> & { cause: string } {
  if (/^[\s\d.,eE+-]*$/.test(after) && /^[\s\d.,eE+-]*$/.test(run))
    return { cause: 'a bracket is never closed. Check that the file is whole', fault: 'slip' };
  const unseparated = /^(matlab|julia|notation)$/.test(language.grammar)
    ? undefined
    : /\d*\.\d+\s+\d*\.\d+/.exec(run)?.[0];
  if (unseparated && run.includes(','))
    return { cause: `${quoted(unseparated)} lacks a comma. Put it in`, fault: 'slip' };
  return {
    cause: `these numbers are in no array that is understood as ${language.title}. Put them in a plain list`,
    isStray: true,
  };
}

/** Whether a number stands on a line that gave an array, or something has been said of it. */
function coverageOf({ arrays, unread = [] }: Found): (size: number, line: number | undefined) => boolean {
  const lines = new Set([
    ...arrays.flatMap(({ places = [] }) => places.map((place) => place?.line)),
    ...unread.map(({ problem }) => problem.line),
  ]);
  const told = new Set(unread.flatMap(({ numbers = [] }) => numbers.map(Math.abs)));
  return (size, line) => told.has(size) || lines.has(line);
}

/** The runs of long fractions that are not covered. */
function strays(found: Found, bare: string, source: Source): Unread[] {
  const isCovered = coverageOf(found);
  const runs: [from: number, to: number][] = [];
  for (const { 0: numeral, index } of bare.matchAll(FRACTION)) {
    if (isCovered(Number(numeral), source.placeOf(index).line)) continue;
    const last = runs.at(-1);
    if (last && index - last[1] <= WIDEST_GAP) last[1] = index + numeral.length;
    else runs.push([index, index + numeral.length]);
  }
  return runs.flatMap(([from, to]) => {
    const run = bare.slice(from, to);
    const numbers = fractionsIn(run);
    if (numbers.length < 2) return [];
    const { cause, ...kind } = verdictOn(run, bare.length - to > 200 ? ';' : bare.slice(to), source);
    return { problem: new Unreadable(`${cause}.`, source.placeOf(from).line), numbers, ...kind };
  });
}

/** With the plain lists that the grammar missed, and a word on any other run of numbers. */
export function withOverlooked(found: Found, source: Source, isMixed: boolean): Found {
  const { text, language } = source;
  const bare = bareCode(language === C ? withoutDeadCode(text) : text, language);
  const isCovered = coverageOf(found);
  const lists = isMixed
    ? bareLists(bare, source, ({ re, place }) => re !== 0 && isCovered(Math.abs(re), place?.line))
    : [];
  const all = { ...found, arrays: [...found.arrays, ...lists], isMixed };
  return { ...all, unread: [...(found.unread ?? []), ...strays(all, bare, source)] };
}
