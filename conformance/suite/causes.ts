import { hasSignal } from '../../properties/laws/case.js';
import type { Law } from '../../properties/laws/law.js';
import { inverse } from '../../properties/laws/single/filters.js';
import { modeLaws } from '../../properties/laws/single/modes.js';
import { reconstruction } from '../../properties/laws/single/round-trip.js';
import { groupBy } from '../../src/arrays.js';
import type { LawCase } from '../../src/documents.js';

/** A part of a law that fails. */
export interface Blame {
  part: string;
  label: string;
  /** The label is the whole cause of a more basic law, which fails on the same input. */
  inherited?: boolean;
}

/** What failed, and where. The parts are left out when all of them fail alike. */
export const causeOf = (blames: readonly Blame[], parts: number): string =>
  [...groupBy(blames, ({ label }) => label)]
    .map(([label, group]) => {
      const names = group.map(({ part }) => part).sort();
      return group.length >= parts || group[0].inherited ? label : `${label} (${names.join(', ')})`;
    })
    .sort()
    .join('; ');

/** The laws whose failure on the same input would account for that of `law`, most basic first. */
export function lawsBeneath(law: Law<LawCase>, input: LawCase): Law<LawCase>[] {
  if (!law.consequence || !hasSignal(input)) return [];
  const own = modeLaws.filter(({ id }) => id === `transform.mode-${input.mode}`);
  return [...own, inverse, reconstruction].filter(({ id }) => id !== law.id);
}
