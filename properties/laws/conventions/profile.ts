// All that is measured once on a wavelet, and then held fixed for every case.
import { maxAbs, maxDifference, norm } from '../../../src/arrays.js';
import { nearestScale } from '../../../src/diagnosis/table.js';
import type { Bank, Mode, WaveletArgument, WaveletClaims } from '../../../src/documents.js';
import { LIMITS } from '../../../src/limits.js';
import type { Scheme } from '../../../src/transforms/scheme.js';
import { IMPRECISE_LIMIT, ROUNDOFF } from '../../../src/verdict/judge.js';
import { SubjectFailure, UnsupportedCase } from '../../engine/signals.js';
import { precisionsOf } from '../declared.js';
import { type Gains, gainsOf } from '../gains.js';
import type { Library } from '../library.js';
import { oneLevel } from '../one-level.js';
import { appliedDefect, excusedDefect, tableDefect } from './defects.js';
import { customaryScales } from './fit.js';
import { appliedOf, type Family, familyOf, keepsEnough, type Layout } from './layout.js';
import { probeFullDepth, probeLevelOrder } from './levels.js';
import { longestFilter, type Probe, probeLayout } from './probe.js';
import { malformed } from './responses.js';
import type { StationaryLayout } from './stationary.js';

export interface Profile {
  wavelet: WaveletArgument;
  claims: WaveletClaims;
  /** What `filters` gave, however wrong. */
  given?: Bank;
  /** The table, or for a library that shows none the filters that it applies. */
  bank?: Bank;
  dilation: number;
  /** The length of the longest filter. */
  taps: number;
  roundoff: number;
  gains: Gains;
  fineFirst: boolean;
  layouts: Partial<Record<Family, Layout>>;
  /** The families in which the table accounts for all that a round trip gets wrong. */
  faithful: Family[];
  /** How far the bank is from reconstructing and from unitary, and how much of a round trip's error that excuses. */
  defects: { dual: number; unitary: number; excused: number };
  /** By depth, filled in as each is first needed. */
  stationary: Map<number, Promise<StationaryLayout>>;
  /** What went wrong while measuring. */
  mishaps: SubjectFailure[];
}

const isUsable = ({ dilation, analysis, synthesis = analysis }: Bank): boolean =>
  [...analysis, ...synthesis].every((taps) => maxAbs(taps) > 0 && maxAbs(taps) < Infinity) &&
  analysis.length <= dilation;

async function askTable(library: Library, wavelet: WaveletArgument): Promise<Bank> {
  if (typeof wavelet !== 'string') return wavelet;
  const { bank } = await library.filters({ wavelet });
  const filters = Math.max(bank.dilation, bank.analysis.length, bank.synthesis?.length ?? 0);
  if (filters > LIMITS.bands || longestFilter(bank) > LIMITS.taps) {
    throw malformed(`the table has more than ${LIMITS.bands} bands or ${LIMITS.taps} taps`);
  }
  return bank;
}

/** Synthesis that is analysis again, but for its scale, is left out; and each band then takes the scale of the first. */
function recovered({ dilation, analysis, synthesis }: Layout): Bank | undefined {
  if (!analysis) return undefined;
  const [a, s] = [analysis, synthesis].map((side) => side?.map(({ applied }) => [...applied.taps]));
  const filters = a as number[][];
  const unit = (taps: number[]) => taps.map((tap) => tap / norm(taps));
  if (!s?.every((taps, band) => maxDifference(unit(taps), unit(filters[band])) <= IMPRECISE_LIMIT)) {
    return { dilation, analysis: filters.map((taps) => taps.toReversed()), ...(s && { synthesis: s }) };
  }
  const factors = filters.map((taps) =>
    nearestScale(norm(filters[0]) / norm(taps), customaryScales(dilation)),
  );
  return {
    dilation,
    analysis: filters.map((taps, band) => taps.map((tap) => factors[band] * tap).reverse()),
  };
}

/** The two measures of a defect weigh the filters a little differently. */
const DEFECT_MARGIN = 4;

export async function profileOf(library: Library, wavelet: WaveletArgument): Promise<Profile> {
  const { hello } = library;
  const mishaps: SubjectFailure[] = [];
  async function attempt<T>(step: () => Promise<T>): Promise<T | undefined> {
    // A library that hung or broke down is not asked again.
    if (mishaps.some(({ cost }) => cost > 1)) return undefined;
    try {
      return await step();
    } catch (error) {
      if (error instanceof SubjectFailure) mishaps.push(error);
      else if (!(error instanceof UnsupportedCase)) throw error;
      return undefined;
    }
  }

  const roundoff = ROUNDOFF[precisionsOf(hello)[0]];
  const claims = { ...hello.wavelets?.find(({ name }) => name === wavelet)?.claims };
  const given = await attempt(() => askTable(library, wavelet));
  const table = given && isUsable(given) ? given : undefined;
  const halfOnly = claims.orthogonal === false || (claims.biorthogonal === true && !claims.orthogonal);
  const synthesis = table?.synthesis ?? (halfOnly ? undefined : table?.analysis);
  const asked = { library, wavelet, table, synthesis, roundoff, attempt };
  const fineFirst = (await attempt(() => probeLevelOrder(asked))) ?? false;
  const probe: Probe = { ...asked, level: oneLevel(library, fineFirst) };
  const layouts = {
    periodization:
      (await probeLayout(probe, 'periodization')) ?? (await attempt(() => probeFullDepth(probe, fineFirst))),
    expansive: await probeLayout(probe, 'expansive'),
  };

  const first = layouts.periodization ?? layouts.expansive;
  const bank = table ?? (first && recovered(first));
  // Analysis filters alone do not say that they were meant to be orthonormal.
  if (!table && bank && !first?.synthesis && claims.orthogonal === undefined) claims.biorthogonal ??= true;
  const unitary = bank ? tableDefect(bank, 'unitary') : Infinity;
  const dual = bank?.synthesis ? tableDefect(bank, 'dual') : unitary;
  const excused = bank ? excusedDefect(bank, table !== undefined, claims, dual) : 0;
  const isFaithful = (layout?: Layout): boolean => {
    if (!layout?.analysis || !layout.synthesis) return false;
    if (![...layout.analysis, ...layout.synthesis].every(({ agrees }) => agrees)) return false;
    return (
      appliedDefect(appliedOf(layout.analysis), appliedOf(layout.synthesis), layout.dilation) <=
      DEFECT_MARGIN * excused
    );
  };
  return {
    ...{ wavelet, claims, given, bank, roundoff, fineFirst, layouts, mishaps },
    dilation: first?.dilation ?? bank?.dilation ?? 2,
    taps: bank ? longestFilter(bank) : 8,
    gains: gainsOf(first, bank),
    faithful: (['periodization', 'expansive'] as const).filter((family) => isFaithful(layouts[family])),
    defects: { dual, unitary, excused },
    stationary: new Map(),
  };
}

/** The reference transform in the library's conventions. A side that could not be measured has no filters. */
export function schemeIn({ layouts }: Profile, mode: Mode): Scheme | undefined {
  const layout = layouts[familyOf(mode)];
  if (!layout) return undefined;
  const { dilation, surplus, analysis = [], synthesis = [] } = layout;
  return { mode, dilation, surplus, analysis: appliedOf(analysis), synthesis: appliedOf(synthesis) };
}

/** The reference transform, where its round trip differs from the signal only by the fault of the table. */
export function faithfulScheme(profile: Profile, mode: Mode, length: number): Scheme | undefined {
  const layout = profile.layouts[familyOf(mode)];
  return layout && profile.faithful.includes(familyOf(mode)) && keepsEnough(layout, mode, length)
    ? schemeIn(profile, mode)
    : undefined;
}
