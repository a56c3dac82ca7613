// The top of a page: the verdict, and what is wrong in plain words.
import type { Report } from '../../src/documents.js';
import { counted, someOf } from '../../src/text.js';
import { worstFirst } from '../signs.js';
import { caseCount, digitRange, type Finding, headline, type Standing, standingOf } from '../summary.js';
import { type Content, type Markup, markup } from './markup.js';
import { pill, shares, shortened } from './parts.js';

const MOST_LINES = 5;
const LONGEST_LINE = 300;

/** What the report is about. */
export function titleOf({ implementation, subjects, command }: Report): string {
  if (implementation) return [implementation.name, implementation.version].filter(Boolean).join(' ');
  if (command === 'verify') return 'The theorems, on the reference implementation';
  if (subjects.length > 2) return counted(subjects.length, command === 'check' ? 'filter' : 'subject');
  return subjects.map(({ name }) => name).join(' and ') || 'Report';
}

export function verdictSentence({ results, subjects, problems = [] }: Report): string {
  const having = (standing: Standing) => results.filter((result) => standingOf(result) === standing);
  const checked = results.length - having('unsupported').length;
  const share = (standing: Standing, one: string, many: string): string | false => {
    const own = having(standing);
    const hit = new Set(own.map(({ subject }) => subject)).size;
    const where = subjects.length > 1 ? `, on ${hit} of ${counted(subjects.length, 'subject')}` : '';
    const count = `${own.length.toLocaleString('en-US')} of ${counted(checked, 'check')}`;
    return own.length > 0 && `${count} ${own.length === 1 ? one : many}${where}.`;
  };
  const only = `only to ${digitRange(having('imprecise')) ?? 'fewer digits than the data carry'}`;
  const sentences = [
    share('fail', 'fails', 'fail'),
    share('imprecise', `holds ${only}`, `hold ${only}`),
    share('known', 'falls short as the baseline expects', 'fall short as the baseline expects'),
  ].filter(Boolean);
  if (sentences.length > 0) return sentences.join(' ');
  if (problems.length > 0) return 'No check failed, but the run did.';
  if (checked === 0) return 'Nothing was checked.';
  return `${checked === 1 ? 'The one check holds' : `All ${counted(checked, 'check')} hold`} as well as the precision of the data allows, in ${caseCount(results)}.`;
}

const line = (standing: Standing, words: Content, detail?: Content): Markup =>
  markup`<li class="${standing}">${words}${detail && markup`<span class="soft">${detail}</span>`}</li>`;

const capitalized = (text: string): string =>
  text.replace(/^(?:the|a) /, (word) => word[0].toUpperCase() + word.slice(1));

/** The first note on a file's filter says more than its failed properties do. */
function whatIsWrong(report: Report, list: readonly Finding[], link: (name: string) => Content): Content[] {
  const { command, subjects, implementation } = report;
  const amiss = subjects
    .filter(({ verdict }) => verdict !== 'pass')
    .sort((a, b) => worstFirst(a.verdict, b.verdict));
  if (command === 'check' && amiss.every(({ notes }) => notes?.length)) {
    return amiss.map(({ name, verdict, notes = [] }) =>
      line(verdict, markup`<b>${notes[0]}</b>`, subjects.length > 1 && [`${verdict}: `, link(name)]),
    );
  }
  return list.map(({ standing, cause, properties, subjects: names, example: { reason } }, i) => {
    const words = shortened(cause ?? reason ?? properties[0], LONGEST_LINE);
    const detail = cause && reason && !cause.includes(reason) ? `: ${shortened(reason, LONGEST_LINE)}` : '';
    return line(
      standing,
      markup`<a href="#finding-${i}"><b>${capitalized(words)}</b></a>${subjects.length > 1 && names.some((name) => name !== implementation?.name) && ` in ${someOf(names, 3)}`}`,
      `${standing} · ${someOf(properties, 1)}${detail}`,
    );
  });
}

export function verdictHeader(
  report: Report,
  list: readonly Finding[],
  link: (name: string) => Content,
): Markup {
  const { verdict, results, problems = [], shard } = report;
  const wrong = whatIsWrong(report, list, link);
  const lines = [
    ...problems.map((problem) => line('fail', markup`<b>${problem}</b>`)),
    ...wrong.slice(0, MOST_LINES),
    ...(wrong.length > MOST_LINES ? [markup`<li>and ${wrong.length - MOST_LINES} more, below</li>`] : []),
  ];
  return markup`<header class="card ${verdict}"><p class="soft">${headline(report)}</p>
    <div class="title">${pill(verdict)}<h1>${titleOf(report)}</h1></div>
    <p class="lead">${verdictSentence(report)}${shard && ` This is only part ${shard.index} of ${shard.count} of the run.`}</p>
    ${lines.length > 0 && markup`<ul class="wrong">${lines}</ul>`}${shares(results.map(standingOf))}</header>`;
}
