// From bytes to text with one kind of line end, space and minus sign.
import { Unreadable } from './unreadable.js';

export interface Decoded {
  text: string;
  /** Absent for UTF-8. */
  encoding?: string;
}

const notText = () =>
  new Unreadable(
    'it is a binary file of no known kind. Save the coefficients as text, .npy, .npz or .mat; raw numbers do not say their own type.',
  );

/** Text is mostly ASCII, so where there is no byte-order mark the zero bytes show the width and the order. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  const marks = { fffe0000: 'UTF-32LE', '0000feff': 'UTF-32BE', fffe: 'UTF-16LE', feff: 'UTF-16BE' };
  const marked = Object.entries(marks).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 1, 2, 3].map((place) =>
    Number(head.filter((byte, k) => k % 4 === place && byte === 0).length > head.length / 8),
  );
  return { '0111': 'UTF-32LE', '1110': 'UTF-32BE', '0101': 'UTF-16LE', '1010': 'UTF-16BE' }[zeros.join('')];
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** TextDecoder has no UTF-32. No character past U+FFFF is part of a number. */
function fromUtf32(bytes: Uint8Array, isLittle: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = Buffer.alloc(bytes.length / 2);
  for (let k = 0; k < bytes.length / 4; k++)
    units.writeUInt16LE(Math.min(view.getUint32(4 * k, isLittle), 0xfffd), 2 * k);
  return units.toString('utf16le');
}

// Some versions of Node leave the dashes of Windows-1252 as the control characters 96 and 97.
const DASHES = /[\u2010-\u2015\u2212\u02d7\u2796\ufe58\ufe63\uff0d\x96\x97]/g;
const MINUS_SIGN = new RegExp(`${DASHES.source} ?[\\d.]`, 'g');

/** Code pages agree on digits, so the choice matters to the numbers only through the minus sign. */
function fromCodePage(bytes: Uint8Array): Decoded {
  const readings = ['Windows-1252', 'Macintosh', 'Shift_JIS', 'GBK', 'EUC-KR'].map((encoding) => {
    const text = strictly(encoding, bytes) ?? '';
    return { text, encoding, signs: text.match(MINUS_SIGN)?.length ?? 0 };
  });
  return readings.reduce((best, reading) => (reading.signs > best.signs ? reading : best));
}

function characters(bytes: Uint8Array): Decoded {
  const encoding = wideEncoding(bytes);
  if (!encoding) {
    if (bytes.subarray(0, bytes.findLastIndex(Boolean) + 1).includes(0)) throw notText();
    const text = strictly('utf-8', bytes);
    return text === undefined ? fromCodePage(bytes) : { text };
  }
  const text = encoding.startsWith('UTF-32')
    ? fromUtf32(bytes, encoding.endsWith('LE'))
    : strictly(encoding, bytes);
  if (text === undefined)
    throw new Unreadable(
      `it starts as ${encoding} text but breaks off or goes on as something else. Save it again as UTF-8.`,
    );
  return { text, encoding };
}

function tidy(text: string): string {
  // A form feed at the end of a line starts a page, and no further line.
  const lines = text.replace(/\f?\r*\n|[\r\f\v\x85\u2028\u2029]/g, '\n');
  if (!/[^ -~\n\t]/.test(lines)) return lines;
  return (
    lines
      // These would run into the digits before them once they are plain digits themselves.
      .replace(/[⁺⁻⁰¹²³⁴-⁹]+/g, '^($&)')
      .replace(/[¼-¾⅐-⅞]/g, ' ($&)')
      .normalize('NFKC')
      .replace(DASHES, '-')
      .replace(/\u00ad(?=\d)/g, '-')
      .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g, '')
      .replace(/[×·⋅∗]/g, '*')
      .replace(/[⁄∕÷]/g, '/')
      .replace(/≈/g, '=')
      .replace(/[⋮⋯⋱]/g, '...')
      .replace(/[‘’]/g, "'")
      .replace(/[“”„]/g, '"')
  );
}

export function decode(bytes: Uint8Array): Decoded {
  const { text, encoding } = characters(bytes);
  // DOS ends a text with control-Z, and a terminal colours it with escape sequences.
  // eslint-disable-next-line no-control-regex
  const bare = text.replace(/\x1a\s{0,2}$|\0$|\x1b\[[\d;]*m/g, '');
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x08\x0e-\x1f]/.test(bare)) throw notText();
  return { text: tidy(bare.replace(/\r{3,}/g, (run) => '\n'.repeat(run.length))), encoding };
}
