import { WavecheckError } from '../errors.js';
import { type Big, big, log2 } from './big.js';
import { realField } from './real.js';

/** Two runs must agree this far past the digits asked for, so that rounding to those goes the right way. */
const MARGIN = 12;
const ATTEMPTS = 8;

/** No finite precision tells zero from a tiny number, so anything below ten to minus this counts as zero. */
export const NEGLIGIBLE_DECADES = 300;

const flushed = (value: Big): Big => (log2(value) < -NEGLIGIBLE_DECADES * Math.log2(10) ? big(0) : value);

/**
 * Numbers that are each true to `digits` significant digits, however small. `compute` takes a working precision,
 * and runs at rising ones until two results agree. `lost` is the expected loss of digits.
 */
export function settle(digits: number, lost: number, compute: (workingDigits: number) => Big[]): Big[] {
  const field = realField(digits);
  const bits = (digits + MARGIN) * Math.log2(10);
  let working = digits + MARGIN + Math.ceil(lost);
  let rough = compute(working).map(flushed);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    working += 10 * 2 ** attempt;
    const fine = compute(working).map(flushed);
    if (fine.every((value, i) => log2(field.subtract(value, rough[i])) <= log2(value) - bits)) return fine;
    rough = fine;
  }
  throw new WavecheckError(
    `${digits} digits did not settle at a precision of ${working}. Ask for a smaller filter.`,
  );
}
