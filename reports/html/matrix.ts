// Subjects against properties.
import { groupBy } from '../../src/arrays.js';
import type { Result } from '../../src/documents.js';
import { counted } from '../../src/text.js';
import { SIGNS, STANDINGS, worstFirst } from '../signs.js';
import { type Finding, type Standing, standingOf, worstStanding } from '../summary.js';
import { MOST_FINDINGS } from './findings.js';
import { type Content, markup } from './markup.js';
import { aside, pill, table, WHOLE_IN_JSON } from './parts.js';
import { familyOf } from './properties.js';

const MOST_CELLS = 20_000;

const MEANINGS: Record<Standing, string> = {
  fail: 'fails',
  known: 'known to fail',
  imprecise: 'imprecise',
  pass: 'passes, as does a bare number',
  unsupported: 'not checked',
};

function cell(result: Result | undefined, finding: number | undefined): Content {
  if (!result) return markup`<td></td>`;
  const standing = standingOf(result);
  const { digits } = result;
  const text =
    standing === 'pass' ? (digits ?? SIGNS.pass) : [SIGNS[standing], standing === 'imprecise' && digits];
  const linked =
    finding !== undefined &&
    markup`<a href="#finding-${finding}" title="${standing}: ${result.property}">${text}</a>`;
  return markup`<td class="${standing}">${linked || text}</td>`;
}

/** Holds the properties that were checked on several subjects; nothing if there are none. */
export function matrix(
  results: readonly Result[],
  list: readonly Finding[],
  link: (name: string) => Content,
): Content {
  const checked = results.filter(({ outcome }) => outcome !== 'unsupported');
  const byFamily = [...groupBy(checked, familyOf).values()].flat();
  const shared = [...groupBy(byFamily, ({ property }) => property)]
    .filter(([, group]) => group.length > 1)
    .map(([property]) => property);
  const columns = new Set(shared);
  const all = [
    ...groupBy(
      results.filter(({ property }) => columns.has(property)),
      ({ subject }) => subject,
    ).values(),
  ];
  if (all.length < 2) return undefined;
  const most = Math.ceil(MOST_CELLS / shared.length);
  const kept = all
    .map((own) => ({ own, standing: worstStanding(own) }))
    .sort((a, b) => worstFirst(a.standing, b.standing))
    .slice(0, most)
    .map(({ own }) => own);
  const findingOf = new Map(
    list
      .slice(0, MOST_FINDINGS)
      .flatMap((finding, i) => finding.results.map((result) => [result, i] as const)),
  );
  const rows = kept.map((own) => {
    const byProperty = new Map(own.map((result) => [result.property, result]));
    const cells = shared.map((property) => {
      const result = byProperty.get(property);
      return cell(result, result && findingOf.get(result));
    });
    return markup`<tr><th scope="row">${link(own[0].subject)}</th>${cells}</tr>`;
  });
  const present = new Set(kept.flat().map(standingOf));
  const key = STANDINGS.filter((standing) => present.has(standing)).map((standing) =>
    pill(standing, MEANINGS[standing]),
  );
  return markup`<div class="card"><div class="key">${key}<span class="soft">Numbers are the digits achieved in the least accurate case. The worst subjects come first.</span></div>
    ${table('matrix', 'Subjects against properties', ['Subject', ...shared.map((name) => markup`<span>${name}</span>`)], rows)}
    ${all.length > most && aside(`${counted(all.length - most, 'more subject')} left out. ${WHOLE_IN_JSON}`)}</div>`;
}
