// How the second side's filters follow from the first's. The freedom is that of spec/conventions.md: the order of the
// taps, an offset, and a factor.
import { preferring, type Scaling, slide } from '../../properties/laws/conventions/fit.js';
import { groupBy } from '../../src/arrays.js';
import type { Convention } from '../../src/documents.js';
import type { Window } from '../../src/transforms/scheme.js';
import type { Both } from './sides.js';

/** A filter that is further off than this, relative to its largest tap, is another filter. */
const NEAR = 0.01;

/** A filter counts as symmetric, and shows no order, to this accuracy. */
const SYMMETRY = 1e-8;

export interface Relation {
  /** The first side's filters as the second side places them. */
  converted: Window[];
  conventions: Convention[];
}

export interface RelateOptions {
  scaling: Scaling;
  nameOf(index: number): string;
  /** The filters are rows of a table, where an offset is padding. */
  stored?: boolean;
}

function placed(filter: Window, target: Window, { scaling }: RelateOptions) {
  // The fit looks only at the target's own span, so that is made wide enough for any tap to show.
  const margin = filter.taps.map(() => 0);
  const wide = { taps: [...margin, ...target.taps, ...margin], start: target.start - margin.length };
  const [plain, mirrored] = [false, true].map((reversed) => ({
    ...slide(reversed ? filter.taps.toReversed() : filter.taps, wide, scaling),
    reversed,
  }));
  return preferring(plain, mirrored, SYMMETRY);
}

const samples = (lag: number): string =>
  `${Math.abs(lag)} ${Math.abs(lag) === 1 ? 'sample' : 'samples'} ${lag < 0 ? 'earlier' : 'later'}`;

/** Undefined where the filters are not the same ones. */
export function relate(
  [first, second]: Both<readonly Window[]>,
  options: RelateOptions,
): Relation | undefined {
  if (first.length !== second.length) return undefined;
  const converted = first.map((filter, k) => placed(filter, second[k], options));
  if (!converted.every(({ error }) => error < NEAR)) return undefined;
  const found = converted.flatMap(({ reversed, scale, start, taps }, k) => {
    const lag = start - first[k].start;
    const size = Math.abs(scale);
    const words = {
      'tap-order': reversed && 'taps reversed',
      sign: scale < 0 && 'negated',
      scale: size !== 1 && `times ${Number(size.toPrecision(6))}`,
      alignment: !options.stored && lag !== 0 && `read ${samples(lag)}`,
      padding:
        options.stored && (lag !== 0 || taps.length !== second[k].taps.length) && 'padded with other zeros',
    };
    return Object.entries(words).flatMap(([name, text]) =>
      text ? [{ name: name as Convention['name'], text, filter: options.nameOf(k) }] : [],
    );
  });
  const conventions = [...groupBy(found, ({ text }) => text).values()].map((group) => {
    const [{ name, text }] = group;
    const which =
      group.length === first.length && group.length > 1
        ? options.stored
          ? 'every filter'
          : 'every band'
        : group.map(({ filter }) => filter).join(' and ');
    return { name, description: `${which}: ${text}` };
  });
  return { converted, conventions };
}
