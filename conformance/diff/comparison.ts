import { difference, type Tolerance } from '../../properties/laws/compare.js';
import type { Agreement, Convention, Result } from '../../src/documents.js';
import { ROUNDOFF } from '../../src/verdict/judge.js';
import type { Residual } from '../../src/verdict/residual.js';
import type { DiffResult } from './documents.js';
import type { Both, Party, Side } from './sides.js';

/** The weakest agreement that passes. */
export type Requirement = Extract<Agreement, 'identical' | 'rounding' | 'convention'>;

/** Equal in every number. Two NaNs are the same answer. */
const isSame = ([first, second]: Both<number[][]>): boolean =>
  first.length === second.length &&
  first.every(
    (list, k) =>
      list.length === second[k].length &&
      list.every((x, i) => x === second[k][i] || Object.is(x, second[k][i])),
  );

/** One operation on one wavelet: it measures differences, and remembers what it took to make the sides agree. */
export class Comparison<S extends Party = Side> {
  private identical = true;
  private readonly conventions = new Map<string, Convention>();

  constructor(
    readonly sides: Both<S>,
    readonly requirement: Requirement,
  ) {}

  /** Each side has its own rounding errors, and the coarser arithmetic decides. */
  difference(name: string, lists: Both<number[][]>, tolerance: Omit<Tolerance, 'roundoff'>): Residual {
    if (isSame(lists)) return { name, value: 0 };
    this.identical = false;
    const roundoff = Math.max(
      ...this.sides.map(({ library }) => ROUNDOFF[library.hello.precision ?? 'float64']),
    );
    const found = difference(name, lists[1], lists[0], { ...tolerance, size: 2 * tolerance.size, roundoff });
    return this.requirement === 'identical' ? { ...found, size: 0 } : found;
  }

  /** Records conventions that the sides differ in, and says whether that may excuse a difference. */
  excuses(conventions: readonly Convention[]): boolean {
    for (const convention of conventions) this.conventions.set(convention.description, convention);
    return conventions.length > 0 && this.requirement === 'convention';
  }

  conclude(result: Result): DiffResult {
    const { outcome, reason } = result;
    if (outcome === 'unsupported') return result;
    const conventions = [...this.conventions.values()];
    const named = conventions.length > 0 && { conventions };
    if (outcome !== 'fail') {
      const plain = outcome === 'imprecise' ? 'close' : this.identical ? 'identical' : 'rounding';
      const cause = outcome === 'imprecise' && { cause: 'they differ by more than rounding' };
      return { ...result, ...cause, agreement: named ? 'convention' : plain, ...named };
    }
    const refused = named && this.requirement !== 'convention';
    const words = conventions.map(({ description }) => description).join('; ');
    return {
      ...result,
      ...(refused && { reason: `${reason}; the conventions differ (${words})` }),
      agreement: 'different',
      ...named,
    };
  }
}
