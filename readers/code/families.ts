// Scalars such as `h0`, `h1`, `h2` and `h3` are the taps of one array.
import { groupBy } from '../../src/arrays.js';
import { quoted } from '../unreadable.js';
import { isSingle, tensor, type Value } from './values.js';
import type { Variable } from './world.js';

interface Tap {
  variable: Variable;
  stem: string;
  index: number;
}

/** The index is the last number of a name, as in `db4_h0`, or else its first, as in `h0_db4`. */
const FORMS = [/^(.*?\D)_?(\d{1,4})(\D*)$/, /^(\D+?)_?(\d{1,4})(\D.*\d.*)$/];

function familyOf(taps: readonly Tap[]): Variable | undefined {
  const [{ variable: first, stem, index: start }] = taps;
  const values = taps.map(({ variable }) => variable.value);
  const items = values.flatMap((value) => (isSingle(value) ? value.items : []));
  if (items.length < 2 || start > 1) return undefined;
  // Any two constants of one size would be Haar's filter.
  if (taps.length === 2 && !/(^|[^a-z])[hgc]([^a-z]|$)|coef|tap|filt|haar|lo|hi/i.test(stem))
    return undefined;
  const numbers = items.map(({ re }) => re);
  const gap = taps.findIndex(({ index }, k) => index !== start + k);
  const lost = taps.find(({ variable }) => !isSingle(variable.value))?.variable;
  const flaw = (at: number, reason: string): Value => ({
    kind: 'unknown',
    at,
    reason,
    fault: 'gap',
    numbers,
  });
  const value = lost
    ? flaw(lost.at, `${quoted(lost.name)} is not a number that can be worked out. Correct it`)
    : gap > 0
      ? flaw(
          taps[gap].variable.at,
          `the taps of ${quoted(stem)} skip or repeat an index at ${quoted(taps[gap].variable.name)}. Give each once, even if it is zero`,
        )
      : tensor(items);
  return { ...first, name: stem, value, macro: undefined };
}

export function families(all: readonly Variable[]): Variable[] {
  let rest = all.filter(
    ({ value, draft, name }) =>
      name.length <= 80 &&
      !draft &&
      (isSingle(value) || (value.kind === 'unknown' && value.fault === 'slip' && !value.numbers)),
  );
  const found: Variable[] = [];
  for (const form of FORMS) {
    const taps = rest.flatMap((variable): Tap[] => {
      const [, before, index, after] = form.exec(variable.name) ?? [];
      return index ? [{ variable, stem: before.replace(/_$/, '') + after, index: Number(index) }] : [];
    });
    const used = new Set<Variable>();
    for (const group of groupBy(taps, ({ stem, variable }) =>
      [...variable.labels, stem].join('\n'),
    ).values()) {
      // The first name, when it comes again, starts another filter.
      const starts = group.flatMap(({ index }, k) => (index === group[0].index ? k : []));
      for (const [k, start] of starts.entries()) {
        const run = group.slice(start, starts[k + 1]).sort((a, b) => a.index - b.index);
        const family = familyOf(run);
        if (family) found.push(family);
        if (family) run.forEach(({ variable }) => used.add(variable));
      }
    }
    rest = rest.filter((variable) => !used.has(variable));
  }
  return found;
}
