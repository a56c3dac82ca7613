import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tabulate } from '../../src/arrays.js';
import { twoBandBank } from '../../src/banks/two-band.js';
import { TEST_SEED } from '../../testing/properties.js';
import { ODD_NAME, outlineOf, reportNamed } from '../../testing/reports.js';
import { renderBadge } from '../badge.js';
import { buildReport } from '../build.js';
import { renderComparisonHtml } from './comparison.js';
import { markup } from './markup.js';
import { renderHtml } from './report.js';

const result = (subject, outcome, rest) => ({ property: 'transform.x', subject, outcome, cases: 5, ...rest });
const pageOf = (...results) => renderHtml(buildReport({ results }));
const headerOf = (page) => outlineOf(/<header.*<\/header>/.exec(page)[0]).text;
const failing = (expected, actual) =>
  pageOf(
    result('a', 'fail', { counterexample: { input: [7], expected, actual, reproduce: 'wavecheck run x' } }),
  );

test('a template takes values as text, and only its own products as markup', () => {
  const forged = { source: '<b>', toString: () => '<i>' };
  expect(markup`<p title="${`"'`}">${['<', markup`<br>`, 0, false, undefined, forged]}</p>`.source).toBe(
    '<p title="&#34;&#39;">&#60;<br>0&#60;i&#62;</p>',
  );
});

describe.each([
  ['a page', renderHtml],
  ['a page of files', (report) => renderHtml({ ...report, command: 'check', implementation: undefined })],
  [
    'a comparison',
    (report) => renderComparisonHtml([1, 2].map((i) => ({ name: report.command + i, report }))),
  ],
  ['a badge', renderBadge],
])('%s', (_, render) => {
  const outlineWith = (text) => outlineOf(render(reportNamed(text)));

  test('has the same elements, ids and links whatever the names', () => {
    const { elements, ids, links } = outlineWith('name');
    const pieces = fc.constantFrom(ODD_NAME, ...'<>&"\'\0\u202e\ud800\uffff', '${x}', '<!--', '__proto__');
    fc.assert(
      fc.property(fc.array(pieces, { minLength: 1, maxLength: 2 }), (parts) => {
        expect(outlineWith(parts.join(''))).toMatchObject({ elements, ids, links });
      }),
      { seed: TEST_SEED, numRuns: 15 },
    );
    expect(outlineWith(ODD_NAME).text).toContain(ODD_NAME);
  });

  test('links only to places of its own, and has no script', () => {
    const { elements, ids, links } = outlineWith('name');
    expect(new Set(ids).size).toBe(ids.length);
    expect(links.filter((link) => !ids.includes(link.slice(1)))).toEqual([]);
    expect(elements.join('\n')).not.toMatch(/^script| (src|style|on\w+)\b/m);
  });
});

test.each([
  [
    [result('a', 'pass'), result('b', 'pass'), result('c', 'unsupported')],
    /pass\n[^]*All 2 checks hold/,
    /: 2 pass</,
  ],
  [
    [result('a', 'fail', { reason: 'dwt is off' }), result('b', 'pass')],
    /1 of 2 checks fails[^]*dwt is off/,
    /: 1 fail, 1 pass</,
  ],
  [[result('a', 'imprecise', { digits: 11 })], /holds only to 11 digits/, /: imprecise, 11 digits</],
  [
    [result('a', 'fail', { known: 'sent upstream' }), result('b', 'pass')],
    /baseline expects[^]*sent upstream/,
    /: 1 pass, 1 known to fail</,
  ],
  [[], /fail\n[^]*Nothing was checked/, /: fail</],
])('the top of the page and the badge tell the verdict in words (%#)', (results, top, badge) => {
  expect(headerOf(pageOf(...results))).toMatch(top);
  expect(renderBadge(buildReport({ results }))).toMatch(badge);
});

test('the matrix gives digits, and a sign for all but a pass', () => {
  const page = pageOf(
    result('a', 'pass', { digits: 15 }),
    result('b', 'imprecise', { digits: 11 }),
    result('c', 'fail', { digits: 0 }),
    result('d', 'unsupported'),
  );
  const { text } = outlineOf(/<table class="matrix">.*?<\/table>/.exec(page)[0]);
  expect(text.split(/\s+/).join(' ')).toBe('Subject transform.x c ✗ b ≈11 a 15 d – ');
});

describe('a counterexample', () => {
  test('marks the digits that differ, among the numbers that differ most', () => {
    const expected = tabulate(100, (n) => n + 0.125);
    const page = failing([expected], [expected.with(77, 77.127)]);
    expect(page).toContain('[0][77]</th><td>77.125</td><td>77.12<mark>7</mark></td><td>2.0e-3</td>');
    expect(page.match(/<mark>/g)).toHaveLength(1);
    expect(page).toContain('wavecheck run x');
  });

  test('shows a value that is not finite, and values of unlike shape whole', () => {
    expect(failing([1, 2, 3, 4], [1, 2, 'NaN', 4])).toContain('<mark>NaN</mark>');
    expect(failing(1, 1.1e-16)).toContain('<mark>1.1e-16</mark>');
    expect(failing([1, 2], [[1], [2]])).toMatch(
      /Expected<\/h4><pre>\[1,2\].*Actual<\/h4><pre>\[\[1\],\[2\]\]/,
    );
  });
});

describe('the size of a page', () => {
  const noise = (length) => tabulate(length, (n) => 1 + Math.sin(n * n));

  test('stays small for 4,096 taps, and for 64 such filters', () => {
    for (const bank of [
      twoBandBank(noise(4096)),
      { dilation: 64, analysis: tabulate(64, () => noise(4096)) },
    ]) {
      const page = renderHtml(
        buildReport({ results: [result('a', 'fail')], subjects: [{ name: 'a', bank }] }),
      );
      expect(page).toContain('4,096 taps');
      expect(page.length).toBeLessThan(60_000);
    }
  });

  test('is bounded for very many subjects, and the failures are what stays', () => {
    const results = tabulate(30_000, (i) => result(`w${i}`, i === 29_999 ? 'fail' : 'pass'));
    const page = renderHtml(
      buildReport({ results, subjects: results.map(({ subject }) => ({ name: subject, notes: ['n'] })) }),
    );
    expect(page).toContain('<a href="#subject-0">w29999</a>');
    expect(page).toContain('29,500 more subjects left out');
    expect(page.length).toBeLessThan(2e6);
  });
});
