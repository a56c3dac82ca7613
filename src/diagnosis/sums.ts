import { sum } from '../arrays.js';
import { bounded } from '../measures/bounded.js';
import { lowPassMoments, waveletMoments } from '../measures/moments.js';
import { judge } from '../verdict/judge.js';
import { type Evidence, type Filter, filtersOf, nearestScale, placeOf, type Table } from './table.js';

export const customarySums = (dilation: number): number[] => [Math.sqrt(dilation), 1, dilation];

/** How far the sum of the taps is from the nearest customary one, relative to that. */
function sumOf(filter: Filter, dilation: number): Evidence {
  const { taps, errors, label } = filter;
  const actual = sum(taps);
  const expected = nearestScale(actual, customarySums(dilation));
  const conditioning = Math.max(1, sum(taps.map(Math.abs)) / Math.abs(expected) / Math.sqrt(taps.length));
  return {
    ...bounded(
      `the sum of ${label}`,
      actual / expected - 1,
      sum(errors) / Math.abs(expected),
      taps.length * conditioning,
    ),
    expected,
    actual,
    at: { filters: [placeOf(filter)] },
  };
}

/**
 * Each low-pass sums to 1, sqrt M or M. A lifting scheme may instead move a factor from one side to the other,
 * and then the product of the two sums is what counts.
 */
export function tapSums(analysis: Filter, synthesis: Filter | undefined, dilation: number): Evidence[] {
  if (!synthesis) return [sumOf(analysis, dilation)];
  const each = [analysis, synthesis].map((filter) => sumOf(filter, dilation));
  const { verdict } = judge(each);
  if (verdict === 'pass') return each;
  const [[a, errorA], [b, errorB]] = [analysis, synthesis].map(({ taps, errors }) => [
    sum(taps),
    sum(errors),
  ]);
  const expected = nearestScale(a * b, [dilation, 1, dilation ** 2]);
  const together = {
    ...bounded(
      'the product of the sums of the two low-passes',
      (a * b) / expected - 1,
      (Math.abs(a) * errorB + errorA * Math.abs(b) + errorA * errorB) / Math.abs(expected),
      sum(each.map(({ size = 1 }) => size)),
    ),
    expected,
    actual: a * b,
    at: { filters: [analysis, synthesis].map(placeOf) },
  };
  const joint = judge(together).verdict;
  return joint === 'pass' || (joint === 'imprecise' && verdict === 'fail') ? [together] : each;
}

/** Each phase of a low-pass has the same sum, so it vanishes where it would alias. Every other filter sums to 0. */
export const passBands = (table: Table): Evidence[] =>
  filtersOf(table).map((filter) => {
    const { taps, errors, band, label } = filter;
    const [moment] = (
      band === 0 ? lowPassMoments(taps, table.dilation, { errors }) : waveletMoments(taps, { errors })
    )(1);
    // The polynomial of degree 0 is 1 / sqrt N. Undoing that gives the plain sum, relative to the filter's length.
    const root = Math.sqrt(moment.size ?? 1);
    const phases = table.dilation === 2 ? 'alternating sum' : 'spread of the sums over the phases';
    return {
      ...moment,
      name: `the ${band === 0 ? phases : 'sum'} of ${label}`,
      value: moment.value * root,
      conditioning: root,
      at: { filters: [placeOf(filter)] },
    };
  });

/** Whether the filter could be the one of this band, going by its sums. */
export const passesAs = (filter: Filter, band: number, dilation: number): boolean =>
  judge(passBands({ dilation, analysis: [{ ...filter, band }] })).verdict !== 'fail';
