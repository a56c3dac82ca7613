// A sample of the margins of a search, small enough to store and to draw.

/** How many cases had been tried, and the margin of the last. */
export type Sample = [cases: number, margin: number];

const MOST_SAMPLES = 600;

/** The lowest of each so many cases, so that the lowest so far can still be read off. */
export function thinned(samples: Sample[]): Sample[] {
  if (samples.length <= MOST_SAMPLES) return samples;
  const width = samples[samples.length - 1][0] / (MOST_SAMPLES / 2);
  const lowest = new Map<number, Sample>();
  for (const sample of samples) {
    const bin = Math.floor(sample[0] / width);
    if (!((lowest.get(bin)?.[1] ?? Infinity) <= sample[1])) lowest.set(bin, sample);
  }
  return [...lowest.values()];
}
