// The conventions of a stationary transform: a tap order and a scale for each of its two filters, the order of its
// levels, and for each depth a rotation of each band.
import { norm, sum } from '../../../src/arrays.js';
import type { Window } from '../../../src/transforms/scheme.js';
import { UnsupportedCase } from '../../engine/signals.js';
import { nearestLength } from '../case.js';
import { domainOf } from '../declared.js';
import type { Library } from '../library.js';
import { inOrder } from '../one-level.js';
import { place, type Placement, slide } from './fit.js';
import { cascade } from './levels.js';
import { powerOfTwoFrom } from './probe.js';
import type { Profile } from './profile.js';
import { analysisResponse, impulse, impulseTimes, malformed } from './responses.js';

export interface StationaryLayout {
  fineFirst: boolean;
  /** The low-pass and the high-pass, as one level applies them. */
  filters: Placement[];
  /** The one filter that gives each band, coarse first. */
  bands: Window[];
}

/** The bands as listed, each as the filter that gives it. */
async function responsesAt(library: Library, { wavelet, taps }: Profile, levels: number): Promise<Window[]> {
  const mode = 'periodization';
  const domain = domainOf(library.hello, 'swt', wavelet);
  const least = 2 ** levels * (taps + 2);
  const length = domain && nearestLength([domain], powerOfTwoFrom(least), levels);
  if (!length || length < least)
    throw new UnsupportedCase('no declared length is long enough to measure conventions');
  const { bands } = await library.swt({
    wavelet,
    mode,
    levels,
    signal: impulse(length, impulseTimes(length, 1)[0]),
  });
  if (bands.length !== levels + 1) throw malformed(`swt gives ${bands.length} bands for ${levels} levels`);
  return bands.map((band) => analysisResponse([band], length, mode));
}

/**
 * With one level, a reversed list and swapped bands look alike. With two, the middle band is the coarse detail in
 * either order, and only the approximation has a mean.
 */
function isFineFirst([first, , last]: Window[]): boolean {
  const mean = ({ taps }: Window) => Math.abs(sum(taps)) / norm(taps);
  return mean(last) > mean(first);
}

async function measure(library: Library, profile: Profile, levels: number): Promise<StationaryLayout> {
  const { bank, layouts, roundoff, wavelet } = profile;
  const usages = (layouts.periodization ?? layouts.expansive)?.analysis;
  // The table, unless the library is seen to use better digits than it prints.
  const rows = bank?.analysis.map((taps, band) => {
    const { stated, applied, agrees } = usages?.[band] ?? {};
    if (!stated || !applied || !agrees || applied === stated) return taps;
    const unscaled = applied.taps.map((tap) => tap / stated.scale);
    return stated.reversed ? unscaled.reverse() : unscaled;
  });
  if (rows?.length !== 2) throw new UnsupportedCase('the filters are not known');

  const deep = (domainOf(library.hello, 'swt', wavelet)?.levels.max ?? 0) > 1;
  const two = deep ? await responsesAt(library, profile, 2) : undefined;
  const fineFirst = two !== undefined && isFineFirst(two);
  const one = inOrder(await responsesAt(library, profile, 1), fineFirst);
  const low = place(rows[0], one[0], {
    dilation: 2,
    roundoff,
    reversed: usages?.[0].stated?.reversed ?? true,
  });
  const filters = [low, place(rows[1], one[1], { dilation: 2, roundoff, reversed: low.reversed })];

  let bands: Window[] = filters;
  for (let level = 1; level < levels; level++) {
    const [approximation, ...finer] = bands;
    bands = [...filters.map((filter) => cascade(approximation, filter, 2 ** level)), ...finer];
  }
  if (levels === 1) return { fineFirst, filters, bands };
  const seen = inOrder((levels === 2 && two) || (await responsesAt(library, profile, levels)), fineFirst);
  return {
    fineFirst,
    filters,
    bands: bands.map(({ taps }, b) => ({ taps, start: slide(taps, seen[b], [1]).start })),
  };
}

/** Measured once for each depth. */
export function stationaryLayout(
  library: Library,
  profile: Profile,
  levels: number,
): Promise<StationaryLayout> {
  const known = profile.stationary.get(levels) ?? measure(library, profile, levels);
  profile.stationary.set(levels, known);
  return known;
}
