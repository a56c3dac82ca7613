// Why a table is unsound: the simplest explanation that the measurements bear out.
import { sum } from '../arrays.js';
import { holds, judge } from '../verdict/judge.js';
import type { Examination } from './examine.js';
import { isSameWavelet, nearestWavelet } from './identify.js';
import { fitUnitary } from './identities.js';
import { applyEdit, type Mend, printedLike } from './locate.js';
import { differences } from './match.js';
import { locate } from './parts.js';
import { misfitOf, soundnessOf } from './soundness.js';
import { passesAs } from './sums.js';
import {
  areSameTaps,
  type Filter,
  filtersOf,
  isSymmetric,
  mapFilters,
  negateOdd,
  type Table,
  trimmed,
  withFilter,
} from './table.js';

export type Fault =
  /** `mends` are alternatives, or with `together` all needed. */
  | { kind: 'taps'; mends: Pick<Mend, 'filter' | 'edit'>[]; together: boolean; mended: Table }
  | { kind: 'high-pass' | 'high-pass-sign' | 'high-pass-order' | 'unmodulated'; mended: Table }
  | { kind: 'bands-exchanged'; mended: Table }
  | { kind: 'scale' | 'half-of-pair' | 'synthesis-copied'; mended?: undefined };

function misplacedLowPass({ table }: Examination): Fault | undefined {
  const { dilation, analysis } = table;
  const [first] = analysis;
  if (passesAs(first, 0, dilation)) return undefined;
  const other = analysis.find((filter) => passesAs(filter, 0, dilation));
  if (other && passesAs(first, 1, dilation)) {
    const exchange = (filters: Filter[]) =>
      filters.map((filter, band) => {
        const { taps, errors } = filters[band === 0 ? other.band : band === other.band ? 0 : band];
        return { ...filter, taps, errors };
      });
    return {
      kind: 'bands-exchanged',
      mended: {
        ...table,
        analysis: exchange(analysis),
        synthesis: table.synthesis && exchange(table.synthesis),
      },
    };
  }
  const negated = { ...first, taps: negateOdd(first.taps) };
  return dilation === 2 && passesAs(negated, 0, 2)
    ? { kind: 'high-pass', mended: withFilter(table, negated) }
    : undefined;
}

/** A high-pass that is right but for its order, or for its sign beside its partner. */
function turnedHighPass({ table, demands, soundness }: Examination): Fault | undefined {
  if (table.dilation !== 2 || table.analysis.length !== 2 || judge(soundness.passBands).verdict === 'fail')
    return undefined;
  const highPasses = [table.synthesis?.[1], table.analysis[1]].filter((filter) => filter !== undefined);
  const tries = highPasses.flatMap((filter) => [
    ['high-pass-sign', { ...filter, taps: filter.taps.map((tap) => 0 - tap) }] as const,
    [
      'high-pass-order',
      { ...filter, taps: filter.taps.toReversed(), errors: filter.errors.toReversed() },
    ] as const,
  ]);
  return tries
    .map(([kind, filter]) => ({ kind, mended: withFilter(table, filter) }))
    .find(({ mended }) => misfitOf(soundnessOf(mended, demands)).verdict !== 'fail');
}

/** A high-pass that sums as a low-pass does, and is right once its signs alternate. */
function unmodulated({ table, demands }: Examination): Fault | undefined {
  const highPasses = table.dilation === 2 ? filtersOf(table).filter(({ band }) => band === 1) : [];
  if (!passesAs(table.analysis[0], 0, 2) || !highPasses.some((filter) => passesAs(filter, 0, 2)))
    return undefined;
  const mended = mapFilters(table, (filter) =>
    highPasses.includes(filter) && passesAs(filter, 0, 2)
      ? { ...filter, taps: negateOdd(filter.taps) }
      : filter,
  );
  // In Haar's filter that is one wrong sign, and is said so.
  return trimmed(highPasses[0].taps).length > 2 &&
    judge(soundnessOf(mended, demands).passBands).verdict !== 'fail'
    ? { kind: 'unmodulated', mended }
    : undefined;
}

/** Only an orthonormal bank is undone by its own filters. */
function copiedSynthesis({ table }: Examination): Fault | undefined {
  const { analysis, synthesis } = table;
  const isCopy = (filter: Filter, band: number) =>
    [filter.taps, filter.taps.toReversed()].some((taps) => areSameTaps(taps, analysis[band].taps));
  return synthesis?.every(isCopy) &&
    isSymmetric(analysis[0].taps) &&
    passesAs(analysis[0], 0, table.dilation) &&
    judge(fitUnitary({ ...table, analysis: analysis.slice(0, 1) }).evidence).verdict === 'fail'
    ? { kind: 'synthesis-copied' }
    : undefined;
}

/** Several wrong taps are told only by a wavelet of the catalogue that has at least this share of the taps right. */
const LEAST_SHARE_RIGHT = 0.7;

function againstCatalogue({ table, nearest }: Examination): Fault | undefined {
  if (!nearest) return undefined;
  const mends = nearest.matches.flatMap((match) =>
    differences(match, nearest.name)
      .filter((difference) => judge(difference).verdict === 'fail')
      .map(({ position, expected }) => ({
        filter: match.filter,
        edit: {
          kind: 'wrong' as const,
          positions: [position],
          value: printedLike(expected as number, match.filter, position),
        },
      })),
  );
  // Zeros and taps below the precision agree with any wavelet.
  const telling = sum(
    nearest.matches.map(
      (match) =>
        differences(match, '').filter(
          (one) => judge({ ...one, value: one.expected as number }).verdict === 'fail',
        ).length,
    ),
  );
  const isTap = ({ filter, edit }: (typeof mends)[number]) =>
    table[filter.side]?.[0] === filter && edit.positions[0] in filter.taps;
  if (mends.length === 0 || mends.length > (1 - LEAST_SHARE_RIGHT) * telling || !mends.every(isTap))
    return undefined;
  const mended = mends.reduce(
    (sofar, { filter, edit }) => applyEdit(sofar, (sofar[filter.side] as Filter[])[0], edit),
    table,
  );
  return { kind: 'taps', mends, together: true, mended };
}

const lowPassesOf = ({ analysis, synthesis }: Table): Filter[] => [
  analysis[0],
  ...(synthesis?.slice(0, 1) ?? []),
];

/** The name of a mended table, going by the low-pass on the side that was mended where both had the fault. */
export function nameOfMended(mended: Table): string | undefined {
  if (mended.dilation !== 2) return undefined;
  const both = lowPassesOf(mended);
  return [both, ...both.map((filter) => [filter])]
    .map((lowPasses) => ({ lowPasses, nearest: nearestWavelet(lowPasses) }))
    .find(
      ({ lowPasses, nearest }) =>
        nearest && isSameWavelet(nearest) && (nearest.orthogonal || lowPasses.length === 2),
    )?.nearest?.name;
}

const FAR_NEARER = 3;

function singleEdit({ table, demands, verdict }: Examination): Fault | undefined {
  const found = locate(table, demands, verdict);
  // Where several edits fit, one that comes far nearer to a wavelet of the catalogue is the one.
  const distances = found.map(({ filter, edit }) =>
    found.length > 1 && filter.band === 0
      ? (nearestWavelet(lowPassesOf(applyEdit(table, filter, edit)))?.distance ?? Infinity)
      : Infinity,
  );
  const mends = found.filter((_, k) => distances[k] <= FAR_NEARER * Math.min(...distances));
  return (
    mends[0] && {
      kind: 'taps',
      mends,
      together: false,
      mended: applyEdit(table, mends[0].filter, mends[0].edit),
    }
  );
}

/** Whether the mended table is sound, or has the low-pass of a known wavelet. */
function isExplained(mended: Table, { demands }: Examination): boolean {
  const nearest = nearestWavelet([mended.analysis[0]]);
  return (
    (nearest !== undefined && isSameWavelet(nearest)) ||
    misfitOf(soundnessOf(mended, demands)).verdict !== 'fail'
  );
}

export function faultOf(examination: Examination): Fault | undefined {
  const { verdict, claims, kind, soundness, nearest, identified, table } = examination;
  if (verdict === 'pass' || (claims.approximate && kind !== 'none')) return undefined;
  if (verdict === 'imprecise') return singleEdit(examination);
  if (kind !== 'none' && judge(soundness.sums).verdict === 'fail') {
    return singleEdit(examination) ?? { kind: 'scale' };
  }
  if (identified && !nearest?.orthogonal && table.analysis.length === 1 && !table.synthesis)
    return { kind: 'half-of-pair' };
  // No single slip leaves a whole bank orthonormal.
  if (table.analysis.length > 1 && soundness.unitary && holds(soundness.unitary.evidence) && !table.synthesis)
    return misplacedLowPass(examination);
  const misplaced = misplacedLowPass(examination);
  if (misplaced && (misplaced.kind !== 'high-pass' || isExplained(misplaced.mended, examination)))
    return misplaced;
  // One wrong tap can also bring the sum of a low-pass to 0.
  return (
    turnedHighPass(examination) ??
    singleEdit(examination) ??
    misplaced ??
    againstCatalogue(examination) ??
    unmodulated(examination) ??
    copiedSynthesis(examination)
  );
}
