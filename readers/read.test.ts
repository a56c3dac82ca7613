import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { tabulate } from '../src/arrays.js';
import { expectLists, readString } from '../testing/reading.js';
import { READ_LIMITS } from './limits.js';
import { readCoefficients } from './read.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const readFixture = (name, options) => readCoefficients(fixture(name), name, options);
const readBytes = (bytes) => readCoefficients(bytes, 'taps');

const root = Math.sqrt(3);
const low = [1 + root, 3 + root, 3 - root, 1 - root].map((tap) => tap / (4 * Math.SQRT2));
const high = [low[3], -low[2], low[1], -low[0]];
const whole = [-1, 2, 6, 2, -1];
const counting = tabulate(24, (k) => k);

describe('files that NumPy and SciPy wrote', () => {
  it.each([
    ['float64.npy', { shape: [4], values: low, type: 'float64' }],
    ['big-endian.npy', { shape: [4], values: low, type: 'float64' }],
    ['float32.npy', { shape: [4], values: low.map(Math.fround), type: 'float32' }],
    [
      'float16.npy',
      { shape: [4], values: [1978 / 4096, 1713 / 2048, 1836 / 8192, -1060 / 8192], type: 'float16' },
    ],
    ['int16.npy', { shape: [5], values: whole, type: 'integer' }],
    ['int64.npy', { shape: [5], values: whole, type: 'integer' }],
    ['complex.npy', { shape: [4], values: low, imaginary: high, type: 'float64' }],
    ['fortran.npy', { shape: [2, 3, 4], values: counting, type: 'float64' }],
    ['version-2.npy', { shape: [2, 4], values: [...low, ...high], type: 'float64' }],
  ])('%s gives its array', async (name, array) => {
    expect((await readFixture(name)).arrays).toEqual([array]);
  });

  it.each(['plain.npz', 'compressed.npz'])('%s gives its arrays by name', async (name) => {
    const reading = await readFixture(name);
    expectLists(reading, { low, high }, 17);
    expect(reading.how).toMatch(/not numbers: title/);
  });

  it.each(['plain.mat', 'compressed.mat'])('%s gives its variables, fields and cells', async (name) => {
    expect((await readFixture(name)).arrays).toMatchObject([
      { name: 'low', shape: [1, 4], values: low, type: 'float64' },
      { name: 'single', values: low.map(Math.fround), type: 'float32' },
      { name: 'whole', values: whole, type: 'integer' },
      { name: 'complex', values: low, imaginary: high },
      { name: 'counting', shape: [2, 3, 4], values: counting },
      { name: 'bank.low', values: low },
      { name: 'bank.high', values: high },
      { name: 'cells{1}', values: low },
      { name: 'cells{2}', values: low.slice(0, 2) },
    ]);
  });

  it.each([
    ['objects.npy', /pickled.*numpy\.savez/],
    ['list.pickle', /pickle.*numpy\.save/],
    ['long-double.npy', /astype/],
    ['fields.npy', /named fields/],
    ['version-4.mat', /-v7/],
    ['numpy-elided.txt', /left out.*tolist/],
    ['r-elided.txt', /left out.*dput/],
  ])('%s is refused with the next step', async (name, message) => {
    await expect(readFixture(name)).rejects.toThrow(message);
  });

  it('a sparse matrix costs its own variable alone', async () => {
    const { arrays, unread } = await readFixture('sparse.mat');
    expect(arrays).toMatchObject([{ values: low }]);
    expect(unread[0].problem.message).toMatch(/full\(\)/);
  });

  it.each(['float64.npy', 'compressed.npz', 'compressed.mat', 'plain.mat'])(
    '%s is refused when its end is missing',
    async (name) => {
      await expect(readBytes(fixture(name).subarray(0, -9))).rejects.toThrow(/cut short/);
    },
  );

  it('a changed byte in an archive is noticed', async () => {
    const bytes = fixture('plain.npz');
    bytes[bytes.indexOf(Buffer.from(Float64Array.from(low).buffer))] ^= 1;
    await expect(readBytes(bytes)).rejects.toThrow(/checksum/);
  });
});

it('reads a big-endian MAT-file whose doubles are stored as bytes', async () => {
  const words = (...values) => values.map((value) => value.toString(16).padStart(8, '0')).join('');
  const variable = words(14, 48, 6, 8, 6, 0, 5, 8, 1, 4, 0x10001, 0x68000000, 0x40002, 0x01030301);
  const bytes = Buffer.concat([
    Buffer.from('MATLAB 5.0 MAT-file'.padEnd(124) + '\x01\0MI'),
    Buffer.from(variable, 'hex'),
  ]);
  expect((await readBytes(bytes)).arrays).toEqual([
    { name: 'h', shape: [1, 4], values: [1, 3, 3, 1], type: 'float64' },
  ]);
});

describe('what NumPy and R printed', () => {
  const long = tabulate(30, (k) => Math.sin(k + 1) * 10 ** -(k % 3));

  it.each([
    ['numpy-print', [undefined], [30]],
    ['numpy-repr', ['h'], [30]],
    ['numpy-float32', [undefined], [30]],
    ['numpy-matrix', [undefined], [2, 15]],
    ['numpy-complex', [undefined], [15]],
    ['numpy-scalars', [undefined], [30]],
    ['numpy-savetxt', ['h'], [30]],
    ['numpy-savetxt-complex', [undefined], [15]],
    ['r-print', ['h'], [30]],
    ['r-list', ['low', 'high'], [15]],
    ['r-matrix', [undefined], [2, 15]],
    ['r-complex', [undefined], [15]],
    ['r-dput', [undefined], [30]],
    ['r-frame', ['low', 'high'], [15]],
    ['r-csv', ['low', 'high'], [15]],
    ['r-csv2', ['low', 'high'], [15]],
  ])('%s gives every number to its printed precision', async (name, names, shape) => {
    const arrays = (await readFixture(`${name}.txt`)).arrays.filter(({ values }) => values.length > 1);
    expect(arrays.map((array) => [array.name, array.shape])).toEqual(names.map((own) => [own, shape]));
    const values = arrays.flatMap((array) => [...array.values, ...(array.imaginary ?? [])]);
    const steps = arrays.flatMap((array) => [...array.steps, ...(array.imaginary ? array.steps : [])]);
    const stored = arrays[0].type === 'float32' ? 2 ** -24 : 2 ** -51;
    expect(values).toHaveLength(30);
    long.forEach((value, k) => {
      expect(steps[k]).toBeLessThan(2e-6);
      expect(Math.abs(values[k] - value)).toBeLessThanOrEqual(steps[k] / 2 + stored * Math.abs(value));
    });
  });
});

describe('text', () => {
  const text = 'Größe\n0.4830\n−0.1294\n';
  const utf16 = (own) => Buffer.from(own, 'utf16le');
  const utf32 = (own) => Buffer.from(Uint32Array.from(own, (character) => character.codePointAt(0)).buffer);
  const withMinus = (minus) => Buffer.from(`h\n0.4830\n${minus}0.1294\n`, 'latin1');

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 with no mark', utf16(text)],
    ['UTF-32LE', utf32(`\ufeff${text}`)],
    ['UTF-32BE with no mark', utf32(text).swap32()],
    ['Windows-1252', withMinus('\x96')],
    ['Mac Roman', withMinus('\xd0')],
    ['Shift JIS', withMinus('\x81\x7c')],
    ['GBK', withMinus('\xa3\xad')],
    ['old Mac line ends', Buffer.from(text.replaceAll('\n', '\r'))],
    ['DOS line ends and control-Z', Buffer.from(`${text.replaceAll('\n', '\r\n')}\x1a`)],
    ['full-width digits and unseen spaces', Buffer.from('０．４８３０\u00a0－0.12\u200b94')],
    ['gzip', gzipSync(text)],
  ])('is read in %s', async (_, bytes) => {
    expect((await readBytes(bytes)).arrays[0].values).toEqual([0.483, -0.1294]);
  });
});

describe('the cause is named for', () => {
  const zeros = Buffer.alloc(READ_LIMITS.bytes + 1);
  const packedMat = () => {
    const packed = deflateSync(zeros, { level: 1 });
    return Buffer.concat([
      fixture('plain.mat').subarray(0, 128),
      Buffer.from(Uint32Array.of(15, packed.length).buffer),
      packed,
    ]);
  };
  const overstatedZip = () => {
    const zip = Buffer.from(zipSync({ 'h.npy': zeros.subarray(0, 2 ** 20) }, { level: 0 }));
    zip.writeUInt32LE(READ_LIMITS.bytes + 1, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  };

  it.each([
    ['an empty file', () => '', /^taps: it is empty/],
    ['white space', () => '\ufeff \n', /it is empty/],
    ['words', () => 'low pass', /no numbers/],
    ['one number', () => '0.7071', /single numbers/],
    ['raw doubles', () => Buffer.from(Float64Array.from([...low, 0, 1]).buffer), /binary/],
    ['MATLAB v7.3', () => 'MATLAB 7.3 MAT-file', /-v7/],
    ['a broken workbook', () => zipSync({ 'xl/workbook.xml': new Uint8Array(1) }), /no sound XML/],
    [
      'a merge conflict',
      () => '0.5\n<<<<<<< ours\n0.5\n=======\n0.4\n>>>>>>> theirs',
      /line 2.*merge conflict/,
    ],
    ['a file that is too large', () => zeros, /32 MiB/],
    ['a gzip file that unpacks too far', () => gzipSync(zeros, { level: 1 }), /32 MiB/],
    ['a MAT-file that unpacks too far', packedMat, /32 MiB/],
    ['an archive that would', overstatedZip, /32 MiB/],
    ['too many numbers', () => '1 '.repeat(READ_LIMITS.numbers + 1), /more than 1048576 numbers/],
    ['deep brackets', () => `${'['.repeat(1e5)}1${']'.repeat(1e5)}`, /nested more than 64/],
    ['a long run of signs', () => `h = [${'-'.repeat(1e4)}0.4830, 0.8365]`, /nested more than 64/],
  ])('%s', async (_, content, message) => {
    await expect(readBytes(Buffer.from(content()))).rejects.toThrow(message);
  });
});

it("keeps a file's control characters out of a message", async () => {
  await expect(readString('0.4830\n0.83\x9b65\n')).rejects.toThrow(/^[ -~]*$/);
});

it.each(['c', 'java', 'cs', 'rs', 'go', 'js', 'py', 'm', 'R', 'jl', 'f90', 'v', 'vhd'])(
  'deep brackets in a .%s file are refused',
  (extension) =>
    expect(readString(`h = ${'('.repeat(2e4)}0.4830${')'.repeat(2e4)};`, `a.${extension}`)).rejects.toThrow(
      /nested more than 64/,
    ),
);
