import { randomUUID } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  fchownSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { codeOf, fileError } from '../readers/files.js';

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
