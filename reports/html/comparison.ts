import type { ComparedCell, ComparedRow } from '../../src/documents.js';
import { counted, someOf } from '../../src/text.js';
import { cellWords, checkedBy, compareReports, isAmiss, type NamedReport, ownNames } from '../comparison.js';
import { SIGNS } from '../signs.js';
import { findings, standingOf } from '../summary.js';
import { findingCards } from './findings.js';
import { type Content, markup } from './markup.js';
import { aside, bullets, folded, page, pill, shares, table } from './parts.js';
import { verdictSentence } from './verdict.js';

function cellView(cell: ComparedCell | null): Content {
  if (!cell || cell.outcome === 'unsupported')
    return markup`<td class="unsupported">${SIGNS.unsupported}</td>`;
  const names = ownNames(cell);
  return markup`<td class="${cell.outcome}"><span aria-hidden="true">${SIGNS[cell.outcome]} </span>${cellWords(cell)}
    ${names && markup` <span class="soft">${names}</span>`}</td>`;
}

/** What is amiss comes first. Rows that only one report has, and passes, are folded away. */
function sideBySide(title: string, names: string[], all: readonly ComparedRow[]): Content {
  const view = (rows: ComparedRow[]) =>
    table(
      'list side',
      `${title} by report`,
      [title, ...names],
      rows.map(({ name, cells }) => markup`<tr><th scope="row">${name}</th>${cells.map(cellView)}</tr>`),
    );
  const sound = all.filter((row) => checkedBy(1)(row) && !isAmiss(row));
  const shown = [...all.filter(isAmiss), ...sound.filter(checkedBy(2))];
  const lone = sound.filter((row) => !checkedBy(2)(row));
  return markup`<div class="card">${shown.length > 0 && view(shown)}
    ${lone.length > 0 && folded(`${lone.length} that only one report checks, all passing`, view(lone))}
    ${aside(`Each cell has the worst outcome, how many checks share it, and their fewest digits. ${SIGNS.unsupported} was not checked.`)}</div>`;
}

/** Several reports as one page. */
export function renderComparisonHtml(named: readonly NamedReport[]): string {
  const { verdict, properties, subjects } = compareReports(named);
  const names = named.map(({ name }) => name);
  const failing = named.filter(({ report }) => report.verdict === 'fail').map(({ name }) => name);
  const libraries = named.every(({ report }) => report.implementation);
  const title = `${libraries ? counted(named.length, 'library', 'libraries') : counted(named.length, 'report')} side by side`;
  const cards = named.map(
    ({ name, report }) =>
      markup`<div class="card rival"><h3>${name}</h3>${pill(report.verdict)}
        ${shares(report.results.map(standingOf))}${aside(verdictSentence(report))}${bullets(report.problems ?? [])}</div>`,
  );
  const header = markup`<header class="card ${verdict}"><p class="soft">wavecheck report</p>
    <div class="title">${pill(verdict)}<h1>${title}</h1></div>
    <p class="lead">${failing.length > 0 ? `Something fails in ${failing.length} of ${named.length}: ${someOf(failing, 6)}.` : 'None of them has the verdict fail.'}</p>
    ${aside('Each is checked on what it offers, so the counts are not a ranking.')}</header><div class="columns">${cards}</div>`;
  return page(`${title} · wavecheck`, header, [
    { title: 'By property', body: sideBySide('Property', names, properties) },
    { title: 'By subject', body: sideBySide('Subject', names, subjects) },
    ...named.map(({ name, report }, i) => ({
      title: `Findings in ${name}`,
      body: findingCards(findings(report), `report-${i}-finding`, 0),
    })),
  ]);
}
