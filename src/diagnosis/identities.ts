// Orthonormality and biorthogonality, as one list of equations
//
//     sum_t left_i(t) right_j(t + dilation k) = gain delta(i - j) delta(k),
//
// each relative to the lengths of its two filters, and each beside the most that the errors of its own taps explain.
import { bounded } from '../measures/bounded.js';
import { allowance, holds, judge } from '../verdict/judge.js';
import { alignDual, type Alignment, alignPair, alignUnitary, CLEARLY_BETTER } from './alignment.js';
import { rephased } from './phases.js';
import { innerAt, innerBound, place, type Placed, shiftsOf } from './placed.js';
import { type Evidence, nearestScale, placeOf, type Table } from './table.js';

export interface Product {
  a: Placed;
  b: Placed;
  shift: number;
  /** The product that is to equal the gain; all others are to vanish. */
  central: boolean;
  value: number;
}

export interface Fit extends Alignment {
  gain: number;
  products: Product[];
  /** The largest error first, then the one that is largest beside its allowance. */
  evidence: Evidence[];
}

export function productsOf({ dilation, left, right }: Alignment): Product[] {
  return left.flatMap((a, i) =>
    right.flatMap((b, j) =>
      left === right && j < i
        ? []
        : shiftsOf(a, b, dilation)
            .filter((shift) => a !== b || shift >= 0)
            .map((shift) => ({ a, b, shift, central: i === j && shift === 0, value: innerAt(a, b, shift) })),
    ),
  );
}

function nameOf({ a, b, shift }: Product): string {
  if (a === b && shift === 0) return `the sum of the squared taps of ${a.source.label}`;
  const other = a === b ? 'itself' : b.source.label;
  return `the product of ${a.source.label} with ${other}${shift === 0 ? '' : ` shifted by ${shift}`}`;
}

/** `slack` is how far the gain itself may be off, where it was measured. */
export function evidenceOf(products: readonly Product[], gain: number, slack = 0): Evidence[] {
  const unit = ({ a, b }: Product) => (a === b ? gain : a.length * b.length);
  const errorOf = (product: Product) =>
    Math.abs(product.value - (product.central ? gain : 0)) / unit(product);
  const residual = (product: Product, bound: number) =>
    bounded(
      '',
      errorOf(product),
      bound / unit(product),
      Math.max(product.a.taps.length, product.b.taps.length),
    );
  const full = (product: Product) =>
    residual(product, innerBound(product.a, product.b, product.shift) + (product.central ? slack : 0));
  const ratio = (judged: Evidence) => judged.value / allowance(judged);
  const largest = products.reduce((a, b) => (errorOf(b) > errorOf(a) || Number.isNaN(errorOf(b)) ? b : a));
  let worst = { product: largest, ratio: ratio(full(largest)) };
  for (const product of products) {
    if (!(ratio(residual(product, 0)) > worst.ratio)) continue;
    const found = ratio(full(product));
    if (found > worst.ratio) worst = { product, ratio: found };
  }
  return [...new Set([largest, worst.product])].map((product) => ({
    ...full(product),
    name: nameOf(product),
    expected: product.central ? gain : 0,
    actual: product.value,
    at: { filters: [product.a, product.b].map(({ source }) => placeOf(source)), shift: product.shift },
  }));
}

/** A gain within this share of a customary one is taken to mean it. */
const NEAR_GAIN = 0.2;

/**
 * Taps that sum to 1, sqrt M or M give the customary gains. A table that holds only at another gain is measured
 * at that one, so that its scale is the one thing found wrong.
 */
export function fitAligned(alignment: Alignment, gains: number[], anyScale = false): Fit {
  const products = productsOf(alignment);
  const { a, b, value } = products.find(({ central }) => central) as Product;
  const gain = nearestScale(value, gains);
  const customary = { ...alignment, products, gain, evidence: evidenceOf(products, gain) };
  const { verdict } = judge(customary.evidence);
  if (verdict !== 'fail') return customary;
  const own = { ...customary, gain: value, evidence: evidenceOf(products, value, innerBound(a, b, 0)) };
  const isOwn = anyScale || Math.abs(value / gain - 1) > NEAR_GAIN || judge(own.evidence).verdict !== 'fail';
  return isOwn ? own : customary;
}

export const unitaryGains = (dilation: number): number[] => [1, 1 / dilation, dilation];

export const dualGains = (dilation: number): number[] =>
  unitaryGains(dilation).flatMap((gain) => [gain, Math.sqrt(gain)]);

/** The fit of an alignment, or of one with other phases that is clearly better. */
function fitAnyPhases(alignment: Alignment, gains: number[], table: Table): Fit {
  const fit = fitAligned(alignment, gains, table.anyScale);
  const enough = fit.evidence[0].value / CLEARLY_BETTER;
  const moved = holds(fit.evidence) ? undefined : rephased(alignment, enough, table.offsets?.analysis);
  const better = moved && fitAnyPhases(moved, gains, table);
  return better && better.evidence[0].value < enough ? better : fit;
}

export const fitUnitary = (table: Table): Fit =>
  fitAnyPhases(alignUnitary(table), unitaryGains(table.dilation), table);

export function fitDual(table: Table): Fit {
  const fitted = (alignment: Alignment) => fitAnyPhases(alignment, dualGains(table.dilation), table);
  if (!table.synthesis) return fitted(alignPair(table));
  const reversed = fitted(alignDual(table, true));
  if (holds(reversed.evidence)) return reversed;
  const same = fitted(alignDual(table, false));
  return holds(same.evidence) || same.evidence[0].value < reversed.evidence[0].value ? same : reversed;
}

/** The true spike is among this many of the largest products, unless the fault is larger than the filter. */
const MOST_SPIKES = 8;

/**
 * A large fault can draw the search to a wrong alignment. These are the other likely ones of a fit of two filters:
 * for two of a unitary bank the other phases, and for a dual pair the other orders and spikes.
 */
export function otherAlignments(fit: Fit): Fit[] {
  const { dilation, left, right } = fit;
  const refit = (alignment: Alignment): Fit => ({ ...fit, ...alignment, products: productsOf(alignment) });
  if (left === right) {
    const moved = left.length === 2 && dilation === 2 && [left[0], { ...left[1], start: left[1].start + 1 }];
    return moved ? [refit({ dilation, left: moved, right: moved })] : [];
  }
  if (left.length > 1) return [];
  const [[filter], [{ source, alternated }]] = [left, right];
  return (alternated ? [true] : [true, false]).flatMap((reversed) => {
    const dual = place(source, { reversed, alternated });
    return shiftsOf(filter, dual, 1)
      .map((shift) => ({ shift, size: Math.abs(innerAt(filter, dual, shift)) }))
      .sort((a, b) => b.size - a.size)
      .slice(0, MOST_SPIKES)
      .map(({ shift }) => refit({ dilation, left, right: [{ ...dual, start: -shift }] }));
  });
}
