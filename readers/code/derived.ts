// An array that is made from a table may be its final form, another filter, a copy, or no filter at all. Its numbers
// keep the places at which they are written, and so show which table it comes from.
import type { Place } from '../reading.js';
import type { Finding } from './findings.js';
import { isShuffled, placesOf, relationOf } from './relation.js';
import { scaleFree, type Tensor } from './values.js';

export interface Kept extends Finding {
  value: Tensor;
  aliases: string[];
  factor?: number;
  /** It is only a step to another array. */
  isStep?: boolean;
}

/** The findings that are tables, and the names of those that are made from one and are none. */
export function sorted(findings: readonly Finding[]): { kept: Kept[]; others: string[] } {
  const kept: Kept[] = [];
  const others: string[] = [];
  const holders = new Map<Place, Kept[]>();
  const lists = new Set<number | undefined>([undefined]);
  for (const finding of findings) {
    const { value, name, variable } = finding;
    if (value.kind !== 'tensor') continue;
    // One of several lists that a constructor takes is a table of its own, whatever constants it shares with others.
    const isArgument = finding.isLoose && value.isListed && name.endsWith(']') && !lists.has(value.listedAt);
    const isLoose = finding.isLoose && !isArgument;
    lists.add(value.listedAt);
    const places = placesOf(value);
    const sources = [...new Set(places.flatMap((place) => holders.get(place) ?? []))].slice(-16);
    const related = sources.flatMap((source) => ({ source, relation: relationOf(value, source.value) }));
    const copy = related.find(({ relation }) => relation?.is === 'copy')?.source;
    const own: Kept = { ...finding, value, aliases: [] };
    if (copy && !isArgument) {
      if (value.items[0].isScaleFree && !isLoose) copy.value = scaleFree(copy.value);
      const { value: whole } = variable;
      if (isLoose && name !== '' && whole.kind === 'unknown' && whole.mayBeFilter) others.push(name);
      if (isLoose || name === '') continue;
      // A macro, or a value with no name, takes the name of the variable that it is given to.
      if (copy.variable.macro || copy.name === '' || copy.isLoose) Object.assign(copy, own);
      else if (name !== copy.name) copy.aliases.push(name);
      continue;
    }
    const isNew = places.some((place) => !holders.has(place));
    const { source, relation } = related.findLast((one) => one.relation) ?? {};
    if (
      !isNew &&
      (isLoose ||
        (!relation &&
          !isArgument &&
          (!value.isListed || sources.some((one) => isShuffled(value, one.value)))))
    ) {
      if (
        !isLoose &&
        name !== '' &&
        sources.length === 1 &&
        places.length >= placesOf(sources[0].value).length
      )
        others.push(name);
      continue;
    }
    if (source && relation && source.variable.changed <= variable.changed && !value.isListed) {
      const isHalf =
        relation.is === 'extended' && new Set(placesOf(source.value)).size === placesOf(source.value).length;
      source.isStep ||= isHalf || relation.is === 'scaled';
      if (relation.is === 'scaled') own.factor = relation.factor;
    }
    if (places.length === 0) continue;
    if (isLoose && name !== '' && variable.value.kind === 'unknown' && variable.value.isMirrored) {
      others.push(name);
      own.name = '';
    }
    kept.push(own);
    for (const place of new Set(places)) holders.set(place, [...(holders.get(place) ?? []).slice(-3), own]);
  }
  return { kept, others };
}
