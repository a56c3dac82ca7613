import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { schemaProblem } from '../readers/schemas.js';
import { buildReport } from './build.js';
import { renderJunit } from './junit.js';
import { renderMarkdown } from './markdown.js';
import { mergeShards } from './shards.js';
import { renderText } from './text.js';

const result = (subject, outcome, rest = {}) => ({
  property: 'transform.x',
  subject,
  outcome,
  cases: 5,
  ...rest,
});
const verdictOf = (...results) => buildReport({ results }).verdict;

function elements(xml) {
  const found = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => found.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return found;
}

describe('a verdict', () => {
  test('is the worst outcome, and unsupported results do not count', () => {
    expect(verdictOf(result('a', 'pass'), result('b', 'unsupported'))).toBe('pass');
    expect(verdictOf(result('a', 'pass'), result('a', 'imprecise'))).toBe('imprecise');
    expect(verdictOf(result('a', 'fail'), result('b', 'imprecise'))).toBe('fail');
  });

  test('is never pass when nothing was checked, or the run had a problem', () => {
    expect([verdictOf(), verdictOf(result('a', 'unsupported'))]).toEqual(['fail', 'fail']);
    expect(buildReport({ results: [result('a', 'pass')], problems: ['Interrupted.'] }).verdict).toBe('fail');
  });

  test('leaves out a known failure, though its subject still fails', () => {
    const report = buildReport({ results: [result('a', 'fail', { known: 'reported upstream' })] });
    expect(report).toMatchObject({ verdict: 'pass', subjects: [{ name: 'a', verdict: 'fail' }] });
    expect(schemaProblem('report.schema.json', report)).toBeUndefined();
  });
});

test('a hundred failures with one cause are shown once, with the smallest input', () => {
  const results = Array.from({ length: 100 }, (_, i) =>
    result(`w${i}`, 'fail', {
      cause: 'crash',
      reason: 'stack overflow',
      counterexample: { input: Array(Math.abs(i - 40) + 1).fill(1), reproduce: `again w${i}` },
    }),
  );
  const text = renderText(buildReport({ results }));
  expect(text.split('\n').length).toBeLessThan(20);
  expect(text).toContain('  w40: stack overflow\n  input: [1]\n  reproduce: again w40\n');
  expect(text).toContain('100 subjects: 100 fail');
});

describe("users' text stays text", () => {
  const hostile = '<b a="1">&]]>|`x`\u001b[2J\u0000\n# [l](http://x) \ud800';
  const report = buildReport({
    implementation: { name: hostile },
    notes: [hostile],
    problems: [hostile],
    results: [
      result(hostile, 'fail', { reason: hostile, counterexample: { input: '```', reproduce: hostile } }),
      result('b', 'unsupported'),
    ],
  });

  test('in the terminal', () =>
    expect(renderText(report, { verbose: true }).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u));

  test('in Markdown', () => {
    const outsideCode = renderMarkdown(report).replace(/^````text\n[^]*?\n````$/m, '');
    expect(outsideCode).not.toMatch(/<b |[^\\][`[\]]|:\/\/|^# /m);
  });

  test('in JUnit, where a problem is a failure too', () => {
    const found = elements(renderJunit(report));
    expect(found.filter(({ tag }) => tag === 'testsuite')).toMatchObject([
      { tests: '1', failures: '1' },
      { tests: '1', skipped: '1' },
      { tests: '1', failures: '1' },
    ]);
    expect(found[1].name).toContain('<b a="1">&]]>|`x`');
  });
});

describe('shards', () => {
  const part = (index, rest = {}) => ({
    path: `${index}.json`,
    report: buildReport({ seed: 1, shard: { index, count: 2 }, results: [result('a', 'pass')], ...rest }),
  });

  test('add up their cases', () => {
    expect(mergeShards([part(2), part(1)])).toEqual(
      buildReport({ seed: 1, results: [result('a', 'pass', { cases: 10 })] }),
    );
  });

  test('may be empty one by one, but not all together', () => {
    const empty = [part(1, { results: [] }), part(2, { results: [] })];
    expect([empty[0].report.verdict, mergeShards(empty).verdict]).toEqual(['pass', 'fail']);
  });

  test('are refused when one is missing, doubled or from another run', () => {
    expect(() => mergeShards([part(1)])).toThrow(/shard 2\/2 .* is missing/);
    expect(() => mergeShards([part(1), part(2), part(1)])).toThrow(/shard 1\/2 is given twice/);
    expect(() => mergeShards([part(1), part(2, { seed: 2 })])).toThrow(/the seed differs/);
  });
});
