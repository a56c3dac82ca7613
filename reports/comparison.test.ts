import { expect, test } from 'vitest';
import { schemaProblem } from '../readers/schemas.js';
import { buildReport } from './build.js';
import { renderComparisonMarkdown, renderComparisonText } from './comparison-text.js';
import { compareReports, nameReports } from './comparison.js';

const library = (name, wavelets) =>
  buildReport({
    implementation: { name },
    results: wavelets.map(([subject, , outcome, digits]) => ({
      property: 'filter.sum',
      subject,
      outcome,
      digits,
      cases: 1,
    })),
    subjects: wavelets.map(([subject, identifiedAs]) => ({ name: subject, measured: { identifiedAs } })),
  });
const first = library('first', [
  ['db2', 'db2', 'pass', 16],
  ['sym2', 'db2', 'imprecise', 12],
  ['db4', 'db4', 'pass', 15],
]);
// This one counts taps in its names.
const second = library('second', [
  ['db4', 'db2', 'pass', 14],
  ['db8', 'db4', 'fail', 3],
]);
const named = nameReports([first, second].map((report) => ({ path: 'report.json', report })));

test('wavelets meet under their catalogue name, whatever each library calls them', () => {
  const comparison = compareReports(named);
  expect(schemaProblem('comparison.schema.json', comparison)).toBeUndefined();
  expect(comparison.verdict).toBe('fail');
  expect(comparison.subjects).toMatchObject([
    {
      name: 'db2',
      cells: [
        { outcome: 'pass', digits: 16 },
        { outcome: 'pass', digits: 14, names: ['db4'] },
      ],
    },
    { name: 'db4', cells: [{ outcome: 'pass' }, { outcome: 'fail', names: ['db8'] }] },
    { name: 'sym2', cells: [{ outcome: 'imprecise', digits: 12 }, null] },
  ]);
});

test('reports of one library are told apart by file, and then by place', () => {
  const names = nameReports(['a.json', 'b.json', 'b.json'].map((path) => ({ path, report: first })));
  expect(names.map(({ name }) => name)).toEqual([
    'first (a.json)',
    'first (b.json) (2)',
    'first (b.json) (3)',
  ]);
});

test('the text lists what is amiss, and the rest on request', () => {
  const text = renderComparisonText(named);
  expect(text).toMatch(/filter\.sum +imprecise 1 of 3, 12 digits +fail 1 of 2\n/);
  expect(text).toMatch(/Worst verdict: fail\n$/);
  expect(text).not.toMatch(/^db2/m);
  expect(renderComparisonText(named, { verbose: true })).toMatch(/^db2 +pass, 16 digits +pass, 14 digits$/m);
});

test('names stay text in a terminal and in Markdown', () => {
  const odd = [{ name: '\u001b[2J|<b>', report: first }, named[1]];
  expect(renderComparisonText(odd)).toContain('\\u001b[2J');
  expect(renderComparisonMarkdown(odd)).toContain('[2J\\|&#60;b&#62; | imprecise |');
});
