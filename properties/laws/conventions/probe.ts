// Measures the conventions of one level, from impulses in the middle of a signal too long for its ends to matter.
import { tabulate } from '../../../src/arrays.js';
import type { Bank, Mode, WaveletArgument } from '../../../src/documents.js';
import { LIMITS } from '../../../src/limits.js';
import { bandLength, type Window } from '../../../src/transforms/scheme.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { nearestLength, reachOf } from '../case.js';
import type { Domain } from '../declared.js';
import type { Library } from '../library.js';
import type { OneLevel } from '../one-level.js';
import { trimmed } from './fit.js';
import { type Family, familyOf, type Layout, supportOf, usagesOf } from './layout.js';
import { analysisResponse, impulse, impulseTimes, malformed, synthesisResponse } from './responses.js';

/** What a measurement of one wavelet's conventions has to go on. */
export interface Probe {
  library: Library;
  level: OneLevel;
  wavelet: WaveletArgument;
  table?: Bank;
  /** The table's synthesis filters, where it has or implies any. */
  synthesis?: number[][];
  roundoff: number;
  /** Runs one step. An error of the library is recorded, and gives undefined. */
  attempt<T>(step: () => Promise<T>): Promise<T | undefined>;
}

/** Without a table, filters are taken to be this long, which makes a probe 512 samples. */
const ASSUMED_TAPS = 126;

export const longestFilter = (bank: Bank | undefined): number =>
  bank ? Math.max(...[...bank.analysis, ...(bank.synthesis ?? [])].map((taps) => taps.length)) : ASSUMED_TAPS;

export const powerOfTwoFrom = (least: number): number => 2 ** Math.ceil(Math.log2(Math.max(1, least)));

function probeLength({ table }: Probe, domains: Domain[], dilation: number): number {
  const taps = longestFilter(table);
  const length =
    nearestLength(domains, dilation * powerOfTwoFrom((4 * taps + 8) / dilation), 1, dilation) ?? 0;
  if (length < (table ? 2 * taps + 2 : 16)) throw new UnsupportedCase('no declared length is long enough');
  return length;
}

interface Seen {
  mode: Mode;
  length: number;
  surplus: number[];
  responses: Window[];
}

async function see(
  probe: Probe,
  domain: Domain,
  mode: Mode,
  dilation = probe.table?.dilation ?? 2,
): Promise<Seen> {
  const { level, wavelet, table } = probe;
  const length = probeLength(probe, [domain], dilation);
  const forward = (size: number, at: number) => level.forward({ wavelet, mode, signal: impulse(size, at) });
  const answers: number[][][] = [];
  for (const time of impulseTimes(length, dilation)) {
    const bands = await forward(length, time);
    const count = bands.length;
    if (count !== dilation) {
      if (!table && dilation === 2 && count > 2 && count <= LIMITS.bands)
        return see(probe, domain, mode, count);
      throw malformed(`one level gives ${count} bands in place of ${dilation}`);
    }
    answers.push(bands);
  }
  const responses = tabulate(dilation, (band) =>
    analysisResponse(
      answers.map((bands) => bands[band]),
      length,
      mode,
    ),
  );
  if (mode === 'periodization')
    return { mode, length, responses, surplus: responses.map(() => dilation - 1) };

  const counts = answers[0].map((band) => band.length);
  const surplus = counts.map((count) => dilation * count - length);
  for (let longer = length + 1; longer < length + dilation; longer++) {
    const bands = await probe.attempt(() => forward(longer, 0));
    counts.forEach((count, band) => (surplus[band] += Number((bands?.[band]?.length ?? 0) > count)));
  }
  return { mode, length, responses, surplus };
}

const outlineOf = ({ surplus, responses }: Seen): string =>
  String([surplus, responses.map((response) => supportOf(trimmed(response) ?? response))]);

/** The first outline that two modes share, so that one wrong mode does not set the standard for the others. */
async function agreed(probe: Probe, domain: Domain, modes: Mode[]): Promise<Seen | undefined> {
  const all: Seen[] = [];
  for (const mode of modes) {
    const seen = await probe.attempt(() => see(probe, domain, mode));
    if (!seen) continue;
    const same = all.find((earlier) => outlineOf(earlier) === outlineOf(seen));
    if (same) return same;
    all.push(seen);
  }
  return all[0];
}

/** An inverse alone still shows its filters in periodization, where the band lengths are known. */
export async function probeLayout(probe: Probe, family: Family): Promise<Layout | undefined> {
  const { library, level, wavelet, table, roundoff } = probe;
  const [forward, inverse] = (['dwt', 'idwt'] as const).map((name) => reachOf(library.hello, name, wavelet));
  const modesOf = (domain?: Domain) => domain?.modes.filter((mode) => familyOf(mode) === family) ?? [];
  const seen = forward && (await agreed(probe, forward, modesOf(forward)));
  if (!seen && (forward || family === 'expansive' || modesOf(inverse).length === 0)) return undefined;

  const dilation = seen?.responses.length ?? table?.dilation ?? 2;
  const layout: Layout = {
    mode: seen?.mode ?? 'periodization',
    dilation,
    surplus: seen?.surplus ?? tabulate(dilation, () => dilation - 1),
    analysis:
      seen &&
      usagesOf(seen.responses, { table, filters: table?.analysis, dilation, roundoff, reversed: true }),
  };
  for (const mode of modesOf(inverse)) {
    layout.synthesis ??= await probe.attempt(async () => {
      const length = probeLength(probe, [inverse as Domain], dilation);
      const counts = tabulate(dilation, (band) => bandLength(layout, band, length));
      const responses: Window[] = [];
      for (let band = 0; band < dilation; band++) {
        const back = (bands: number[][]) => level.inverse({ wavelet, mode, bands, length });
        responses.push(await synthesisResponse(back, counts, { band, stride: dilation, length, mode }));
      }
      const reversed = !table?.synthesis && (layout.analysis?.[0].stated?.reversed ?? false);
      return usagesOf(responses, { table, filters: probe.synthesis, dilation, roundoff, reversed });
    });
  }
  return layout;
}
