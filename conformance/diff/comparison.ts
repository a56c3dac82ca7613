import { difference, sameShapes, type Tolerance } from '../../properties/laws/difference.js';
import type { Agreement, Convention, Result } from '../../src/documents.js';
import type { Band } from '../../src/transforms/tensor.js';
import { ROUNDOFF } from '../../src/verdict/judge.js';
import type { Residual } from '../../src/verdict/residual.js';
import type { DiffResult } from './documents.js';
import type { Both, Party, Side } from './sides.js';

/** The weakest agreement that passes. */
export type Requirement = Extract<Agreement, 'identical' | 'rounding' | 'convention'>;

/** Equal in every number. Two NaNs are the same answer. */
const isSame = ([first, second]: Both<readonly Band[]>): boolean =>
  sameShapes(first, second) &&
  first.every(
    ({ data }, k) =>
      data.length === second[k].data.length &&
      data.every((x, i) => x === second[k].data[i] || Object.is(x, second[k].data[i])),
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
  difference(
    name: string,
    lists: Both<readonly Band[]>,
    tolerance: Omit<Tolerance, 'roundoff'> & { roundoff?: number },
  ): Residual {
    if (isSame(lists)) return { name, value: 0 };
    this.identical = false;
    const roundoff =
      tolerance.roundoff ??
      Math.max(...this.sides.map(({ library }) => ROUNDOFF[library.hello.precision ?? 'float64']));
    const size = this.requirement === 'identical' ? 0 : 2 * tolerance.size;
    return difference(name, lists[1], lists[0], { ...tolerance, size, roundoff });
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
