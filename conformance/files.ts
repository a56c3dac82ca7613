import { randomUUID } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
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

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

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

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Where writing to a path lands, with every symbolic link followed, though neither it nor its folder need exist. */
export function destinationOf(path: string, links = 0): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || links > MOST_LINKS || dirname(path) === path) throw error;
  }
  const place = join(destinationOf(dirname(path), links), basename(path));
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const target = readlinkSync(place);
  return destinationOf(isAbsolute(target) ? target : `${dirname(place)}${sep}${target}`, links + 1);
}

function inherit(descriptor: number, { mode, uid, gid }: Stats): void {
  try {
    fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // A group that is not the user's own cannot be given.
  }
  fchmodSync(descriptor, mode & 0o7777);
}

/** Writes a file whole or not at all, and makes its folder. An old file keeps its links by name and its permissions. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const destination = destinationOf(path);
    mkdirSync(dirname(destination), { recursive: true });
    const draft = join(dirname(destination), `.wavecheck-${randomUUID()}.tmp`);
    const descriptor = openSync(draft, 'wx', existing ? 0o600 : 0o666);
    try {
      try {
        if (existing) inherit(descriptor, existing);
        writeFileSync(descriptor, content);
      } finally {
        closeSync(descriptor);
      }
      renameSync(draft, destination);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw fileError('write', path, error);
  }
}
