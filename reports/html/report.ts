import type { Report } from '../../src/documents.js';
import { findings, subjectStandings } from '../summary.js';
import { findingCards } from './findings.js';
import { huntSections } from './hunt.js';
import { markup } from './markup.js';
import { matrix } from './matrix.js';
import { bullets, page } from './parts.js';
import { propertyCards } from './properties.js';
import { describedSubjects, subjectCards, subjectLinks } from './subjects.js';
import { titleOf, verdictHeader } from './verdict.js';

/** A report as one page, with no script and nothing to load. */
export function renderHtml(report: Report): string {
  const { command, verdict, results, notes = [] } = report;
  const list = findings(report);
  const subjects = describedSubjects(report.subjects);
  const link = subjectLinks(subjects);
  const filters = {
    title: subjects.length === 1 ? 'The filter' : 'Filters',
    body: subjectCards(subjects, subjectStandings(report)),
  };
  const rest = [
    { title: 'What is wrong', body: findingCards(list) },
    ...huntSections(report),
    { title: 'Digits by subject and property', body: matrix(results, list, link) },
  ];
  return page(`${verdict}: ${titleOf(report)} · wavecheck`, verdictHeader(report, list, link), [
    // The filters of a file are the point of `check`; those of a library are many, and mostly right.
    ...(command === 'check' ? [filters, ...rest] : [...rest, filters]),
    { title: 'Properties', body: propertyCards(results) },
    {
      title: 'Notes on the run',
      body: notes.length > 0 && markup`<div class="card">${bullets(notes)}</div>`,
    },
  ]);
}
