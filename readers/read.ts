import { WavecheckError } from '../src/errors.js';
import { counted, plain } from '../src/text.js';
import { readBinary } from './binary/binary.js';
import { decode } from './decode.js';
import { type Found, isList } from './found.js';
import { requireAtMost } from './limits.js';
import { matcherOf } from './names.js';
import type { NumberArray, Reading, ReadOptions } from './reading.js';
import { findColumns } from './tables/places.js';
import { readText } from './text.js';
import { Unreadable } from './unreadable.js';

export interface ReaderOptions extends ReadOptions {
  /** Globs for the arrays that are wanted. Nothing is said of any other that cannot be read. */
  only?: readonly string[];
  /** A file with no readable list is delivered too, for what it says of its unreadable ones. */
  keepsUnread?: boolean;
  /** In a file with no list, the single numbers that are wanted all the same. */
  singlesOf?: (arrays: readonly NumberArray[]) => NumberArray[];
}

async function find(bytes: Uint8Array, name: string, options: ReadOptions): Promise<Found> {
  requireAtMost('bytes', bytes.length);
  const binary = await readBinary(bytes, options, (inner) =>
    find(inner, name.replace(/\.gz$/i, ''), options),
  );
  if (binary) return binary;
  const { text, encoding } = decode(bytes);
  if (text.trim() === '') throw new Unreadable('it is empty. Check that the coefficients were saved to it.');
  const found = await readText(text, /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '', options);
  findColumns(found, text);
  return encoding ? { ...found, how: `${found.how} in ${encoding}` } : found;
}

function accepted(
  { how, arrays, documents = [], notes = [], unread: all = [], doubt, isMixed }: Found,
  { only, keepsUnread, singlesOf }: ReaderOptions,
): Reading {
  const lists = singlesOf && !arrays.some(isList) ? singlesOf(arrays) : arrays.filter(isList);
  const matchers = only?.map(matcherOf);
  const isChosen = ({ name }: { name?: string }) => matchers?.some((matches) => matches(name)) ?? true;
  const unread = all.filter(isChosen);
  const stop = unread.find(({ fault }) => fault) ?? unread.find(({ isStray }) => !isStray);
  if (stop && !keepsUnread && ![...lists, ...documents].some(isChosen)) throw stop.problem;
  if (lists.length + documents.length === 0 && (keepsUnread || (isMixed && unread.length > 0)))
    return { how, arrays: [], unread };
  if (lists.length + documents.length === 0) {
    const what = arrays.length > 0 ? 'single numbers but no list of them' : 'no list of numbers';
    throw (
      doubt ??
      new Unreadable(`it holds no filter: read as ${how}, it has ${what}. Check that it is the right file.`)
    );
  }
  requireAtMost('arrays', lists.length + documents.length);
  requireAtMost(
    'numbers',
    arrays.reduce((total, { values }) => total + values.length, 0),
  );
  const size = ({ shape }: (typeof lists)[number]) => `${shape.join(' x ')} numbers`;
  const content =
    lists.length === 1 ? size(lists[0]) : lists.length > 1 ? counted(lists.length, 'array') : [];
  const remarks = [...new Set(notes)];
  const shown =
    remarks.length > 6 ? [...remarks.slice(0, 5), `${remarks.length - 5} more such remarks`] : remarks;
  return {
    how: [[how, content].flat().join(', '), ...shown].join('; '),
    arrays,
    ...(documents.length > 0 && { documents }),
    ...(unread.length > 0 && { unread }),
    ...(isMixed && { isMixed }),
  };
}

/**
 * The numbers of a coefficient file in any format of docs/file-formats.md. Nothing in it is executed. `name` is the
 * path as the user gave it. It throws a WavecheckError for a file of which it can read nothing, or could in two ways.
 */
export async function readCoefficients(
  bytes: Uint8Array,
  name: string,
  options: ReaderOptions = {},
): Promise<Reading> {
  try {
    return accepted(await find(bytes, name, options), options);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new WavecheckError(`${name}${error.line ? `, line ${error.line}` : ''}: ${plain(error.message)}`);
  }
}
