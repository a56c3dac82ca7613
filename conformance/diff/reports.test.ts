import { expect, test } from 'vitest';
import { schemaProblem } from '../../readers/schemas.js';
import { buildReport } from '../../reports/build.js';
import { diffReports } from './reports.js';

const steady = { property: 'filter.sum', subject: 'db2', outcome: 'pass', cases: 1 };
const reportOf = (result, rest = {}) =>
  buildReport({
    seed: 1,
    results: [steady, ...(result ? [{ ...steady, property: 'filter.moments', ...result }] : [])],
    ...rest,
  });
const [pass, imprecise] = ['pass', 'imprecise'].map((outcome) => (digits) => ({ outcome, digits }));
const fail = { outcome: 'fail', cause: 'wrong' };

test.each([
  [pass(15), fail, 'new-failure', 'fail'],
  [undefined, fail, 'new-failure', 'fail'],
  [pass(15), { ...fail, known: 'accepted' }, 'new-failure', 'fail'],
  [fail, { ...fail, cause: 'worse' }, 'new-failure', 'fail'],
  [fail, fail, undefined, 'pass'],
  [fail, pass(15), 'fixed', 'pass'],
  [pass(15), imprecise(14), 'digits-lost', 'fail'],
  [pass(15), pass(7), 'digits-lost', 'fail'],
  [imprecise(12), imprecise(10), 'digits-lost', 'fail'],
  [pass(16), pass(15), undefined, 'pass'],
  [imprecise(11), pass(15), 'digits-gained', 'pass'],
  [pass(15), undefined, 'vanished', 'fail'],
  [fail, undefined, 'vanished', 'fail'],
  [pass(15), { outcome: 'unsupported' }, 'vanished', 'fail'],
  [{ outcome: 'unsupported' }, pass(15), 'added', 'pass'],
])('from %j to %j is %s', (before, after, change, verdict) => {
  const report = diffReports(reportOf(before), reportOf(after));
  expect([report.results[1].change, report.verdict]).toEqual([change, verdict]);
  expect(schemaProblem('diff.schema.json', report)).toBeUndefined();
});

test('a pass may move by a few digits on other cases, and not on the same ones', () => {
  expect(diffReports(reportOf(pass(15)), reportOf(pass(12), { seed: 2 })).verdict).toBe('pass');
  expect(diffReports(reportOf(pass(15)), reportOf(pass(12))).verdict).toBe('fail');
});

test('a later run that was cut short fails', () => {
  expect(diffReports(reportOf(), reportOf(undefined, { problems: ['Interrupted.'] })).problems).toEqual([
    'In after: Interrupted.',
  ]);
});

test('a table that became another wavelet is noted', () => {
  const [before, after] = ['db4', 'sym4'].map((identifiedAs) =>
    reportOf(undefined, { subjects: [{ name: 'db2', measured: { identifiedAs } }] }),
  );
  expect(diffReports(before, after).notes.join()).toContain('from db4 to sym4');
});

test('reports with nothing in common, and what is no report, are refused', () => {
  expect(() => diffReports(reportOf(), buildReport({ results: [{ ...steady, subject: 'haar' }] }))).toThrow(
    'in common',
  );
  expect(() => diffReports(buildReport({ results: [] }), reportOf())).toThrow('in common');
  expect(() => diffReports(reportOf(), {})).toThrow('the report after is not valid');
});
