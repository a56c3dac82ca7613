// All that is measured once on a wavelet, and then held fixed for every case.
import { maxAbs, maxDifference, norm, sum } from '../../../src/arrays.js';
import { catalogueBank } from '../../../src/catalogue/catalogue.js';
import { printedTable } from '../../../src/diagnosis/printed.js';
import type { Bank, LawCase, WaveletClaims } from '../../../src/documents.js';
import { liftingBank } from '../../../src/lifting/bank.js';
import { JPEG_2000 } from '../../../src/lifting/jpeg2000.js';
import { LIMITS } from '../../../src/limits.js';
import { type BoundaryMode, familyOf, PRECISIONS, sizeOf } from '../../../src/transforms/index.js';
import { IMPRECISE_LIMIT } from '../../../src/verdict/judge.js';
import { arrayOf, type Call } from '../calls/call.js';
import { baseOf, modesOf, type Transform, transformsOf } from '../calls/declared.js';
import { malformed } from '../calls/samples.js';
import { filtersOf } from '../tolerance.js';
import type { Conventions } from './conventions.js';
import { defectsOf } from './defects.js';
import { customary } from './fit.js';
import { measureConventions } from './measure.js';
import { Probe } from './probe.js';

/** A wavelet, or a transform that takes none. */
export type Choice = Pick<LawCase, 'wavelet' | 'transform'>;

/** A further factor for each step of a path, by the step's filter numbers. */
export type Gains = Map<string, number>;

const isUsable = ({ dilation, analysis, synthesis = analysis }: Bank): boolean =>
  analysis.length <= dilation &&
  [...analysis, ...synthesis].map(maxAbs).every((size) => size > 0 && size < Infinity);

const ones = (call: Call) => arrayOf(call, { class: 'constant', length: sizeOf(call.shape) });

/** Synthesis that is analysis again, but for its scale, is left out; and each band then takes the scale of the first. */
function recovered({ dilation, analysis = [], synthesis }: Conventions): Bank {
  const [a, s] = [analysis.map(({ applied }) => applied.taps), synthesis?.map(({ applied }) => applied.taps)];
  const unit = (taps: readonly number[]) => taps.map((tap) => tap / norm(taps));
  const isSelfDual = s?.every((taps, band) => maxDifference(unit(taps), unit(a[band])) <= IMPRECISE_LIMIT);
  const usual = customary(dilation);
  // A factor that only the inverse explains is no part of the wavelet.
  const isOdd = (ratio: number) => s !== undefined && Math.abs(usual(ratio) / ratio - 1) > 0.01;
  const needed = isSelfDual ? 1 / norm(a[0]) : Math.sqrt(dilation) / Math.abs(sum(a[0]));
  const first = isOdd(needed) && needed < 100 ? needed : 1;
  const ratios = a.map((taps) => (first * norm(a[0])) / norm(taps));
  const factors = ratios.map((ratio, b) =>
    b === 0 ? first : !isSelfDual ? 1 : isOdd(ratio) ? ratio : usual(ratio),
  );
  const times = (filters: typeof a, power: number) =>
    filters.map((taps, b) => taps.map((tap) => tap * factors[b] ** power));
  const bank = { dilation, analysis: times(a, 1).map((taps) => taps.reverse()) };
  return s && !isSelfDual ? { ...bank, synthesis: times(s, -1) } : bank;
}

function claimedBank(transforms: readonly Transform[], { is }: WaveletClaims): Bank | undefined {
  const [standard] = transforms.flatMap(({ claims }) => JPEG_2000.get(claims?.standard ?? '') ?? []);
  return (is === undefined ? undefined : catalogueBank(is)) ?? (standard && liftingBank(standard));
}

export class Profile extends Probe {
  transforms: Transform[] = [];
  claims: WaveletClaims = {};
  /** What `filters` gave, however wrong. */
  given?: Bank;
  /** The library's own filters: its table, or for one that shows none those that it applies. */
  bank?: Bank;
  /** The unit roundoff of that bank. */
  roundoff = 0;
  defects = defectsOf(undefined, false, {}, 0);
  magnification = filtersOf().magnification;
  /** By family of modes and transform, and the gains also by number of axes. Each is measured when it is first needed. */
  readonly conventions = new Map<string, Conventions | undefined>();
  readonly gains = new Map<string, [Transform, Gains | undefined]>();

  async conventionsOf(transform: Transform, mode: BoundaryMode): Promise<Conventions | undefined> {
    const [base, [first]] = [baseOf(this.transforms, transform, mode), this.transforms];
    const key = `${familyOf(mode)} ${base.name}`;
    if (this.conventions.has(key)) return this.conventions.get(key);
    const hasSibling = base !== first && modesOf(first).some((one) => familyOf(one) === familyOf(mode));
    const sibling = hasSibling ? await this.conventionsOf(first, mode) : undefined;
    return this.conventions.set(key, await measureConventions(this, base, mode, sibling)).get(key);
  }

  /** In the order of the transforms, and periodization first. It ends at the first that is `enough`. */
  async allConventions(
    transforms = this.transforms,
    enough?: (one: Conventions) => unknown,
  ): Promise<Conventions[]> {
    const all = new Set<Conventions>();
    for (const transform of transforms) {
      for (const mode of [...modesOf(transform), ...modesOf(transform, 'inverse')]) {
        const found = await this.conventionsOf(transform, mode);
        if (found && all.add(found) && enough?.(found)) return [found];
      }
    }
    return enough ? [] : [...all];
  }

  async firstConventions(): Promise<Conventions | undefined> {
    return (await this.allConventions(this.transforms, () => true))[0];
  }

  async measure({ wavelet, transform: name }: Choice): Promise<this> {
    const { hello } = this.caller.library;
    this.transforms = transformsOf(hello, wavelet).filter(
      (one) => wavelet !== undefined || one.name === name,
    );
    this.claims = { ...hello.wavelets?.find((entry) => entry.name === wavelet)?.claims };
    this.roundoff = PRECISIONS[hello.precision ?? 'float64'].roundoff;
    this.given = typeof wavelet === 'string' ? await this.attempt(() => this.askTable(wavelet)) : wavelet;
    const shown = (this.bank = this.given && isUsable(this.given) ? this.given : undefined);
    this.holdTo(shown, this.claims);
    this.dilation = shown?.dilation ?? (await this.countBands());
    for (const transform of this.transforms.filter(({ released }) => released?.multilevel))
      if (await this.attempt(() => this.listsFineFirst(transform))) this.fineFirst.add(transform.name);
    if (!shown) await this.recoverTable();
    const error = maxAbs(this.errors.analysis.flat());
    this.defects = defectsOf(this.bank ?? this.table, this.bank === shown, this.claims, error);
    return this;
  }

  private async askTable(wavelet: string): Promise<Bank> {
    const { bank } = await this.caller.library.filters({ wavelet });
    this.caller.history.add('filters', { wavelet });
    const { dilation, analysis, synthesis = [] } = bank;
    const isLong = [...analysis, ...synthesis].some(({ length }) => length > LIMITS.taps);
    if (!isLong && Math.max(dilation, analysis.length, synthesis.length) <= LIMITS.bands) return bank;
    throw malformed(`the table has more than ${LIMITS.bands} bands or ${LIMITS.taps} taps`);
  }

  private holdTo(bank: Bank | undefined, { orthogonal, biorthogonal }: WaveletClaims): void {
    if (!bank) return;
    const { analysis, synthesis = analysis } = printedTable(bank, this.roundoff);
    const [down, up] = [analysis, synthesis].map((side) => side.map(({ errors }) => [...errors]));
    const isHalf = orthogonal === false || (biorthogonal === true && !orthogonal);
    const table = { ...bank, synthesis: bank.synthesis ?? (isHalf ? undefined : bank.analysis) };
    Object.assign(this, { table, errors: { analysis: down, synthesis: up } }, filtersOf(table));
  }

  /** The number of bands, which a library with no table shows only by its answers. 240 suits up to six. */
  private async countBands(): Promise<number> {
    for (const transform of this.transforms.filter(({ reference }) => reference)) {
      const call = this.callFor(transform, modesOf(transform)[0], [240]);
      const bands = call && (await this.attempt(() => this.caller.forward(call, ones(call), true)));
      if (bands) return 1 + maxAbs(bands.flatMap(({ path = [] }) => path.flat()));
    }
    return 2;
  }

  /** The finest band is the longest, and only the approximation has a mean. One level cannot show an order. */
  private async listsFineFirst(transform: Transform): Promise<boolean> {
    const call = this.callFor(transform, modesOf(transform)[0], [2 * this.taps + 8], 2);
    if (!call || call.levels < 2) return false;
    const bands = await this.caller.forward(call, ones(call));
    const [first, last] = [bands[0].data, bands[bands.length - 1].data];
    return first.length === last.length
      ? Math.abs(sum(last)) > Math.abs(sum(first))
      : first.length > last.length;
  }

  /** The filters of the first transform that shows them, or else those that are claimed. */
  private async recoverTable(): Promise<void> {
    const linear = this.transforms.filter(({ integers }) => !integers);
    for (const found of await this.allConventions(linear, ({ analysis }) => analysis)) {
      this.bank = recovered(found);
      const roundoffs = found.transform.precisions.map((type) => PRECISIONS[type].roundoff);
      this.roundoff = Math.max(this.roundoff, Math.min(...roundoffs));
      // Analysis filters alone do not say that they were meant to be orthonormal.
      if (!found.synthesis && this.claims.orthogonal === undefined) this.claims.biorthogonal ??= true;
    }
    // What gave no filters is measured again, against those.
    for (const [key, found] of this.conventions) if (!found?.analysis) this.conventions.delete(key);
    this.holdTo(this.bank ?? claimedBank(this.transforms, this.claims), this.bank ? this.claims : {});
  }
}
