import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { messageOf, WavecheckError } from '../src/errors.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'a part of the path is not a folder. Check the path',
  EEXIST: 'a part of the path is not a folder. Check the path',
  EACCES: 'permission is denied. Check its permissions',
  ELOOP: 'its symbolic links go round in a circle. Check the path',
  ENOSPC: 'the disk is full. Free some space',
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

export function fileError(verb: 'read' | 'write', path: string, error: unknown): WavecheckError {
  return new WavecheckError(`cannot ${verb} ${path}: ${REASONS[codeOf(error)] ?? messageOf(error)}.`);
}

export const STANDARD_INPUT = '-';

export const displayName = (path: string): string => (path === STANDARD_INPUT ? 'standard input' : path);

/** A pipe that another program has made non-blocking says EAGAIN while it is empty. */
function readSome(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** The bytes of a file, a pipe or standard input. Reading stops past `most`, so an endless stream ends too. */
export function readBytes(path: string, most: number, advice: string): Buffer {
  const chunks: Buffer[] = [];
  let [descriptor, size] = [0, 0];
  try {
    if (path !== STANDARD_INPUT) descriptor = openSync(path, 'r');
    const buffer = Buffer.allocUnsafe(2 ** 16);
    if (fstatSync(descriptor).size > most) size = Infinity;
    for (let count; size <= most && (count = readSome(descriptor, buffer)) > 0; size += count)
      chunks.push(Buffer.from(buffer.subarray(0, count)));
  } catch (error) {
    throw fileError('read', displayName(path), error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
  if (size > most)
    throw new WavecheckError(`${displayName(path)} is larger than ${most / 2 ** 20} MiB. ${advice}`);
  return Buffer.concat(chunks);
}
