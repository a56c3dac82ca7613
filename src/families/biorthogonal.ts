// Two low-pass filters H and G reconstruct when the coefficients of H G at odd places are zero but for one, which is 1.
import { tabulate } from '../arrays.js';
import type { Bank } from '../documents.js';
import { ParameterError } from '../errors.js';
import { requireInteger, requireList } from '../validate.js';
import { innerProduct, sumRuleConditions, Unknowns } from './conditions.js';
import { family, type Family, requireUnknowns } from './family.js';
import type { Entry, Product } from './quadratics.js';
import { scalarStart } from './start.js';

export interface BiorthogonalSize {
  /** The lengths of the analysis and of the synthesis low-pass. */
  taps: readonly [number, number];
  /** Their least numbers of sum rules: the vanishing moments of the synthesis and of the analysis wavelet. Default [1, 1]. */
  order?: readonly [number, number];
  /** Both low-pass filters are symmetric, so the bank has linear phase. Default false. */
  symmetric?: boolean;
}

function requireSize({ taps, order, symmetric }: Required<BiorthogonalSize>): void {
  requireList('taps', taps, 2, 2);
  requireList('order', order, 2, 2);
  taps.forEach((length, side) => requireInteger(`taps[${side}]`, length, 2, Infinity));
  order.forEach((rules, side) => requireInteger(`order[${side}]`, rules, 1, taps[side] - 1));
  const [total, least] = [taps[0] + taps[1], 2 * (order[0] + order[1])];
  requireUnknowns(total);
  if (total < least)
    throw new ParameterError('taps', `must add up to at least ${least} at these orders, but make ${total}.`);
  if (symmetric && total % 4 !== 0) {
    throw new ParameterError(
      'taps',
      `of a symmetric pair must add up to a multiple of 4, as 9 and 7 do, but make ${total}.`,
    );
  }
}

const alternated = (taps: readonly Entry[], sign: number): Entry[] =>
  taps.map((tap, n) => sign * (-1) ** n * tap);

/** The two-band biorthogonal banks whose low-pass filters each sum to sqrt 2, with the 1 of H G at its middle. */
export function biorthogonalFamily(size: BiorthogonalSize): Family<Bank> {
  const { taps, order = [1, 1], symmetric = false } = size;
  requireSize({ taps, order, symmetric });
  const unknowns = new Unknowns();
  const [h, g] = taps.map((length) => unknowns.filter(length, Number(symmetric)));
  const delay = 2 * Math.floor((h.length + g.length) / 4) - 1;
  const reconstruction = tabulate(Math.floor((h.length + g.length) / 2), (k) =>
    innerProduct(h, g.toReversed(), g.length - 2 - 2 * k, 2 * k + 1 === delay),
  );
  const equalSums = [...h.map((tap): Product => [1, tap]), ...g.map((tap): Product => [-1, tap])];
  const lowPasses = [h, g].map((filter, side) => ({ taps: filter, order: order[side] }));
  return family({
    name: `${symmetric ? 'symmetric ' : ''}biorthogonal banks of ${taps.join(' and ')} taps and orders ${order.join(' and ')}`,
    bands: 2,
    unknowns: unknowns.count,
    conditions: [
      ...lowPasses.flatMap((lowPass) => sumRuleConditions(lowPass.taps, 2, lowPass.order)),
      equalSums,
      ...reconstruction,
    ],
    layout: { analysis: [h, alternated(g, -1)], synthesis: [g, alternated(h, 1)] },
    member: (filters: Pick<Bank, 'analysis' | 'synthesis'>) => ({ dilation: 2, ...filters }),
    positive: h,
    lowPasses,
    // A filter that peaks early goes with one that peaks late.
    start: scalarStart(unknowns.count, 2, [
      [h, true],
      [g.toReversed(), true],
    ]),
  });
}
