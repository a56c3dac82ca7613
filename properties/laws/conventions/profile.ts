// All that is measured once on a wavelet, and then held fixed for every case.
import { maxAbs, maxDifference, norm, sum } from '../../../src/arrays.js';
import { catalogueBank } from '../../../src/catalogue/catalogue.js';
import { printedTable } from '../../../src/diagnosis/printed.js';
import type { Bank, WaveletArgument, WaveletClaims } from '../../../src/documents.js';
import { liftingBank } from '../../../src/lifting/bank.js';
import { JPEG_2000 } from '../../../src/lifting/jpeg2000.js';
import { LIMITS } from '../../../src/limits.js';
import { type BoundaryMode, familyOf } from '../../../src/transforms/boundaries.js';
import { PRECISIONS } from '../../../src/transforms/precisions.js';
import { sizeOf } from '../../../src/transforms/tensor.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';
import { arrayOf } from '../calls/arrays.js';
import type { Caller } from '../calls/caller.js';
import { baseOf, type Transform, transformsOf } from '../calls/declared.js';
import { malformed } from '../calls/released.js';
import { type Filters, magnificationOf } from '../tolerance.js';
import type { Conventions } from './conventions.js';
import { type Defects, defectsOf } from './defects.js';
import { customary } from './fit.js';
import { measureConventions } from './measure.js';
import { attempt, type Probe, probeCall } from './probe.js';

/** A wavelet, or a transform that takes none. */
export type Choice =
  { wavelet: WaveletArgument; transform?: string } | { wavelet?: undefined; transform?: string };

export interface Profile extends Probe, Filters {
  transforms: Transform[];
  claims: WaveletClaims;
  /** What `filters` gave, however wrong. */
  given?: Bank;
  /** The library's own filters: its table, or for one that shows none those that it applies. */
  bank?: Bank;
  /** The unit roundoff of that bank. */
  roundoff: number;
  defects: Defects;
  /** Whatever is measured when it is first needed. */
  measured: Map<string, Promise<unknown>>;
}

export function once<T>(
  { measured }: Pick<Profile, 'measured'>,
  key: string,
  measure: () => Promise<T>,
): Promise<T> {
  if (!measured.has(key)) measured.set(key, measure());
  return measured.get(key) as Promise<T>;
}

type Known = Probe & Pick<Profile, 'transforms' | 'measured'>;

export function conventionsOf(
  profile: Known,
  transform: Transform,
  mode: BoundaryMode,
): Promise<Conventions | undefined> {
  const base = baseOf(profile.transforms, transform, mode);
  const [first] = profile.transforms;
  return once(profile, `${familyOf(mode)} ${base.name}`, async () => {
    const isSibling =
      base !== first && [...first.domains.forward.keys()].some((one) => familyOf(one) === familyOf(mode));
    return measureConventions(
      profile,
      base,
      familyOf(mode),
      isSibling ? await conventionsOf(profile, first, mode) : undefined,
    );
  });
}

/** In the order of the transforms, and periodization first. */
export async function* allConventions(
  profile: Known,
  transforms = profile.transforms,
): AsyncGenerator<Conventions> {
  const seen = new Set<Conventions>();
  for (const transform of transforms) {
    for (const mode of [...transform.domains.forward.keys(), ...transform.domains.inverse.keys()]) {
      const conventions = await conventionsOf(profile, transform, mode);
      if (conventions && !seen.has(conventions)) yield conventions;
      if (conventions) seen.add(conventions);
    }
  }
}

export const firstConventions = async (profile: Known): Promise<Conventions | undefined> =>
  (await allConventions(profile).next()).value;

export const longestFilter = ({ analysis, synthesis = [] }: Bank): number =>
  Math.max(...[...analysis, ...synthesis].map((taps) => taps.length));

const isUsable = ({ dilation, analysis, synthesis = analysis }: Bank): boolean =>
  [...analysis, ...synthesis].every((taps) => maxAbs(taps) > 0 && maxAbs(taps) < Infinity) &&
  analysis.length <= dilation;

async function askTable({ library, history }: Caller, wavelet?: WaveletArgument): Promise<Bank | undefined> {
  if (typeof wavelet !== 'string') return wavelet;
  const { bank } = await library.filters({ wavelet });
  history.add('filters', { wavelet });
  if (
    Math.max(bank.dilation, bank.analysis.length, bank.synthesis?.length ?? 0) > LIMITS.bands ||
    longestFilter(bank) > LIMITS.taps
  )
    throw malformed(`the table has more than ${LIMITS.bands} bands or ${LIMITS.taps} taps`);
  return bank;
}

/** Synthesis that is analysis again, but for its scale, is left out; and each band then takes the scale of the first. */
function recovered({ dilation, analysis = [], synthesis }: Conventions): Bank {
  const [a, s] = [analysis, synthesis].map((side) => side?.map(({ applied }) => [...applied.taps])) as [
    number[][],
    number[][]?,
  ];
  const unit = (taps: number[]) => taps.map((tap) => tap / norm(taps));
  const isSelfDual = s?.every((taps, band) => maxDifference(unit(taps), unit(a[band])) <= IMPRECISE_LIMIT);
  const usual = customary(dilation);
  // A factor that only the inverse explains is no part of the wavelet.
  const isOdd = (ratio: number) => s !== undefined && Math.abs(usual(ratio) / ratio - 1) > 0.01;
  const needed = isSelfDual ? 1 / norm(a[0]) : Math.sqrt(dilation) / Math.abs(sum(a[0]));
  const first = isOdd(needed) && needed < 100 ? needed : 1;
  const ratios = a.map((taps) => (first * norm(a[0])) / norm(taps));
  const factors = ratios.map((ratio, band) =>
    band === 0 ? first : !isSelfDual ? 1 : isOdd(ratio) ? ratio : usual(ratio),
  );
  const times = (filters: number[][], power: number) =>
    filters.map((taps, band) => taps.map((tap) => tap * factors[band] ** power));
  return {
    dilation,
    analysis: times(a, 1).map((taps) => taps.reverse()),
    ...(s && !isSelfDual && { synthesis: times(s, -1) }),
  };
}

/** The number of bands, which a library with no table shows only by its answers. 240 suits up to six. */
async function countBands(probe: Known): Promise<number> {
  for (const transform of probe.transforms.filter(({ reference }) => reference)) {
    const call = probeCall(probe, transform, [...transform.domains.forward.keys()][0], [240]);
    const ones = { class: 'constant', length: sizeOf(call?.shape ?? []) } as const;
    const bands =
      call &&
      (await attempt(probe, () =>
        probe.caller.forward({ ...call, dilation: undefined }, arrayOf(call, ones)),
      ));
    if (bands) return 1 + maxAbs(bands.flatMap(({ path = [] }) => path.flat()));
  }
  return 2;
}

/** The finest band is the longest, and only the approximation has a mean. One level cannot show an order. */
async function listsFineFirst(probe: Probe, transform: Transform): Promise<boolean> {
  const call = probeCall(
    probe,
    transform,
    [...transform.domains.forward.keys()][0],
    [2 * probe.taps + 8],
    {},
    2,
  );
  if (!call || call.levels < 2) return false;
  const bands = await probe.caller.forward(call, arrayOf(call, { class: 'constant', length: call.shape[0] }));
  const [first, last] = [bands[0].data, bands[bands.length - 1].data];
  return first.length === last.length
    ? Math.abs(sum(last)) > Math.abs(sum(first))
    : first.length > last.length;
}

function claimedBank(transforms: readonly Transform[], { is }: WaveletClaims): Bank | undefined {
  const [standard] = transforms.flatMap(({ claims }) => JPEG_2000.get(claims?.standard ?? '') ?? []);
  return (is === undefined ? undefined : catalogueBank(is)) ?? (standard && liftingBank(standard));
}

/** Filters that are not known are taken to be this long. */
const UNKNOWN_TAPS = 16;

function withTable(
  bank: Bank | undefined,
  claims: WaveletClaims,
  roundoff: number,
): Pick<Probe, 'table' | 'errors' | 'taps'> {
  if (!bank) return { taps: UNKNOWN_TAPS };
  const halfOnly = claims.orthogonal === false || (claims.biorthogonal === true && !claims.orthogonal);
  const { analysis, synthesis = analysis } = printedTable(bank, roundoff);
  const [down, up] = [analysis, synthesis].map((side) => side.map(({ errors }) => [...errors]));
  const table = { ...bank, synthesis: bank.synthesis ?? (halfOnly ? undefined : bank.analysis) };
  return { table, errors: { analysis: down, synthesis: up }, taps: longestFilter(bank) };
}

export async function profileOf(caller: Caller, { wavelet, transform: name }: Choice): Promise<Profile> {
  const { hello } = caller.library;
  const transforms = transformsOf(hello, wavelet).filter(
    (transform) => wavelet !== undefined || transform.name === name,
  );
  const claims = { ...hello.wavelets?.find((entry) => entry.name === wavelet)?.claims };
  let { roundoff } = PRECISIONS[hello.precision ?? 'float64'];
  const probe: Known = {
    caller,
    wavelet,
    transforms,
    dilation: 2,
    taps: UNKNOWN_TAPS,
    fineFirst: new Set(),
    mishaps: [],
    measured: new Map(),
  };
  const given = await attempt(probe, () => askTable(caller, wavelet));
  const shown = given && isUsable(given) ? given : undefined;
  Object.assign(probe, withTable(shown, claims, roundoff), {
    dilation: shown?.dilation ?? (await countBands(probe)),
  });
  for (const transform of transforms.filter(({ released }) => released?.multilevel))
    if (await attempt(probe, () => listsFineFirst(probe, transform))) probe.fineFirst.add(transform.name);

  let bank = shown;
  for await (const conventions of allConventions(
    probe,
    shown ? [] : transforms.filter(({ integers }) => !integers),
  )) {
    if (!conventions.analysis) continue;
    bank = recovered(conventions);
    roundoff = Math.max(
      roundoff,
      Math.min(...conventions.transform.precisions.map((type) => PRECISIONS[type].roundoff)),
    );
    // Analysis filters alone do not say that they were meant to be orthonormal.
    if (!conventions.synthesis && claims.orthogonal === undefined) claims.biorthogonal ??= true;
    break;
  }
  if (!shown) {
    // What gave no filters is measured again, against those that were found or else claimed.
    for (const [key, conventions] of probe.measured)
      if (!((await conventions) as Conventions | undefined)?.analysis) probe.measured.delete(key);
    Object.assign(probe, withTable(bank ?? claimedBank(transforms, claims), bank ? claims : {}, roundoff));
  }
  const defects = defectsOf(bank ?? probe.table, bank === shown, claims, probe.errors?.analysis.flat() ?? []);
  return { ...probe, claims, given, bank, roundoff, defects, magnification: magnificationOf(probe.table) };
}
