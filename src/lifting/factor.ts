// Factors a two-band bank into lifting steps by Euclid's algorithm on its polyphase matrix (Daubechies and Sweldens,
// theorem 7). Each division may cancel terms at either end, and most choices give huge steps whose product is useless
// in floating point. So this cancels one term at a time, and keeps the partial factorings that are best conditioned.
import { convolve, maxAbs, norm, orZero, tabulate } from '../arrays.js';
import type { Bank, LiftingScheme, LiftingStep } from '../documents.js';
import { ParameterError } from '../errors.js';
import { lastOf, type Window } from '../transforms/scheme.js';
import { liftingBank } from './bank.js';

/** A Laurent polynomial: tap j meets the sample `start + j` places ahead. */
type Polynomial = Window;

const ZERO: Polynomial = { taps: [], start: 0 };

const product = (a: Polynomial, b: Polynomial): Polynomial =>
  a.taps.length === 0 || b.taps.length === 0
    ? ZERO
    : { taps: convolve(a.taps, b.taps), start: a.start + b.start };

/** a + factor b, without the terms at its ends that are below `floor`, or that cancel to within `share` of their size. */
function combined(a: Polynomial, factor: number, b: Polynomial, share = 0, floor = 0): Polynomial {
  const parts = [a, b].filter(({ taps }) => taps.length > 0);
  const start = Math.min(...parts.map((part) => part.start));
  const terms = tabulate(Math.max(...parts.map(lastOf)) - start + 1, (j) => [
    orZero(a.taps, start + j - a.start),
    factor * orZero(b.taps, start + j - b.start),
  ]);
  const isTerm = ([x, y]: number[]) => Math.abs(x + y) > Math.max(floor, share * Math.abs(x));
  const first = terms.findIndex(isTerm);
  return first < 0
    ? ZERO
    : {
        taps: terms.slice(first, terms.findLastIndex(isTerm) + 1).map(([x, y]) => x + y),
        start: start + first,
      };
}

/** What one filter takes from the even samples, and from the odd ones. */
const phasesOf = (taps: readonly number[], lag: number): Polynomial[] =>
  [0, 1].map((phase) =>
    combined(
      { taps: tabulate((taps.length >> 1) + 2, (k) => orZero(taps, 2 * k + phase - lag)), start: 0 },
      0,
      ZERO,
    ),
  );

/** The polyphase matrix that is left, and the steps that have been taken out of it. */
interface Rest {
  low: Polynomial[];
  high: Polynomial[];
  steps: LiftingStep[];
  cost: number;
}

/** Takes out the step that cancels one end of a phase of the low-pass filter. */
function cancelled({ low, high, steps, cost }: Rest, phase: number, end: 0 | -1, share: number): Rest {
  const [a, b] = [low[phase], low[1 - phase]];
  const term = {
    taps: [(a.taps.at(end) as number) / (b.taps.at(end) as number)],
    start: end ? lastOf(a) - lastOf(b) : a.start - b.start,
  };
  const [nextLow, nextHigh] = [low, high].map((row) =>
    row.with(phase, combined(row[phase], -1, product(term, row[1 - phase]), share)),
  );
  const target = phase === 0 ? 'odd' : 'even';
  const next = withStep(steps, target, term);
  // The product of the lengths of the columns, over the determinant, is 1 at best.
  const [even, odd] = [0, 1].map((k) => Math.hypot(norm(nextLow[k].taps), norm(nextHigh[k].taps)));
  return {
    low: nextLow,
    high: nextHigh,
    steps: next,
    cost:
      cost + Math.log(even * odd) + 0.1 * Math.abs(Math.log(even / odd)) + 0.1 * (next.length - steps.length),
  };
}

function withStep(
  steps: LiftingStep[],
  target: LiftingStep['target'],
  term: Polynomial,
  floor = 0,
): LiftingStep[] {
  const last = steps.at(-1);
  const joins = last?.target === target;
  const { taps, start } = combined(joins ? last : ZERO, 1, term, 0, floor);
  return [
    ...(joins ? steps.slice(0, -1) : steps),
    ...(taps.length > 0 ? [{ target, taps: [...taps], start }] : []),
  ];
}

const peakOf = ({ taps, start }: Polynomial): Polynomial => {
  const at = taps.findIndex((tap) => Math.abs(tap) === maxAbs(taps));
  return { taps: [taps[at] ?? 0], start: start + at };
};

/** With the low-pass down to one even term, the high-pass has one odd term, and its even terms are the last step. */
function finished({ low: [even], high, steps }: Rest, share: number): LiftingScheme {
  const {
    taps: [gain],
    start,
  } = peakOf(high[1]);
  const last = product(high[0], { taps: [1 / gain], start: -start });
  return {
    steps: withStep(steps, 'odd', last, share * Math.max(1, maxAbs(last.taps)) * 1e-3),
    scale: [even.taps[0], gain],
  };
}

const WIDTH = 48;

/** `symmetric` keeps to steps that cancel both ends in turn, as those of JPEG 2000 do. */
function factorings(starts: Rest[], share: number, symmetric: boolean): LiftingScheme[] {
  const sizeOf = ({ low }: Rest) => low[0].taps.length + low[1].taps.length;
  const done: Rest[] = [];
  for (let open = starts; open.length > 0;) {
    const largest = Math.max(...open.map(sizeOf));
    const now = open
      .filter((rest) => sizeOf(rest) === largest)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, WIDTH);
    open = open.filter((rest) => sizeOf(rest) < largest);
    for (const rest of now) {
      const lengths = rest.low.map(({ taps }) => taps.length);
      if (lengths[0] === 1 && lengths[1] === 0) done.push(rest);
      for (const phase of [0, 1].filter((k) => lengths[1 - k] > 0 && lengths[k] >= lengths[1 - k])) {
        const top = cancelled(rest, phase, -1, share);
        if (!symmetric) open.push(top, cancelled(rest, phase, 0, share));
        else if (lengths[phase] > lengths[1 - phase]) open.push(cancelled(top, phase, 0, share));
      }
    }
    open = open.filter((rest) => Number.isFinite(rest.cost) && sizeOf(rest) < largest);
  }
  return done.sort((a, b) => a.cost - b.cost).map((rest) => finished(rest, share));
}

/** The largest difference between two filters at their best alignment, relative to the largest tap. */
function misfit(taps: readonly number[], other: readonly number[]): number {
  const products = convolve(taps, other.toReversed());
  const start = products.indexOf(Math.max(...products)) - other.length + 1;
  return maxAbs(combined({ taps, start: 0 }, -1, { taps: other, start }).taps) / maxAbs(taps);
}

export const MOST_LIFTED_TAPS = 256;

/** A determinant that is further than this from a single term is not that of a table with few digits. */
const LARGEST_DEFECT = 1e-3;

/**
 * Lifting steps whose filters are the bank's analysis filters, each at an offset of its own. Throws where the bank
 * has no FIR inverse. The steps reconstruct exactly even where the table is rounded.
 */
export function factorLifting({ dilation, analysis }: Bank): LiftingScheme {
  if (dilation !== 2 || analysis.length !== 2)
    throw new ParameterError(
      'bank',
      'must have two bands and both analysis filters to be written as lifting steps.',
    );
  if (
    !analysis.every((taps) => taps.length <= MOST_LIFTED_TAPS && maxAbs(taps) > 0 && maxAbs(taps) < Infinity)
  )
    throw new ParameterError(
      'bank',
      `must have filters of at most ${MOST_LIFTED_TAPS} finite taps, not all zero, to be written as lifting steps.`,
    );
  const [lowPass, highPass] = analysis.map((taps) => taps.toReversed());
  const all = [0, 1, 2, 3].map((code) => {
    const [low, high] = [phasesOf(lowPass, code & 1), phasesOf(highPass, code >> 1)];
    const determinant = combined(product(low[0], high[1]), -1, product(low[1], high[0]));
    const defect = maxAbs(combined(determinant, -1, peakOf(determinant)).taps) / maxAbs(determinant.taps);
    return { low, high, steps: [], cost: 0, defect: Number.isNaN(defect) ? Infinity : defect };
  });
  const defect = Math.min(...all.map((one) => one.defect));
  if (defect > LARGEST_DEFECT)
    throw new ParameterError(
      'bank',
      `does not reconstruct: its polyphase determinant is not a single term, by ${defect.toExponential(1)}. Run wavecheck check on it.`,
    );
  const starts = all.filter((one) => one.defect <= 2 * defect + 1e-15);
  const wanted = 100 * Math.max(defect, 1e-15);
  let best = { scheme: { steps: [] } as LiftingScheme, error: Infinity };
  const isSymmetric = analysis.every((taps) => misfit(taps, taps.toReversed()) <= wanted);
  for (const symmetric of isSymmetric ? [true, false] : [false]) {
    for (const scheme of factorings(starts, 10 * wanted, symmetric).slice(0, 8)) {
      const error = maxAbs(liftingBank(scheme).analysis.map((taps, band) => misfit(analysis[band], taps)));
      if (error <= wanted) return scheme;
      if (error < best.error) best = { scheme, error };
    }
  }
  if (best.error <= 1e3 * wanted && best.error <= LARGEST_DEFECT) return best.scheme;
  throw new ParameterError(
    'bank',
    `could not be factored: the best steps that were found miss its filters by ${best.error.toExponential(1)}.`,
  );
}
