// A .npz file is a zip archive of .npy files.
import { someOf } from '../../src/text.js';
import type { Found } from '../found.js';
import { allowance, PastLimit } from '../limits.js';
import { quoted, Unreadable } from '../unreadable.js';
import { NotNumbers, readNpy } from './npy.js';
import { unzipped } from './zip.js';

function foreign(member: string): Unreadable {
  if (/^(\[Content_Types\]|_rels\/|xl\/|docProps\/|mimetype$)/.test(member))
    return new Unreadable('it is an office document. Save the table as .xlsx or CSV.');
  if (/\.pkl$|\/data\/\d+$/.test(member))
    return new Unreadable(
      'it is a PyTorch file, whose pickle cannot be read without running it. Save the filter with numpy.save(path, tensor.detach().numpy()).',
    );
  return new Unreadable(
    `it is a zip archive with ${quoted(member)} in it, not a .npz file. Unpack it first.`,
  );
}

export function readNpz(bytes: Uint8Array): Found {
  const found: Required<Pick<Found, 'arrays' | 'unread'>> = { arrays: [], unread: [] };
  const countNumbers = allowance('numbers');
  const members = unzipped(bytes, (name) => {
    if (!name.endsWith('.npy')) throw foreign(name);
    return true;
  });
  const others: string[] = [];
  for (const [file, member] of members) {
    const name = file.replace(/\.npy$/, '');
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
