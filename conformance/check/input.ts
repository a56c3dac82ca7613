import { createReadStream } from 'node:fs';
import { WavecheckError } from '../../src/errors.js';
import { fileError } from '../files.js';
import { READ_LIMITS } from '../readers/limits.js';

export const STANDARD_INPUT = '-';

export const displayName = (path: string): string => (path === STANDARD_INPUT ? 'standard input' : path);

/** The bytes of a file, a pipe or standard input. Reading stops at the limit, so an endless stream ends too. */
export async function readInput(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === STANDARD_INPUT
      ? process.stdin
      : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > READ_LIMITS.bytes) break;
    }
  } catch (error) {
    throw fileError('read', displayName(path), error);
  }
  if (size > READ_LIMITS.bytes)
    throw new WavecheckError(
      `${displayName(path)} is larger than ${READ_LIMITS.bytes / 2 ** 20} MiB. Save the filters alone in a file of their own.`,
    );
  return Buffer.concat(chunks);
}
