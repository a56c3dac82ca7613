import { expect, test } from 'vitest';
import { findProperty, registry } from '../../properties/registry.js';
import { packageFile } from '../../readers/package-files.js';
import { TEST_SEED } from '../../testing/properties.js';
import { requires } from '../../testing/requires.js';
import { openImplementation } from '../run/open.js';
import { run } from '../run/run.js';
import { checkPapers, isPaperProperty, paperChecker } from './check.js';
import { replayPapers } from './run.js';

const seed = TEST_SEED;
const timeout = 120;

test('the NumPy adapter passes every property that the protocol can ask', async (context) => {
  const report = await run(['numpy'], { python: requires(context, 'scipy'), seed, timeout, runs: 15 });
  expect(report.results.filter(({ outcome }) => outcome !== 'pass')).toEqual([]);
  expect(report.results.map(({ property }) => property)).toEqual(
    registry.filter(isPaperProperty).map(({ id }) => id),
  );
  expect(report.verdict).toBe('pass');
});

test('a fault in each of its operations is caught, and shown again by the stored input', async (context) => {
  const python = requires(context, 'scipy');
  const script = [packageFile('conformance/papers/fixtures/faulty.py'), packageFile('conformance/adapters')];
  const faulty = await openImplementation(['--', python, '-B', ...script], { timeout });
  context.onTestFinished(faulty.close);
  const sound = await openImplementation(['numpy'], { python, timeout });
  context.onTestFinished(sound.close);

  const caught = [];
  for (const operation of faulty.library.hello.operations) {
    const properties = registry.filter(({ operations }) => operations.join() === operation);
    for await (const { outcome, property, subject, counterexample } of checkPapers(faulty.library, {
      seed,
      properties,
    })) {
      if (outcome !== 'fail') continue;
      const stored = { property, subject, input: counterexample.input };
      expect(await replayPapers(faulty.library, stored)).toMatchObject({ outcome: 'fail', cases: 1 });
      expect(await replayPapers(sound.library, stored)).toMatchObject({ outcome: 'pass', cases: 1 });
      caught.push(...findProperty(property).operations);
      break;
    }
  }
  expect(caught).toEqual(sound.library.hello.operations);
});

test("a worker process judges the papers' operations as the runner does", async (context) => {
  const script = [packageFile('conformance/papers/fixtures/faulty.py'), packageFile('conformance/adapters')];
  const { library, open, close } = await openImplementation(
    ['--', requires(context, 'scipy'), '-B', ...script],
    { timeout },
  );
  context.onTestFinished(close);
  const properties = registry.filter(({ operations }) => operations.join() === 'constructAlpay');
  async function resultsOf(checker) {
    const results = [];
    for (const property of properties) results.push(await checker.checkPaper(property, { seed, runs: 5 }));
    return results;
  }
  const found = await resultsOf(await open());
  expect(found.map(({ outcome }) => outcome)).toContain('fail');
  expect(found).toEqual(await resultsOf(paperChecker(library)));
});

test("wavethresh's two multiwavelets pass the theorems of Charina et al.", async (context) => {
  requires(context, 'wavethresh');
  const wavelets = ['Geronimo', 'Donovan3'];
  const { results } = await run(['wavethresh'], { wavelets, properties: ['charina.*'], seed, timeout });
  for (const wavelet of wavelets) {
    const outcomes = results.filter(({ subject }) => subject === wavelet).map(({ outcome }) => outcome);
    expect(outcomes).toEqual(Array(13).fill('pass'));
  }
});

test('the NumPy adapter factors the delayed Haar filter, whose sigma is infinite', async (context) => {
  const { library, close } = await openImplementation(['numpy'], {
    python: requires(context, 'scipy'),
    timeout,
  });
  context.onTestFinished(close);
  const input = { dilation: 2, analysis: [[0, Math.SQRT1_2, Math.SQRT1_2, 0]] };
  const stored = { property: 'mansour.completeness', subject: 'NumPy', input };
  expect(await replayPapers(library, stored)).toMatchObject({ outcome: 'pass' });
});
