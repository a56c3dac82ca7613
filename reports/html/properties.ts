// Every property, by paper or family of laws.
import { groupBy } from '../../src/arrays.js';
import type { Result } from '../../src/documents.js';
import { counted } from '../../src/text.js';
import { caseCount, digitRange, standingOf, tally, worstStanding } from '../summary.js';
import { type Content, markup } from './markup.js';
import { pill, table } from './parts.js';

const DOUBLE_DIGITS = 16;

export const familyOf = ({ property }: Result): string => property.split('.')[0];

function row([property, results]: [string, Result[]]): Content {
  const standing = worstStanding(results);
  const title = markup`<th scope="row">${property}</th>`;
  if (standing === 'unsupported') {
    return markup`<tr>${title}<td>${pill(standing)}</td><td class="words soft" colspan="2">${results[0].reason}</td></tr>`;
  }
  const range = digitRange(results);
  const least = results.reduce((fewest, { digits = fewest }) => Math.min(fewest, digits), DOUBLE_DIGITS);
  const meter = markup`<svg class="meter ${standing}" aria-hidden="true"><rect width="${Math.max(0, least) * 4}" height="6"/></svg>`;
  return markup`<tr>${title}<td>${pill(standing, results.length > 1 ? tally(results.map(standingOf)) : standing)}</td>
    <td>${range && [meter, range]}</td><td>${caseCount(results)}</td></tr>`;
}

/** A short list, and a family in which something fails, start open. */
export function propertyCards(results: readonly Result[]): Content[] {
  const few = new Set(results.map(({ property }) => property)).size <= 30;
  return [...groupBy(results, familyOf)].map(([family, group]) => {
    const properties = [...groupBy(group, ({ property }) => property)];
    const standing = worstStanding(group);
    const about = [counted(properties.length, 'property', 'properties'), caseCount(group), digitRange(group)];
    const open = few || standing === 'fail';
    return markup`<details class="card"${open && markup` open`}>
      <summary>${pill(standing)} <b>${family}.*</b> <span class="soft">${about.filter(Boolean).join(' · ')}</span></summary>
      <div>${table('list', `Properties of ${family}`, ['Property', 'Outcome', 'Accuracy', 'Cases'], properties.map(row))}</div></details>`;
  });
}
