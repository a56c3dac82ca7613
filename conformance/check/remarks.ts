// What a careful reader would point out about a table, though it changes no verdict.
import { CATALOGUE_NAMES } from '../../src/catalogue/catalogue.js';
import type { Findings } from '../../src/diagnosis/diagnose.js';
import type { Examination } from '../../src/diagnosis/examine.js';
import { nameOfMended } from '../../src/diagnosis/faults.js';
import { compareWith, isSameWavelet } from '../../src/diagnosis/identify.js';
import { applyEdit } from '../../src/diagnosis/locate.js';
import { precisionOf } from '../../src/diagnosis/precision.js';
import { misfitOf, soundnessOf } from '../../src/diagnosis/soundness.js';
import { extent, filtersOf, mapFilters } from '../../src/diagnosis/table.js';
import { judge } from '../../src/verdict/judge.js';

/** Numbers that were rounded, and later printed with zeros appended. */
export function paddedDigits({ table, demands, verdict }: Examination): string | undefined {
  if (verdict === 'pass') return undefined;
  const filters = filtersOf(table);
  const { errors, words } = precisionOf(filters.map(({ taps }) => ({ values: taps })));
  const shorter = mapFilters(table, (filter) => ({ ...filter, errors: errors[filters.indexOf(filter)] }));
  return parseInt(words) < 16 && misfitOf(soundnessOf(shorter, demands)).verdict === 'pass'
    ? `Its numbers have only ${words} before their final zeros, and to those it holds.`
    : undefined;
}

/** Exchanging the two even or the two odd taps of a 4-tap filter keeps every identity and sum, but not every law. */
export function possibleSwap(
  { table, verdict, identified }: Examination,
  laws: Findings['laws'],
): string | undefined {
  const [lowPass] = table.analysis;
  const [first, last] = extent(lowPass.taps);
  if (verdict === 'fail' || identified || last - first !== 3 || table.synthesis) return undefined;
  const isCorrect = Object.values(laws).every(
    (law) => typeof law !== 'string' && judge(law).verdict !== 'fail',
  );
  for (const p of [first, first + 1]) {
    const name = nameOfMended(applyEdit(table, lowPass, { kind: 'swapped', positions: [p, p + 2] }));
    if (name)
      return `If ${name} was meant, taps ${p} and ${p + 2} are swapped${isCorrect ? ', which leaves another correct filter' : ''}.`;
  }
  return undefined;
}

/** An array that is called after one wavelet and holds another. */
export function misnamed({ nearest, identified, lowPasses }: Examination, title = ''): string | undefined {
  const called = /(?<![a-z])(?:db|sym|coif)\d+/.exec(title.toLowerCase())?.[0];
  if (!called || !CATALOGUE_NAMES.includes(called) || !identified || called === nearest?.name)
    return undefined;
  const comparison = compareWith(called, lowPasses);
  return comparison && !isSameWavelet(comparison)
    ? `Its name says ${called}, but it is what PyWavelets calls ${nearest?.name}. --expect ${called} makes that a failure.`
    : undefined;
}
