// JUnit XML has no one definition. This is what the schema of Jenkins's xUnit plugin, the schema of Ant's reports and
// GitLab's parser all accept. Ant's is the strictest: it fixes the order of elements, and allows the root no attribute.
import { groupBy } from '../src/arrays.js';
import type { Report, Result } from '../src/documents.js';
import { escapeText } from './html/markup.js';
import { counterexampleLines, headline, standingOf } from './summary.js';

const tag = (name: string, attributes: Record<string, string | number>, content = ''): string => {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeText(String(value))}"`);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
};

const children = (elements: string[]): string => `\n${elements.join('\n')}\n`;
const textOf = (lines: string[]): string => lines.map(escapeText).join('\n');

const isFailure = (result: Result): boolean => standingOf(result) === 'fail';
const isSkipped = (result: Result): boolean => ['known', 'unsupported'].includes(standingOf(result));

function detail(result: Result): string {
  const { outcome, reason = outcome, known } = result;
  if (isSkipped(result))
    return tag('skipped', { message: known === undefined ? reason : `known failure: ${known}` });
  if (!isFailure(result)) return '';
  const lines = [reason, ...counterexampleLines(result).map(([label, text]) => `${label}: ${text}`)];
  return tag('failure', { message: reason, type: result.cause ?? result.property }, textOf(lines));
}

/** GitLab drops a test whose name it has met, so a name that comes again is numbered. */
function testCases(classname: string, results: Result[]): string[] {
  const met = new Map<string, number>();
  return results.map((result) => {
    const { property } = result;
    const count = (met.get(property) ?? 0) + 1;
    met.set(property, count);
    const name = count > 1 ? `${property} (${count})` : property;
    return tag('testcase', { classname, name, time: 0 }, detail(result));
  });
}

/**
 * JUnit XML: a suite for each subject and a test for each property. A problem with the run is a failed test too.
 * A report holds no times and no host, so durations are 0 and the timestamp is that of this call, in UTC.
 */
export function renderJunit(report: Report): string {
  const problems = (report.problems ?? []).map((reason, i): Result => ({
    property: `problem ${i + 1}`,
    subject: 'the run',
    outcome: 'fail',
    cases: 0,
    reason,
  }));
  const origin = { time: 0, timestamp: new Date().toISOString().slice(0, 19), hostname: 'localhost' };
  const properties = tag('properties', {}, tag('property', { name: 'run', value: headline(report) }));
  const groups = groupBy([...report.results, ...problems], ({ subject }) => subject.trim() || 'unnamed');
  const suites = [...groups].map(([name, results], id) => {
    const counts = {
      tests: results.length,
      failures: results.filter(isFailure).length,
      errors: 0,
      skipped: results.filter(isSkipped).length,
    };
    const imprecise = results
      .filter((result) => standingOf(result) === 'imprecise')
      .map(({ property, reason }) => `${property} is imprecise${reason ? `: ${reason}` : ''}`);
    const output = [tag('system-out', {}, textOf(imprecise)), tag('system-err', {})];
    return tag(
      'testsuite',
      { name, ...counts, id, package: 'wavecheck', ...origin },
      children([properties, ...testCases(name, results), ...output]),
    );
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('testsuites', {}, children(suites))}\n`;
}
