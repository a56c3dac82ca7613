// The properties are written for doubles. Their residuals scale with the roundoff, but some cases ask what float32
// cannot answer: a pole so near the circle that no digit is left, or a count that is read off at double precision.
import { UnsupportedCase } from '../../properties/engine/signals.js';
import type { Check, Property } from '../../properties/property.js';
import { allowance, holds, judge, ROUNDOFF } from '../../src/verdict/judge.js';
import type { Residual } from '../../src/verdict/residual.js';
import { type PaperOperation, paperOperations } from './operations.js';
import { referenceResult } from './reference.js';

/** In roundings of float32: none beyond storing the result, and those of a few operations. */
const CONTROL_ERRORS = [0, 2, 8];

const COUNTS = ['bands', 'dilation', 'multiplicity'];

/** The reference, with each number of its results in float32, and off by up to this many roundings. */
function roundedReference(roundings: number) {
  let position = 0;
  const round = (key: string, part: unknown) =>
    typeof part === 'number' && !COUNTS.includes(key)
      ? Math.fround(part * (1 + roundings * ROUNDOFF.float32 * Math.sin(++position)))
      : part;
  return paperOperations({
    request: async (operation, fields) =>
      JSON.parse(JSON.stringify(referenceResult(operation as PaperOperation, fields), round)),
  });
}

/** The names of the counts and yes-or-no facts that rounding alone gets wrong on this input. */
async function spoiledByRounding(property: Property, input: unknown): Promise<string[]> {
  const controls = CONTROL_ERRORS.map(async (error) => property.bind(roundedReference(error)).measure(input));
  return (await Promise.allSettled(controls))
    .flatMap((control) => (control.status === 'fulfilled' ? control.value : []))
    .filter((residual) => residual.exact && !holds(residual))
    .map(({ name }) => name);
}

const hasNoDigitLeft = (residual: Residual): boolean =>
  Number.isFinite(residual.value) && allowance(residual) === allowance({ size: Infinity });

/** The measure for a float32 library. A case that fails only where float32 must is not counted. */
export const inFloat32 =
  (property: Property, measure: Check['measure']): Check['measure'] =>
  async (input) => {
    const residuals = [await measure(input)]
      .flat()
      .map((residual) => ({ ...residual, roundoff: Math.max(ROUNDOFF.float32, residual.roundoff ?? 0) }));
    const failed = residuals.filter((residual) => judge(residual).verdict === 'fail');
    if (failed.length === 0) return residuals;
    const spoiled = failed.some(({ exact }) => exact) ? await spoiledByRounding(property, input) : [];
    const real = failed.filter(
      (residual) => !(residual.exact ? spoiled.includes(residual.name) : hasNoDigitLeft(residual)),
    );
    if (real.length > 0) return real;
    throw new UnsupportedCase(`float32 has too few digits to settle ${failed[0].name}`);
  };
