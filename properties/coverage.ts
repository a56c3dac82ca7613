/** One statement of a paper, with the properties that check it or the reason that none can. */
export type Coverage = {
  /** As the paper numbers it: `Lemma 2.1`, `(5.3)`. */
  place: string;
  /** What it says, in a few words. */
  topic: string;
} & ({ properties: readonly string[] } | { unchecked: string });

/** Makes the rows of one paper, whose properties are then named without its key. */
export const checkedIn =
  (key: string) =>
  (place: string, topic: string, ...names: string[]): Coverage => ({
    place,
    topic,
    properties: names.map((name) => `${key}.${name}`),
  });
