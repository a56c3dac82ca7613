import type { Result } from '../../src/documents.js';

const scaled = ({ worst }: Result): number => Number(worst?.scaled ?? 0);

/**
 * Joins two results of one property and subject on different blocks. The order does not matter: a failure
 * counts its cases from the start of the whole run, and the earliest failure stands.
 */
export function mergeResults(a: Result, b: Result): Result {
  if (a.outcome === 'fail' || b.outcome === 'fail') {
    return a.outcome === 'fail' && (b.outcome !== 'fail' || a.cases <= b.cases) ? a : b;
  }
  if (a.outcome === 'unsupported' || b.outcome === 'unsupported') return b.outcome === 'unsupported' ? a : b;
  const nameComesFirst = (b.worst?.name ?? '') < (a.worst?.name ?? '');
  const second =
    a.outcome === b.outcome
      ? scaled(b) > scaled(a) || (scaled(b) === scaled(a) && nameComesFirst)
      : b.outcome === 'imprecise';
  const digits = Math.min(a.digits ?? Infinity, b.digits ?? Infinity);
  return { ...(second ? b : a), cases: a.cases + b.cases, ...(digits < Infinity && { digits }) };
}
