// Tells binary formats by their first bytes, whatever the file is called.
/* eslint-disable no-control-regex -- signatures are bytes */
import type { Found } from '../found.js';
import type { ReadOptions } from '../reading.js';
import { Unreadable } from '../unreadable.js';

const AS_TEXT = 'Save the coefficients as text or CSV.';

const REFUSED: [RegExp, string][] = [
  [
    /^MATLAB 7\.\d MAT/,
    "it is a MATLAB v7.3 file, which is HDF5. Save it again with save('filters.mat', '-v7').",
  ],
  [
    /^\x89HDF/,
    "it is an HDF5 file. Save the arrays with numpy.savez, or in MATLAB with save('filters.mat', '-v7').",
  ],
  [
    /^\x80[\x02-\x05]/,
    'it is a Python pickle, which cannot be read without running it. Save the arrays with numpy.save or numpy.savez.',
  ],
  [
    /^(\(lp\d+\n|\(dp\d+\n|cnumpy)/,
    'it is a Python pickle, which cannot be read without running it. Save the arrays with numpy.save or numpy.savez.',
  ],
  [
    /^(RD[XA]\d\n|X\n\0\0)/,
    "it is R's own binary format. Write the filter with dput(h, 'h.R', control = 'digits17').",
  ],
  [
    /^[\0\n]\0\0\0..\0\0..\0\0[\0\x01]\0\0\0.\0\0\0[a-z]|^\0\0\x03[\xe8-\xff]\0\0..\0\0..\0\0\0[\0\x01]\0\0\0.[a-z]/is,
    "it is a MATLAB v4 file. Save it again with save('filters.mat', '-v7').",
  ],
  [/^%PDF-/, 'it is a PDF. Copy the table into a text file.'],
  [
    /^\xd0\xcf\x11\xe0/,
    'it is an old Excel or Word document, or one with a password. Save the table as .xlsx or CSV.',
  ],
  [/^\{\\rtf/, `it is rich text. ${AS_TEXT}`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, `it is an image. ${AS_TEXT}`],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd)/, 'it is a compressed archive. Unpack it first.'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, not the file itself. Fetch it with git lfs pull.'],
];

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Undefined for what may be text. `readInner` reads what a gzip file unpacks to. */
export async function readBinary(
  bytes: Uint8Array,
  options: ReadOptions,
  readInner: (bytes: Uint8Array) => Promise<Found>,
): Promise<Found | undefined> {
  const head = Buffer.from(bytes.subarray(0, 128)).toString('latin1');
  const refusal = REFUSED.find(([signature]) => signature.test(head));
  if (refusal) throw new Unreadable(refusal[1]);
  if (head.startsWith('\x93NUMPY'))
    return { how: 'a NumPy .npy file', arrays: [(await import('./npy.js')).readNpy(bytes)] };
  if (/^PK(\x03\x04|\x05\x06)/.test(head)) {
    const isWorkbook = (await import('./zip.js')).namesIn(bytes).includes('xl/workbook.xml');
    return isWorkbook
      ? (await import('./xlsx.js')).readXlsx(bytes, options)
      : (await import('./npz.js')).readNpz(bytes);
  }
  if (/^MATLAB 5\.0 MAT|^.{124}(\0\x01IM|\x01\0MI)/s.test(head))
    return (await import('./mat.js')).readMat(bytes);
  if (!isGzip(bytes)) return undefined;
  const inner = (await import('./inflate.js')).inflater()(bytes, 'gzip');
  if (isGzip(inner)) throw new Unreadable('it is compressed twice. Unpack it first.');
  const found = await readInner(inner);
  return { ...found, how: `gzip of ${found.how}` };
}
