// The members of a zip archive, within the limits and with their checksums checked.
import crc from 'crc-32';
import { unzipSync } from 'fflate';
import { allowance, PastLimit, SAVE_ALONE } from '../limits.js';
import { damaged, quoted, Unreadable } from '../unreadable.js';

/** fflate neither checks nor gives the checksums. Each stands 16 bytes into a record of the archive's directory. */
function checksumsOf(bytes: Uint8Array): Set<number> {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const sums = new Set<number>();
  for (let at = -1; (at = archive.indexOf('PK\x01\x02', at + 1)) >= 0 && at + 20 <= archive.length;)
    sums.add(archive.readInt32LE(at + 16));
  return sums;
}

/** Only the members that `isWanted` accepts are unpacked. It sees every name. */
export function unzipped(bytes: Uint8Array, isWanted: (name: string) => boolean): Map<string, Uint8Array> {
  const [countBytes, countMembers] = [allowance('bytes'), allowance('arrays')];
  let members;
  try {
    members = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        countMembers(1);
        if (!isWanted(name)) return false;
        countBytes(originalSize);
        // Deflate adds at most a few bytes to a block, so more than this unpacks to more than it declares.
        if (size > 1.1 * originalSize + 64)
          throw new PastLimit(`${quoted(name)} is larger than it declares. ${SAVE_ALONE}`);
        return true;
      },
    });
  } catch (error) {
    throw error instanceof Unreadable ? error : damaged('the zip archive cannot be unpacked');
  }
  const checksums = checksumsOf(bytes);
  for (const [name, member] of Object.entries(members))
    if (!checksums.has(crc.buf(member))) throw damaged(`the checksum of ${quoted(name)} is wrong`);
  return new Map(Object.entries(members));
}

export function namesIn(bytes: Uint8Array): string[] {
  const names: string[] = [];
  unzipped(bytes, (name) => !names.push(name));
  return names;
}
