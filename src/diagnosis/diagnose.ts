import { sum } from '../arrays.js';
import type { Measured, Offsets, TapMend, WaveletClaims } from '../documents.js';
import { digitsOf } from '../verdict/judge.js';
import { exactly } from '../verdict/residual.js';
import { asClaimed, type Examination, examine, isUnitaryKind } from './examine.js';
import { type Fault, faultOf } from './faults.js';
import { compareWith, evidenceAgainst } from './identify.js';
import { claimedMoments, waveletsOf } from './orders.js';
import { type Evidence, extent, filtersOf, placeOf, type Table } from './table.js';
import { faultWords, identityWords, NEAR_WAVELET, sentence, shortfallWords } from './words.js';

export type LawName =
  | 'well-formed'
  | 'orthonormality'
  | 'biorthogonality'
  | 'sum'
  | 'low-pass'
  | 'stability'
  | 'basis'
  | 'moments'
  | 'reference';

/** What was found on any kind of bank. A law that does not apply is absent; one that cannot be tested has a reason. */
export interface Findings {
  laws: Partial<Record<LawName, Evidence[] | string>>;
  measured: Measured;
  notes: string[];
  /** A label for the one fault behind all that fails, where it is known. */
  cause?: string;
}

export interface Diagnosis extends Findings {
  /** Absent for a table that is not well formed. */
  examination?: Examination;
  fault?: Fault;
}

export function malformation(table: Table): Evidence | undefined {
  const { analysis, synthesis = analysis } = table;
  if (analysis.length !== synthesis.length)
    return exactly('the number of synthesis filters', synthesis.length, analysis.length);
  for (const filter of filtersOf(table)) {
    const { taps, label } = filter;
    const tap = taps.findIndex((value) => !Number.isFinite(value));
    const filters = [placeOf(filter)];
    if (tap >= 0)
      return {
        ...exactly(`tap ${tap} of ${label}`, String(taps[tap]), 'a finite number'),
        at: { filters, tap },
      };
    if (taps.every((value) => value === 0))
      return { ...exactly(`the taps of ${label}`, 'only zeros', 'a filter'), at: { filters } };
    const energy = sum(taps.map((value) => value * value));
    if (!(energy > 1e-150 && energy < 1e150))
      return {
        ...exactly(`the size of the taps of ${label}`, `squares that sum to ${energy}`, 'about 1'),
        at: { filters },
      };
  }
  return undefined;
}

function momentClaims({ table, claims, demands, orders, verdict }: Examination): Evidence[] {
  const claimed = { analysis: claims.vanishingMoments, synthesis: claims.synthesisVanishingMoments };
  return (['analysis', 'synthesis'] as const).flatMap((side) => {
    const count = claimed[side];
    // In an approximate or broken table no count is sharp, and only the claimed moments themselves are judged.
    const measured = claims.approximate || verdict === 'fail' ? undefined : orders[side];
    return count === undefined
      ? []
      : claimedMoments(waveletsOf(table, demands, side), table.dilation, count, measured);
  });
}

function nameClaim(
  { table, lowPasses, nearest, identified }: Examination,
  name: string,
): Evidence[] | string {
  // One filter alone may be either side of a biorthogonal wavelet.
  const names =
    lowPasses.length === 1
      ? [name, name.replace(/^(bior|rbio)/, (side) => (side === 'bior' ? 'rbio' : 'bior'))]
      : [name];
  const [comparison] = names
    .flatMap((one) => compareWith(one, lowPasses) ?? [])
    .sort((a, b) => a.distance - b.distance);
  if (!comparison) return `the catalogue has no wavelet named ${JSON.stringify(name)}`;
  if (table.dilation !== 2) return [exactly(`the number of bands of ${name}`, table.dilation, 2)];
  const isAnother = identified && nearest && comparison.distance > NEAR_WAVELET;
  return isAnother ? [exactly('the wavelet', nearest.name, name)] : evidenceAgainst(comparison);
}

function lawsOf(examination: Examination): Findings['laws'] {
  const { claims, soundness, kind } = examination;
  const { unitary, dual, sums, passBands } = soundness;
  const basis = claims.orthogonal &&
    isUnitaryKind(kind) && [
      exactly('what the wavelets form', kind === 'tight-frame' ? 'a tight frame only' : 'a basis', 'a basis'),
    ];
  const laws = {
    orthonormality: unitary?.evidence,
    biorthogonality:
      dual?.evidence ?? (claims.biorthogonal && !unitary && 'the table does not hold the dual filter'),
    sum: sums,
    'low-pass': passBands,
    basis,
    moments: momentClaims(examination),
    reference: claims.is !== undefined && nameClaim(examination, claims.is),
  };
  return Object.fromEntries(
    Object.entries(laws).flatMap(([law, found]) =>
      found && found.length > 0 ? [[law, typeof found === 'string' ? found : asClaimed(found, claims)]] : [],
    ),
  );
}

/** The times that the filters were found to start at, where analysis filters had to be moved against each other. */
function foundOffsets({ table, soundness: { unitary, dual }, kind }: Examination): Offsets | undefined {
  const fit = dual ?? unitary;
  if (!fit || kind === 'none' || table.offsets || fit.left.every(({ start }) => start === 0))
    return undefined;
  return { analysis: fit.left.map(({ start }) => start) };
}

function mendsOf(fault: Fault | undefined): TapMend[] {
  if (fault?.kind !== 'taps') return [];
  return fault.mends.map(({ filter: { side, band }, edit }, k) => ({
    ...edit,
    side,
    band,
    ...(k > 0 && !fault.together && { alternative: true }),
  }));
}

function measuredOf(examination: Examination, fault: Fault | undefined): Measured {
  const { table, kind, defect, soundness, orders, nearest, identified } = examination;
  const { taps } = table.analysis[0];
  const [first, last] = extent(taps);
  const fit = soundness.unitary ?? soundness.dual;
  const mends = mendsOf(fault);
  const offsets = foundOffsets(examination);
  const suspects = mends.filter(({ side, band }) => side === mends[0].side && band === mends[0].band);
  return {
    dilation: table.dilation,
    kind,
    digits: digitsOf(defect),
    ...(fit && { residual: fit.evidence[0].value }),
    length: last - first + 1,
    padding: [first, taps.length - 1 - last],
    tapSum: sum(taps),
    ...(offsets && { offsets }),
    vanishingMoments: orders.analysis.count,
    ...(kind === 'biorthogonal' && { synthesisVanishingMoments: orders.synthesis.count }),
    ...((orders.analysis.atLeast || orders.synthesis.atLeast) && { momentsAtLeast: true }),
    ...(nearest && identified && fault?.kind !== 'unmodulated' && { identifiedAs: nearest.name }),
    ...(nearest &&
      identified &&
      nearest.orthogonal &&
      nearest.name !== 'db1' && { tapOrder: nearest.matches[0].reversed ? 'rec_lo' : 'dec_lo' }),
    ...(nearest &&
      nearest.distance < NEAR_WAVELET && { nearest: { name: nearest.name, distance: nearest.distance } }),
    suspectTaps: [...new Set(suspects.flatMap(({ positions }) => positions))].sort((a, b) => a - b),
    ...(mends.length > 0 && { mends }),
  };
}

const UNSATISFIED = 'the table does not satisfy its identities';

/** Stored baselines are matched by these labels, so a fault that is told more closely keeps its old one. */
const CAUSES: Record<Fault['kind'], string> = {
  taps: 'a tap of the table is wrong',
  'high-pass': 'the low-pass is a high-pass',
  'bands-exchanged': 'the low-pass does not come first',
  'high-pass-sign': 'the high-pass filters disagree in sign',
  'high-pass-order': 'a high-pass is reversed',
  unmodulated: UNSATISFIED,
  'synthesis-copied': UNSATISFIED,
  scale: 'the taps have no customary scale',
  'half-of-pair': 'a biorthogonal filter stands for an orthonormal one',
};

/** Measures a table against its claims, and explains what does not hold. */
export function diagnose(table: Table, claims: WaveletClaims = {}): Diagnosis {
  const malformed = malformation(table);
  if (malformed) {
    const notes = [sentence(`${malformed.name}: expected ${malformed.expected}, got ${malformed.actual}`)];
    const suspectTaps = typeof malformed.at?.tap === 'number' ? [malformed.at.tap] : [];
    return {
      laws: { 'well-formed': [malformed] },
      measured: { dilation: table.dilation, kind: 'none', suspectTaps },
      notes,
    };
  }
  const examination = examine(table, claims);
  const fault = faultOf(examination);
  const explained = fault ? faultWords(examination, fault) : [];
  const shortfall = fault?.kind === 'high-pass' ? [] : shortfallWords(examination);
  const identity = fault?.mended || fault?.kind === 'half-of-pair' ? [] : identityWords(examination);
  const unexplained = examination.verdict === 'fail' && !claims.approximate ? UNSATISFIED : undefined;
  return {
    laws: lawsOf(examination),
    measured: measuredOf(examination, fault),
    notes: [...explained, ...shortfall, ...identity],
    cause: fault ? CAUSES[fault.kind] : unexplained,
    examination,
    fault,
  };
}
