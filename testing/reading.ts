import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { checkFiles, type CheckFilesOptions } from '../conformance/check/check.js';
import { checkReading } from '../conformance/check/check-reading.js';
import { readCoefficients, type ReaderOptions } from '../readers/read.js';
import type { Reading } from '../readers/reading.js';
import { scratchFolder } from './cli.js';

export const readString = (
  text: string,
  name = 'standard input',
  options?: ReaderOptions,
): Promise<Reading> => readCoefficients(Buffer.from(text), name, options);

export const checkText = async (text: string, name?: string) =>
  checkReading(await readString(text, name), 'file');

/** The report on a file of this name and content. */
export function checkSaved(content: string | Uint8Array, name: string, options?: CheckFilesOptions) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return checkFiles([path], options);
}

const rounded = (values: readonly number[], digits: number): number[] =>
  values.map((value) => Number(value.toPrecision(digits)) + 0);

/** The reading has these lists and no others, in this order. A key that starts with `_` stands for no name. */
export function expectLists({ arrays }: Reading, lists: Record<string, number[]>, digits = 9): void {
  const found = arrays.filter(({ values }) => values.length > 1);
  const seen = found.map(({ name, values }) => `${name ?? '_'}: ${rounded(values, digits).join(' ')}`);
  expect(seen, seen.join('; ')).toEqual(
    Object.entries(lists).map(
      ([name, values]) => `${name.replace(/^_\d$/, '_')}: ${rounded(values, digits).join(' ')}`,
    ),
  );
}
