// The nearest exact table, in the scale, order and padding of the given one. Located faults are mended first, as a
// projection would spread one wrong tap over all the others.
import { maxAbs, maxDifference, norm, sum, tabulate } from '../arrays.js';
import type { Bank, WaveletClaims } from '../documents.js';
import { WavecheckError } from '../errors.js';
import { diagnose } from './diagnose.js';
import { type Examination, isUnitaryKind } from './examine.js';
import { referenceOf } from './identify.js';
import { match } from './match.js';
import { projectDual, projectUnitary } from './project.js';
import { misfitOf, soundnessOf } from './soundness.js';
import { customarySums } from './sums.js';
import { bankOf, type Filter, filtersOf, mapFilters, nearestScale, negateOdd, type Table } from './table.js';

export interface Repair {
  bank: Bank;
  /** The edits that came before the projection, such as a sign or a dropped tap. */
  mended: number;
  /** The largest change of a tap by the projection, and by everything, where no filter changed its length. */
  projected: number;
  moved?: number;
  /** The catalogue's wavelet that it now is. */
  name?: string;
  vanishingMoments: number;
}

/** A fault may stand in each of four filters, and one edit may uncover another. */
const MOST_MENDS = 8;

const withTaps = (filter: Filter, taps: readonly number[]): Filter => ({
  ...filter,
  taps,
  errors: taps.map(() => 0),
});

/** The filter replaced by a reference. It grows where end taps were left out. */
function snapped(filter: Filter, reference: readonly number[]): Filter {
  const { exact, first } = match(filter, reference);
  const from = Math.min(0, first);
  return withTaps(
    filter,
    tabulate(Math.max(filter.taps.length, first + exact.length) - from, (k) => exact[from + k - first] ?? 0),
  );
}

function fromCatalogue({ table }: Examination, name: string): Table {
  const [analysis, synthesis = analysis] = referenceOf(name) as number[][];
  return mapFilters(table, (filter) => {
    const [own, other] = filter.side === 'analysis' ? [analysis, synthesis] : [synthesis, analysis];
    return snapped(filter, filter.band === 0 ? own : negateOdd(other));
  });
}

/** Each side scaled so that its low-pass has a customary sum. Whole numbers get sqrt M. */
function rescaled(table: Table): Table {
  const sums = table.anyScale ? [Math.sqrt(table.dilation)] : customarySums(table.dilation);
  const scaled = mapFilters(table, (filter) => {
    const total = sum((table[filter.side] as Filter[])[0].taps);
    const factor = nearestScale(total, sums) / total;
    return {
      ...filter,
      taps: filter.taps.map((tap) => tap * factor),
      errors: filter.errors.map((error) => error * factor),
    };
  });
  return { ...scaled, anyScale: false };
}

/** Exact tables near this one, the best first: each keeps fewer vanishing moments than the one before. */
function* attempts(examination: Examination): Generator<[Table, string?]> {
  const { table, demands, nearest, identified, orders, kind } = examination;
  if (identified && nearest) yield [fromCatalogue(examination, nearest.name), nearest.name];
  const bare = mapFilters(table, (filter) => withTaps(filter, filter.taps));
  yield [bare];
  const most = Math.max(orders.analysis.count, orders.synthesis.count, 1);
  for (const limit of new Set([most, Math.max(1, most - 1), Math.ceil(most / 2), 1])) {
    const kept = {
      analysis: Math.max(1, Math.min(limit, orders.analysis.count)),
      synthesis: Math.max(1, Math.min(limit, orders.synthesis.count)),
    };
    if (!demands.unitary && !(isUnitaryKind(kind) && table.synthesis)) {
      yield [projectDual(bare, kept)];
      continue;
    }
    const { analysis } = projectUnitary(bare, kept.analysis);
    const synthesis = table.synthesis?.map((filter, band) => snapped(filter, analysis[band].taps));
    yield [{ ...bare, analysis, synthesis }];
  }
}

/** A filter that gained end taps is compared where it fits best. */
function largestChange(from: Table, to: Table): number {
  const after = filtersOf(to);
  return maxAbs(
    filtersOf(from).map((filter, i) => {
      if (filter.taps.length === after[i].taps.length) return maxDifference(filter.taps, after[i].taps);
      const { distance, scale } = match(filter, after[i].taps);
      return distance * Math.abs(scale);
    }),
  );
}

/** Past this share of its length a filter has not been repaired but replaced. */
const FARTHEST = 0.25;

export function repair(given: Table, claims: WaveletClaims): Repair {
  const exactClaims = { ...claims, approximate: false };
  let table = given.anyScale ? rescaled(given) : given;
  let diagnosis = diagnose(table, exactClaims);
  let mended = 0;
  for (; mended < MOST_MENDS && (diagnosis.fault?.mended || diagnosis.fault?.kind === 'scale'); mended++) {
    table = diagnosis.fault.mended ?? rescaled(table);
    diagnosis = diagnose(table, exactClaims);
  }
  const { examination } = diagnosis;
  if (!examination)
    throw new WavecheckError(`${diagnosis.notes[0]} Put a number there, even 0, and repair that.`);
  const { demands } = examination;
  if (diagnosis.fault?.kind === 'half-of-pair' || !(demands.unitary || demands.dual)) {
    throw new WavecheckError(
      'one filter of a biorthogonal wavelet has no identity to meet. Give its dual filter too.',
    );
  }
  for (const [exact, name] of attempts(examination)) {
    if (misfitOf(soundnessOf(exact, demands)).verdict !== 'pass') continue;
    const projected = largestChange(table, exact);
    if (projected > FARTHEST * norm(table.analysis[0].taps)) continue;
    const isAsLong = filtersOf(given).every(({ taps }, i) => taps.length === filtersOf(table)[i].taps.length);
    const { measured } = diagnose(exact, exactClaims);
    return {
      bank: bankOf(exact),
      mended,
      projected,
      ...(isAsLong && { moved: largestChange(given, exact) }),
      name,
      vanishingMoments: measured.vanishingMoments ?? 0,
    };
  }
  throw new WavecheckError(
    'no exact filter was found near this one. Check the number of bands, and the taps against their source.',
  );
}
