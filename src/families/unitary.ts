import { tabulate } from '../arrays.js';
import { ParameterError } from '../errors.js';
import { requireBands, requireInteger } from '../validate.js';
import { orthonormalShifts, sumRuleConditions, Unknowns } from './conditions.js';
import { family, type Family, requireUnknowns } from './family.js';
import { scalarStart } from './start.js';

export interface UnitarySize {
  bands: number;
  taps: number;
  order: number;
}

/** Section 4 of Steffen et al.: K sum rules take M K taps. */
export function requireUnitarySize({ bands, taps, order }: UnitarySize): void {
  requireBands(bands);
  requireInteger('order', order, 1, Infinity);
  requireInteger('taps', taps, 2, Infinity);
  if (taps < bands * order) {
    throw new ParameterError(
      'taps',
      `is ${taps}, but a unitary filter of ${bands} bands and order ${order} has at least ${bands * order}. Raise taps, or lower order.`,
    );
  }
}

interface UnitaryShape {
  symmetric?: boolean;
  /** Only the taps at multiples of this may be other than zero. */
  stretch?: number;
}

/** The real unitary scaling filters with at least `order` sum rules. The first rule makes their sum sqrt bands. */
export function unitaryFamily(
  size: UnitarySize,
  { symmetric = false, stretch = 1 }: UnitaryShape = {},
): Family<number[]> {
  const { bands, taps: length, order } = size;
  requireUnitarySize(size);
  requireUnknowns(length);
  const unknowns = new Unknowns();
  const dense = unknowns.filter(Math.ceil(length / stretch), Number(symmetric));
  // A symmetric filter that cannot lie in the middle is none, and gets no taps.
  const delay = symmetric ? ((length - 1) % stretch) / 2 : 0;
  const taps = tabulate(length, (n) => dense[(n - delay) / stretch] ?? 0);
  return family({
    name: `${symmetric ? 'symmetric ' : ''}unitary filters of ${bands} bands, ${length} taps and order ${order}`,
    bands,
    unknowns: unknowns.count,
    conditions: [...sumRuleConditions(taps, bands, order), ...orthonormalShifts([taps], bands)],
    layout: taps,
    member: (values: number[]) => values,
    positive: taps,
    lowPasses: [{ taps, order }],
    start: scalarStart(unknowns.count, bands, [[taps, true]]),
  });
}
