import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, WavecheckError } from '../src/errors.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'a part of the path is not a folder. Check the path',
  EEXIST: 'a part of the path is not a folder. Check the path',
  EACCES: 'permission is denied. Check its permissions',
  ENOSPC: 'the disk is full. Free some space',
};

export function fileError(verb: 'read' | 'write', path: string, error: unknown): WavecheckError {
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new WavecheckError(`cannot ${verb} ${path}: ${reason}.`);
}

const LARGEST_DOCUMENT = 256 * 2 ** 20;

/** Reads a JSON file, or standard input for `-`. PowerShell's redirection writes UTF-16, so that is read too. */
export function readJson(path: string): unknown {
  let bytes: Buffer;
  try {
    if (path !== '-' && statSync(path).size > LARGEST_DOCUMENT) throw new Error('it is larger than 256 MiB');
    bytes = readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    throw fileError('read', path, error);
  }
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? 'utf-16le'
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? 'utf-16be'
        : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (error) {
    throw new WavecheckError(
      `${path} is not JSON: ${messageOf(error)}. Check that it is the right file, and whole.`,
    );
  }
}

/** Writes a file whole or not at all, and makes its folder. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, content);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw fileError('write', path, error);
  }
}
