// A .npz file is a zip archive of .npy files.
import crc from 'crc-32';
import { unzipSync } from 'fflate';
import { someOf } from '../../src/text.js';
import type { Found } from '../found.js';
import { allowance, PastLimit, SAVE_ALONE } from '../limits.js';
import { damaged, quoted, Unreadable } from '../unreadable.js';
import { NotNumbers, readNpy } from './npy.js';

function foreign(member: string): Unreadable {
  if (/^(\[Content_Types\]|_rels\/|xl\/|docProps\/|mimetype$)/.test(member))
    return new Unreadable('it is a spreadsheet or office document. Save the sheet as CSV.');
  if (/\.pkl$|\/data\/\d+$/.test(member))
    return new Unreadable(
      'it is a PyTorch file, whose pickle cannot be read without running it. Save the filter with numpy.save(path, tensor.detach().numpy()).',
    );
  return new Unreadable(
    `it is a zip archive with ${quoted(member)} in it, not a .npz file. Unpack it first.`,
  );
}

function membersOf(bytes: Uint8Array): [string, Uint8Array][] {
  const [countBytes, countArrays] = [allowance('bytes'), allowance('arrays')];
  try {
    const members = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (!name.endsWith('.npy')) throw foreign(name);
        countArrays(1);
        countBytes(originalSize);
        // Deflate adds at most a few bytes to a block, so more than this unpacks to more than it declares.
        if (size > 1.1 * originalSize + 64)
          throw new PastLimit(`${quoted(name)} is larger than it declares. ${SAVE_ALONE}`);
        return true;
      },
    });
    return Object.entries(members);
  } catch (error) {
    throw error instanceof Unreadable ? error : damaged('the zip archive cannot be unpacked');
  }
}

/** fflate neither checks nor gives the checksums. Each stands 16 bytes into a record of the archive's directory. */
function checksumsOf(bytes: Uint8Array): Set<number> {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const sums = new Set<number>();
  for (let at = -1; (at = archive.indexOf('PK\x01\x02', at + 1)) >= 0 && at + 20 <= archive.length;)
    sums.add(archive.readInt32LE(at + 16));
  return sums;
}

export function readNpz(bytes: Uint8Array): Found {
  const found: Required<Pick<Found, 'arrays' | 'unread'>> = { arrays: [], unread: [] };
  const [countNumbers, checksums] = [allowance('numbers'), checksumsOf(bytes)];
  const others: string[] = [];
  for (const [file, member] of membersOf(bytes)) {
    const name = file.replace(/\.npy$/, '');
    if (!checksums.has(crc.buf(member))) throw damaged(`the checksum of ${quoted(file)} is wrong`);
    try {
      const array = readNpy(member);
      countNumbers(array.values.length);
      found.arrays.push({ name, ...array });
    } catch (error) {
      if (!(error instanceof Unreadable) || error instanceof PastLimit) throw error;
      if (error instanceof NotNumbers) others.push(name);
      else found.unread.push({ name, problem: new Unreadable(`in ${quoted(name)}, ${error.message}`) });
    }
  }
  return {
    how: 'a NumPy .npz archive',
    ...found,
    notes: others.length > 0 ? [`left out as not numbers: ${someOf(others, 4)}`] : [],
  };
}
