import { groupBy } from '../src/arrays.js';
import type { Report, Result } from '../src/documents.js';
import { escapeText } from './html/markup.js';
import { counterexampleLines, headline, standingOf } from './summary.js';

const tag = (name: string, attributes: Record<string, string | number>, content = ''): string => {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeText(String(value))}"`);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
};

const children = (elements: string[]): string => `\n${elements.join('\n')}\n`;

const isFailure = (result: Result): boolean => standingOf(result) === 'fail';
const isSkipped = (result: Result): boolean => ['known', 'unsupported'].includes(standingOf(result));

function detail(result: Result): string {
  const { outcome, reason = outcome, known } = result;
  if (isSkipped(result))
    return tag('skipped', { message: known === undefined ? reason : `known failure: ${known}` });
  if (outcome !== 'fail')
    return outcome === 'imprecise' ? tag('system-out', {}, escapeText(`imprecise: ${reason}`)) : '';
  const lines = [reason, ...counterexampleLines(result).map(([label, text]) => `${label}: ${text}`)];
  return tag(
    'failure',
    { message: reason, type: result.cause ?? result.property },
    lines.map(escapeText).join('\n'),
  );
}

const counts = (results: Result[]) => ({
  tests: results.length,
  failures: results.filter(isFailure).length,
  errors: 0,
  skipped: results.filter(isSkipped).length,
});

/** JUnit XML: a suite for each subject and a test for each property. A problem with the run is a failed test too. */
export function renderJunit(report: Report): string {
  const problems = (report.problems ?? []).map((reason, i): Result => ({
    property: `problem ${i + 1}`,
    subject: 'the run',
    outcome: 'fail',
    cases: 0,
    reason,
  }));
  const results = [...report.results, ...problems];
  const suites = [...groupBy(results, ({ subject }) => subject)].map(([name, group]) => {
    const cases = group.map((result) =>
      tag('testcase', { classname: name, name: result.property }, detail(result)),
    );
    return tag('testsuite', { name, ...counts(group) }, children(cases));
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('testsuites', { name: headline(report), ...counts(results) }, children(suites))}\n`;
}
