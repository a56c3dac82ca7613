import type { ReadOptions } from '../../readers/reading.js';
import { CATALOGUE_NAMES } from '../../src/catalogue/catalogue.js';
import type { WaveletClaims } from '../../src/documents.js';
import { WavecheckError } from '../../src/errors.js';
import type { Standard } from '../../src/verdict/judge.js';

export type Layout = 'rows' | 'columns' | 'flat';

export interface CheckOptions extends Omit<Standard, 'roundoff'>, Pick<ReadOptions, 'decimal'> {
  /** Default: found from the taps. */
  bands?: number;
  /** Words of `--expect`. Default: an orthonormal basis, or for a dual pair a biorthogonal bank. */
  expect?: readonly string[];
  /** Where the filters of a table lie. Default: whichever way the numbers bear out. */
  layout?: Layout;
  /** Globs for the names of the arrays to read. Default: all. */
  only?: readonly string[];
  /** The file was found in a folder, and need not hold filters. */
  isSearch?: boolean;
}

export interface Expectation {
  claims: WaveletClaims;
  /** The laws that are not asked for. */
  waived: string[];
}

const WORDS = new Map<string, Partial<Expectation>>([
  ['orthonormal', { claims: { orthogonal: true } }],
  ['orthogonal', { claims: { orthogonal: true } }],
  ['tight-frame', { claims: { orthogonal: true }, waived: ['basis'] }],
  ['unitary', { claims: { orthogonal: true }, waived: ['basis', 'sum', 'low-pass'] }],
  ['biorthogonal', { claims: { biorthogonal: true }, waived: [] }],
  ['approximate', { claims: { approximate: true } }],
]);

function meaningOf(word: string): Partial<Expectation> {
  const known = WORDS.get(word);
  if (known) return known;
  if (CATALOGUE_NAMES.includes(word))
    return { claims: { is: word, ...(/^(bior|rbio)/.test(word) && { biorthogonal: true }) } };
  const [, analysis, synthesis] = /^moments=(\d{1,4})(?:\/(\d{1,4}))?$/.exec(word) ?? [];
  if (analysis)
    return {
      claims: {
        vanishingMoments: Number(analysis),
        ...(synthesis && { synthesisVanishingMoments: Number(synthesis) }),
      },
    };
  throw new WavecheckError(
    `--expect does not know ${JSON.stringify(word)}. Give ${[...WORDS.keys()].join(', ')}, moments=N, or a wavelet: db1 to db38, sym2 to sym20, coif1 to coif17, or a bior or rbio name of PyWavelets.`,
  );
}

export function expectationOf(words: readonly string[] = []): Expectation {
  const meanings = words.map((word) => meaningOf(word.trim().toLowerCase()));
  return {
    claims: Object.assign({}, ...meanings.map(({ claims }) => claims)),
    waived: meanings.flatMap(({ waived = [] }) => waived),
  };
}
