import { tabulate } from '../arrays.js';
import { leaves, type Nested, type Numeral, type PrintableBank, tablesOf } from './numerals.js';
import type { Format } from './options.js';

type Filters = Nested<Numeral>[][];

/** How a language writes a number and a list. */
interface Syntax {
  number(value: Numeral): string;
  open: string;
  close: string;
}

const isComplex = (filters: Filters): boolean => leaves<Numeral>(filters).some(({ im }) => im !== '0');
const call = ({ re, im }: Numeral): string => (im === '0' ? re : `complex(${re}, ${im})`);
const floating = (text: string): string => (/[.e]/.test(text) ? text : `${text}.0`);

const JSON_SYNTAX: Syntax = {
  number: ({ re, im }) => (im === '0' ? re : `{ "re": ${re}, "im": ${im} }`),
  open: '[',
  close: ']',
};
const PYTHON: Syntax = { number: ({ re, im }) => call({ re: floating(re), im }), open: '[', close: ']' };
const C: Syntax = {
  number: ({ re, im }) => (im === '0' ? floating(re) : `${floating(re)} + ${floating(im)} * I`),
  open: '{',
  close: '}',
};

/** One tap to a line. */
function nestedLists(filters: Filters, { number, open, close }: Syntax, margin = ''): string {
  const inline = (tap: Nested<Numeral>): string =>
    Array.isArray(tap) ? open + tap.map(inline).join(', ') + close : number(tap);
  const block = (items: string[], indent: string) =>
    `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
  return block(
    filters.map((taps) => block(taps.map(inline), `${margin}  `)),
    margin,
  );
}

function json(bank: PrintableBank): string[] {
  const sizes = (['dilation', 'multiplicity'] as const)
    .filter((key) => bank[key])
    .map((key) => `  "${key}": ${bank[key]}`);
  const tables = tablesOf(bank).map(
    ([name, filters]) => `  "${name}": ${nestedLists(filters, JSON_SYNTAX, '  ')}`,
  );
  return ['{', [...sizes, ...tables].join(',\n'), '}'];
}

/** A row for each time. A denominator is shorter than its numerator, and ends in zeros. */
function columns(bank: PrintableBank): string[] {
  const { multiplicity: side = 1 } = bank;
  const place = (at: number) => (bank.multiplicity ? `[${Math.floor(at / side)}][${at % side}]` : '');
  const all = tablesOf(bank).flatMap(([name, filters]) => {
    const parts = isComplex(filters) ? (['re', 'im'] as const) : (['re'] as const);
    return filters.flatMap((taps, i) => {
      const entries = taps.map(leaves);
      return tabulate(side ** 2, (at) =>
        parts.map((part) => [
          `${name}[${i}]${place(at)}${parts.length > 1 ? `.${part}` : ''}`,
          ...entries.map((tap) => tap[at][part]),
        ]),
      ).flat();
    });
  });
  const widths = all.map((cells) => Math.max(...cells.map((cell) => cell.length)));
  return all[0].map(
    (_, n) =>
      `${n === 0 ? '#' : ' '} ${all.map((cells, k) => (cells[n] ?? '0').padStart(widths[k])).join('  ')}`,
  );
}

function c(bank: PrintableBank, prefix: string): string[] {
  const extents = (nested: Nested<Numeral>): string =>
    Array.isArray(nested) ? `[${nested.length}]${extents(nested[0])}` : '';
  const tables = tablesOf(bank);
  return [
    ...(tables.some(([, filters]) => isComplex(filters)) ? ['#include <complex.h>'] : []),
    ...tables.map(
      ([name, filters]) =>
        `static const double ${isComplex(filters) ? 'complex ' : ''}${prefix}_${name}${extents(filters)} = ${nestedLists(filters, C)};`,
    ),
  ];
}

const python = (bank: PrintableBank, prefix: string): string[] =>
  tablesOf(bank).map(([name, filters]) => `${prefix}_${name} = ${nestedLists(filters, PYTHON)}`);

/** A matrix with a row for each filter; for matrix taps, a cell array of that shape. */
function matlab(bank: PrintableBank, prefix: string): string[] {
  const tap = (value: Nested<Numeral>): string =>
    Array.isArray(value)
      ? `[${value.map((row) => leaves(row).map(call).join(', ')).join('; ')}]`
      : call(value);
  const [open, close] = bank.multiplicity ? '{}' : '[]';
  return tablesOf(bank).map(
    ([name, filters]) =>
      `${prefix}_${name} = ${open} ...\n  ${filters.map((taps) => taps.map(tap).join(', ...\n  ')).join('; ...\n  ')} ...\n${close};`,
  );
}

const WRITERS = {
  columns: { comment: '#', write: columns },
  c: { comment: '//', write: c },
  python: { comment: '#', write: python },
  matlab: { comment: '%', write: matlab },
};

/** The bank as a file. `family` is a known name, and starts the names of the variables. */
export function formatBank(bank: PrintableBank, format: Format, family: string): string {
  if (format === 'json') return `${json(bank).join('\n')}\n`;
  const { comment, write } = WRITERS[format];
  const heading = `${comment} wavecheck design ${family}: ${bank.dilation} bands, low-pass first`;
  return `${[heading, ...write(bank, family.replace('.', '_'))].join('\n')}\n`;
}
