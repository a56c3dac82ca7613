import { norm, sum } from '../../src/arrays.js';
import { examine } from '../../src/diagnosis/examine.js';
import { claimedMoments, orderOf, waveletsOf } from '../../src/diagnosis/orders.js';
import type { Filter, Side, Table } from '../../src/diagnosis/table.js';
import { ParameterError } from '../../src/errors.js';
import { type MomentCount, MOST_MOMENTS } from '../../src/measures/moments.js';
import { requireInteger } from '../../src/validate.js';
import { judge } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { type FilterOptions, requireOneOf } from './options.js';
import { type CheckOutcome, outcomeOf } from './outcome.js';
import { findingsOf, receive, type Received } from './received.js';

export interface MomentOptions extends FilterOptions {
  /** More are allowed. Default false. */
  atLeast?: boolean;
  /** Whose wavelets, in a biorthogonal bank. Default `analysis`. */
  side?: Side;
}

interface Counted {
  measured: MomentCount;
  /** That the first so many vanish. Absent where only their number is measured. */
  vanish?(count: number): Residual[];
}

const countedOn = (
  filters: Filter[],
  dilation: number,
  measured = orderOf(filters, dilation, false),
): Counted => ({
  measured,
  vanish: (count) => claimedMoments(filters, dilation, count),
});

/** The taps of a low-pass sum to about sqrt(dilation) times their length, and those of a high-pass to about 0. */
const isHighPass = ({ taps }: Filter): boolean => Math.abs(sum(taps)) < norm(taps) / 2;

function ofWavelets(table: Table, side: Side): Counted {
  const [first, ...others] = table.analysis;
  if (others.length === 0 && !table.synthesis && isHighPass(first))
    return countedOn([{ ...first, band: 1, label: 'the high-pass' }], table.dilation);
  // Without a synthesis side, the moments on that side are those of the dual that the low-pass implies.
  const { demands, orders } = examine(table, side === 'synthesis' ? { biorthogonal: true } : {});
  return countedOn(waveletsOf(table, demands, side), table.dilation, orders[side]);
}

function ofLowPass(table: Table): Counted {
  const alone = { dilation: table.dilation, analysis: table.analysis.slice(0, 1) };
  return countedOn(alone.analysis, table.dilation, examine(alone, {}).orders.analysis);
}

function countedIn(received: Received, ofTable: (table: Table) => Counted): Counted {
  const { vanishingMoments: count, momentsAtLeast = false } = findingsOf(received, {}).measured;
  if (received.table) return ofTable(received.table);
  if (count !== undefined) return { measured: { count, atLeast: momentsAtLeast } };
  throw new ParameterError(
    'received',
    'must have real scalar taps, or be a unitary bank, for its moments to be counted.',
  );
}

function compare(
  noun: string,
  what: string,
  wanted: number,
  { measured, vanish }: Counted,
  options: MomentOptions,
): CheckOutcome {
  const { count, atLeast } = measured;
  const evidence = vanish?.(wanted) ?? [];
  if (atLeast && wanted > count && (!vanish || judge(evidence).verdict !== 'fail')) {
    throw new ParameterError(
      'count',
      `is ${wanted}, but at this precision the numbers show only that there are ${count} or more. Ask for at least ${count}.`,
    );
  }
  const amount = (number: number) => `${number} ${what}${number === 1 ? '' : 's'}`;
  const actual = options.atLeast ? Math.min(count, wanted) : count;
  return outcomeOf([...evidence, exactly(`the number of ${what}s`, actual, wanted)], options, {
    holds: `${noun} has ${atLeast ? 'at least ' : ''}${amount(count)}`,
    fails: `${noun} does not have ${options.atLeast ? 'at least ' : ''}${amount(wanted)}`,
    notes: vanish && count < wanted ? [`It has ${count}.`] : [],
  });
}

export function toHaveVanishingMoments(
  value: unknown,
  count: number,
  options: MomentOptions = {},
): CheckOutcome {
  requireInteger('count', count, 0, MOST_MOMENTS);
  const received = receive(value, options, ['atLeast', 'side']);
  const { side = 'analysis', atLeast } = options;
  requireOneOf('side', side, ['analysis', 'synthesis']);
  requireOneOf('atLeast', atLeast, [true, false]);
  const counted = countedIn(received, (table) => ofWavelets(table, side));
  return compare(received.noun, 'vanishing moment', count, counted, options);
}

export function toSatisfySumRules(value: unknown, count: number, options: FilterOptions = {}): CheckOutcome {
  requireInteger('count', count, 1, MOST_MOMENTS);
  const received = receive(value, options);
  return compare('The low-pass', 'sum rule', count, countedIn(received, ofLowPass), {
    ...options,
    atLeast: true,
  });
}
