// What two implementations came to, in a few lines however many wavelets they share.
import { groupBy } from '../../src/arrays.js';
import type { Agreement } from '../../src/documents.js';
import { counted, someOf } from '../../src/text.js';
import type { DiffResult } from './documents.js';

/** From the strongest to the weakest. */
const WORDS: Record<Agreement, string> = {
  identical: 'identical',
  rounding: 'equal up to rounding',
  close: 'close, but further apart than rounding explains',
  convention: 'equal up to convention',
  different: 'different',
};

const AGREEMENTS = Object.keys(WORDS) as Agreement[];
const MOST_CONVENTIONS = 4;

export const weakestAgreement = (results: readonly DiffResult[]): Agreement | undefined =>
  AGREEMENTS.findLast((agreement) => results.some((result) => result.agreement === agreement));

const distinct = (names: string[]): string[] => [...new Set(names)];
const operationOf = ({ property }: DiffResult): string => property.replace('diff.', '');

const scopeOf = (results: readonly DiffResult[]): string =>
  `${someOf(distinct(results.map(operationOf)), 4)} of ${someOf(distinct(results.map(({ subject }) => subject)), 4)}`;

const namesOf = (results: readonly DiffResult[]): string =>
  distinct(results.flatMap(({ conventions = [] }) => conventions.map(({ name }) => name))).join(', ');

export function summaryOf(
  results: readonly DiffResult[],
  [first, second]: readonly string[],
  complete: boolean,
): string[] {
  const agreement = weakestAgreement(results);
  if (!agreement) return [];
  const groups = groupBy(results, (result) => result.agreement ?? '');
  const conventional = groups.get('convention') ?? [];
  const named = agreement === 'convention' ? ` (${namesOf(conventional)})` : '';
  const kinds = AGREEMENTS.filter((kind) => groups.has(kind));
  const tally = kinds.map((kind) => {
    const group = groups.get(kind) ?? [];
    return `- ${WORDS[kind]} in ${counted(group.length, 'comparison')}: ${scopeOf(group)}`;
  });
  const habits = [...groupBy(conventional, (result) => namesOf([result])).values()].sort(
    (a, b) => b.length - a.length,
  );
  const examples = habits.slice(0, MOST_CONVENTIONS).map(([example]) => {
    const all = example.conventions?.map(({ description }) => description) ?? [];
    const words = [
      ...all.slice(0, MOST_CONVENTIONS),
      ...(all.length > MOST_CONVENTIONS ? ['and more'] : []),
    ].join('; ');
    return `Conventions of ${second} beside ${first}, in ${scopeOf([example])}: ${words}.`;
  });
  return [
    `${complete ? '' : 'As far as the run went, '}${first} and ${second} are ${WORDS[agreement]}${named}.`,
    ...tally,
    ...examples,
    ...(conventional.length > examples.length ? ['--json names the conventions of each comparison.'] : []),
  ];
}
