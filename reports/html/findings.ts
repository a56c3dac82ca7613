import { counted, someOf } from '../../src/text.js';
import { digitRange, type Finding } from '../summary.js';
import { counterexampleView } from './counterexample.js';
import { type Content, markup } from './markup.js';
import { aside, pill, WHOLE_IN_JSON } from './parts.js';

export const MOST_FINDINGS = 200;
const MOST_OPEN = 4;

/** A finding's id is its place in the list, after `prefix`. */
export function findingCards(list: readonly Finding[], prefix = 'finding', mostOpen = MOST_OPEN): Content[] {
  const cards = list
    .slice(0, MOST_FINDINGS)
    .map(({ standing, cause, properties, subjects, example, results }, i) => {
      const { reason, counterexample, subject, property } = example;
      const digits = standing === 'imprecise' && digitRange(results);
      const because =
        cause && !reason?.includes(cause) && (standing === 'known' ? 'The baseline says: ' : 'Cause: ');
      return markup`<details class="card"${i < mostOpen && markup` open`}>
      <summary>${pill(standing)} <b>${someOf(properties, 2)}</b> 
      <span class="soft">on ${someOf(subjects, 4)}${digits && ` (${digits})`}</span></summary>
      <div id="${prefix}-${i}">
      ${reason && markup`<p>${results.length > 1 && markup`<span class="soft">${property} on ${subject}:</span> `}${reason}</p>`}
      ${because && markup`<p>${because}${cause}</p>`}
      ${counterexample && counterexampleView(counterexample)}
      ${properties.length > 3 && aside(`Properties: ${someOf(properties, 60)}.`)}
      ${subjects.length > 5 && aside(`Subjects: ${someOf(subjects, 200)}.`)}
      </div></details>`;
    });
  const left = list.length - cards.length;
  return left > 0 ? [...cards, aside(`${counted(left, 'more finding')} left out. ${WHOLE_IN_JSON}`)] : cards;
}
