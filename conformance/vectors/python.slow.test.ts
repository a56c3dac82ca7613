import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../readers/package-files.js';
import { runProgram, scratchFolder } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';
import { isPaperOperation, resultSchema } from '../papers/operations.js';
import { openImplementation } from '../run/open.js';
import { CORPUS_FILE } from './corpus.js';
import { cases, documentOf, FLAWED, mapNumbers, right } from './fixtures/answers.js';
import { judgeVectors } from './judge.js';

async function printed(python, parameters, input) {
  const { stdout, stderr } = await runProgram(python, parameters, { input });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

// -S leaves out every installed package.
const plain = (python, ...files) =>
  printed(python, ['-S', packageFile('conformance/vectors/fixtures/plain.py'), CORPUS_FILE, ...files]);

/** The report, once the judge in Python has agreed with it on every case. */
async function judgedTwice(python, document) {
  const file = join(scratchFolder(), 'answers.json');
  writeFileSync(file, JSON.stringify(document));
  const report = judgeVectors(document);
  expect(await plain(python, file)).toEqual({
    outcomes: Object.fromEntries(report.results.map(({ property, outcome }) => [property, outcome])),
    failed: report.verdict === 'fail',
  });
  return report;
}

function expectPassed({ results }, isAnswered) {
  const wanted = cases.map(({ id, request }) => [id, isAnswered(request.op) ? 'pass' : 'unsupported']);
  expect(results.map(({ property, outcome }) => [property, outcome])).toEqual(wanted);
}

test('plain Python answers the constructions and transforms, and judges itself', async (context) => {
  const python = requires(context, 'python');
  const report = await judgedTwice(python, await plain(python));
  expectPassed(report, (op) => !/^(realize|factor|regular|constructAlpay|inverse)/.test(op));
});

test('the judge in plain Python agrees on flawed answers', async (context) => {
  const python = requires(context, 'python');
  const rounded = mapNumbers(right, Math.fround);
  const others = [[], [...right, { id: 'x' }], right.filter(({ error }) => error), rounded];
  for (const answers of [...FLAWED.map((row) => row.at(-1)), ...others])
    await judgedTwice(python, documentOf(answers));
  await judgedTwice(python, documentOf(rounded, { precision: 'float32' }));
});

test("the manual's PyWavelets program passes every case of a named operation", async (context) => {
  const python = requires(context, 'pywt');
  const program = packageFile('examples/vectors/answer.py');
  const answers = await printed(python, ['-W', 'ignore', program], readFileSync(CORPUS_FILE));
  expectPassed(
    judgeVectors(answers),
    (op) => !isPaperOperation(op) && !/^(forward|inverse|gradient)$/.test(op),
  );
});

test('the NumPy adapter passes every case of the papers', async (context) => {
  const python = requires(context, 'scipy');
  const { library, close } = await openImplementation(['numpy'], { python });
  context.onTestFinished(close);
  const answers = cases
    .filter(({ request }) => isPaperOperation(request.op))
    .map(({ id, request: { op, ...fields } }) =>
      library.request(op, fields, resultSchema(op)).then(
        (result) => ({ id, result }),
        ({ kind, message }) => ({ id, error: { kind, message } }),
      ),
    );
  expectPassed(await judgedTwice(python, documentOf(await Promise.all(answers))), isPaperOperation);
});
