import { expect, test } from 'vitest';
import { schemaProblem } from '../../readers/schemas.js';
import { resultFor } from '../../scripts/vectors/build.js';
import { cases, documentOf, FLAWED, mapNumbers, right } from './fixtures/answers.js';
import { judgeVectors } from './judge.js';

const notPassed = ({ results }) => results.filter(({ outcome }) => outcome !== 'pass');

test("the reference's answers pass every case, in any order", () => {
  const report = judgeVectors(documentOf(right.toReversed()));
  expect(schemaProblem('report.schema.json', report)).toBeUndefined();
  expect(report.verdict).toBe('pass');
  expect(report.results.map(({ property }) => property)).toEqual(cases.map(({ id }) => id));
  expect(notPassed(report)).toEqual([]);
});

test.for(FLAWED)('%s is %s, and touches no other case', ([, outcome, reason, property, answers]) => {
  const report = judgeVectors(documentOf(answers));
  expect(notPassed(report)).toMatchObject([{ property, outcome, reason: expect.stringContaining(reason) }]);
  expect(report.verdict).toBe(outcome === 'unsupported' ? 'pass' : outcome);
});

test('float32 answers pass only if they say so', () => {
  const rounded = mapNumbers(right, Math.fround);
  expect(judgeVectors(documentOf(rounded, { precision: 'float32' })).verdict).toBe('pass');
  expect(judgeVectors(documentOf(rounded), { strict: true }).verdict).toBe('fail');
});

test('an operation that is not attempted is unsupported', () => {
  const report = judgeVectors(documentOf(right.filter(({ id }) => id.startsWith('dwt.'))));
  expect(report.verdict).toBe('pass');
  expect(new Set(notPassed(report).map(({ outcome }) => outcome))).toEqual(new Set(['unsupported']));
});

const gradients = cases.filter(({ request }) => request.op === 'gradient');

test.for([
  ['gradient', { outcome: 'pass' }],
  ['inverse', { outcome: 'fail', cause: 'gradient gives wrong values' }],
])('the %s as the answer to each gradient gives %o, even in float32', ([op, result]) => {
  const answers = gradients.map(({ id, request }) => ({ id, result: resultFor({ ...request, op }) }));
  const { results } = judgeVectors(documentOf(answers, { precision: 'float32' }));
  expect(gradients).not.toEqual([]);
  expect(results.filter(({ outcome }) => outcome !== 'unsupported')).toMatchObject(
    gradients.map(() => result),
  );
});

test('answers with no gradient still pass', () => {
  const report = judgeVectors(documentOf(right.filter(({ id }) => !id.startsWith('gradient.'))));
  expect(report.verdict).toBe('pass');
  expect(notPassed(report)).toMatchObject(
    gradients.map(({ id }) => ({ property: id, outcome: 'unsupported' })),
  );
});

const declined = ({ id }) => ({ id, error: { kind: 'unsupported' } });

test.for([
  ['nothing', [], 'Nothing was checked'],
  ['everything as unsupported', right.map(declined), 'Nothing was checked'],
  [
    'only refusals',
    right.map((answer) => (answer.error ? answer : declined(answer))),
    'Only cases that must be refused',
  ],
  ['an unknown id', [...right, { id: '__proto__', result: {} }], 'lacks 1 id of the answers: "__proto__"'],
  ['with no id', [7, ...right], 'none in answers[0]'],
])('answering %s fails the run', ([, answers, problem]) => {
  expect(judgeVectors(documentOf(answers))).toMatchObject({
    verdict: 'fail',
    problems: [expect.stringContaining(problem)],
  });
});
