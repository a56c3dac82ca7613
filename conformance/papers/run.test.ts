import { describe, expect, test } from 'vitest';
import { RunStopped } from '../../properties/engine/signals.js';
import { buildReport } from '../../reports/build.js';
import { charinaBank, constructCharina } from '../../src/charina/construct.js';
import { charinaExample } from '../../src/charina/examples.js';
import { TEST_SEED } from '../../testing/properties.js';
import { inProcess } from '../protocol/in-process.js';
import { referenceResult } from './reference.js';
import { replayPapers, withPapers } from './run.js';

const check = (library, properties, options = {}) =>
  withPapers(buildReport({ results: [] }), inProcess({ name: 'mine', ...library }), {
    seed: TEST_SEED,
    runs: 20,
    properties,
    ...options,
  });

const outcomes = ({ results }) =>
  Object.fromEntries(results.map(({ property, outcome }) => [property, outcome]));

/** A library with these operations of the reference, and each result changed. */
const changed = (change, ...operations) =>
  Object.fromEntries(
    operations.map((name) => [name, (request) => change(referenceResult(name, request), request)]),
  );

const same = (result) => result;
const mapNumbers = (change) => (value) =>
  JSON.parse(
    JSON.stringify(value, (_, part) =>
      typeof part === 'number' && !Number.isInteger(part) ? change(part) : part,
    ),
  );

test('a property runs only where the library has all its operations', async () => {
  const report = await check(changed(same, 'constructCharina'), [
    'charina.kernel',
    'charina.bdn-zero',
    'charina.alternating-flip',
  ]);
  expect(outcomes(report)).toEqual({ 'charina.kernel': 'pass', 'charina.bdn-zero': 'unsupported' });
  expect(report).toMatchObject({ verdict: 'pass', subjects: [{ name: 'mine' }] });
});

describe('a library that ignores its parameters, and gives one valid answer of the right size', () => {
  const axis = (length, at = 0) => Array.from({ length }, (_, i) => Number(i === at));
  const alpay = ({ bands, factors }) => ({
    bands,
    factors: factors.map(() => ({ vector: axis(bands), pole: 0 })),
  });
  const FIXED = {
    evaluateAlpay: alpay,
    constructAlpay: alpay,
    realizeAlpay: alpay,
    constructSteffen: ({ bands, vectors }) => ({ bands, vectors: vectors.map(() => axis(bands)) }),
    regularFilter: ({ bands, order }) => ({ bands, order }),
    constructCharina: ({ bands, multiplicity, projections }) => ({
      ...{ bands, multiplicity },
      projections: projections.map((span) => span.map(({ length }, k) => axis(length, k))),
    }),
    constructMansour: ({ vector }) => ({ vector: vector.map((_, k) => k + 1), sigma: 3 }),
  };
  const PROPERTIES = {
    evaluateAlpay: 'alpay.product',
    constructAlpay: 'alpay.construction',
    realizeAlpay: 'alpay.realization',
    constructSteffen: 'steffen.householder-product',
    regularFilter: 'steffen.regular-phase',
    constructCharina: 'charina.product',
    constructMansour: 'mansour.singular-vectors',
  };

  // The papers' worked examples have two bands, and so cannot be what catches it.
  test.for(Object.keys(FIXED))('fails at %s, even if it declines two bands', async (operation) => {
    function answer(request) {
      if (request.parameters.bands === 2) throw Object.assign(new Error('not two'), { kind: 'unsupported' });
      return referenceResult(operation, { ...request, parameters: FIXED[operation](request.parameters) });
    }
    expect(await check({ [operation]: answer }, [PROPERTIES[operation]])).toMatchObject({
      results: [{ outcome: 'fail' }],
    });
  });
});

describe('input that a library declines', () => {
  const twoBandsOnly = (result, { parameters }) => {
    if (parameters.bands > 2) throw Object.assign(new Error('two bands only'), { kind: 'unsupported' });
    return result;
  };

  test('is not counted', async () => {
    const [{ outcome, cases }] = (await check(changed(twoBandsOnly, 'constructCharina'), ['charina.kernel']))
      .results;
    expect(outcome).toBe('pass');
    expect(cases).toBeLessThan(20);
  });

  test('is no pass when that is all of it, not even for an erratum', async () => {
    const library = changed((result) => twoBandsOnly(result, { parameters: { bands: 3 } }), 'factorCharina');
    const report = await check(library, ['charina.erratum-rank-one-factors']);
    expect(report).toMatchObject({ verdict: 'fail', results: [{ outcome: 'unsupported' }] });
  });
});

test.for([
  [
    'constructCharina',
    'charina.kernel',
    ({ coefficients }) => ({ coefficients: coefficients.slice(1) }),
    'coefficients must have',
  ],
  [
    'constructCharina',
    'charina.kernel',
    ({ coefficients }) => ({ coefficients: coefficients.map(() => [[1]]) }),
    'coefficients[0] must have',
  ],
  ['evaluateAlpay', 'alpay.unitarity', () => ({ values: [] }), 'values must have'],
  [
    'constructSteffen',
    'steffen.householder-product',
    ({ bank }) => ({ bank: { ...bank, dilation: 99 } }),
    'dilation must be',
  ],
  [
    'realizeCharina',
    'charina.transfer',
    ({ realization }) => ({ realization: { ...realization, inputMatrix: [] } }),
    'inputMatrix must have',
  ],
  ['constructMansour', 'mansour.orthonormality', () => ({ taps: [NaN] }), '/taps/0 must be number'],
  [
    'factorMansour',
    'mansour.recovery',
    () => ({ parameters: { vector: [0], sigma: 1 } }),
    'not valid: vector is the zero vector',
  ],
])(
  'a malformed result of %s fails %s, and the reason names the place',
  async ([operation, property, change, reason]) => {
    const { results } = await check(changed(change, operation), [property]);
    expect(results).toMatchObject([{ outcome: 'fail', reason: expect.stringContaining(reason) }]);
  },
);

describe('float32', () => {
  const properties = ['alpay.degree', 'alpay.bank-degree', 'steffen.regular-table-1'];
  const library = (change) => changed(mapNumbers(change), 'realizeAlpay', 'constructAlpay', 'regularFilter');
  const verdicts = async (...given) => new Set(Object.values(outcomes(await check(...given))));

  test('passes where it is declared', async () => {
    expect(
      await verdicts({ ...library(Math.fround), precision: 'float32' }, properties, { runs: 40 }),
    ).toEqual(new Set(['pass']));
  });

  test('is not good enough where it is not', async () => {
    expect(await verdicts(library(Math.fround), ['steffen.regular-table-1'])).toEqual(new Set(['imprecise']));
  });

  test('excuses no error in the third digit', async () => {
    expect(
      await verdicts({ ...library((value) => 0.995 * value), precision: 'float32' }, [
        'alpay.degree',
        'steffen.regular-table-1',
      ]),
    ).toEqual(new Set(['fail']));
  });
});

test('a run that is stopped keeps the results so far, and fails', async () => {
  const constructMansour = () => {
    throw new RunStopped('Interrupted.');
  };
  const report = await check({ ...changed(same, 'constructCharina'), constructMansour }, [
    'charina.kernel',
    'mansour.orthonormality',
  ]);
  expect(report).toMatchObject({
    verdict: 'fail',
    problems: ['Interrupted.'],
    results: [{ outcome: 'pass' }],
  });
});

test('shards share out the properties', async () => {
  const parameters = [
    changed(same, 'constructCharina'),
    ['charina.kernel', 'charina.circulant', 'charina.haar'],
  ];
  const parts = await Promise.all(
    [1, 2].map((index) => check(...parameters, { shard: { index, count: 2 } })),
  );
  const whole = await check(...parameters);
  expect(new Set(parts.flatMap(({ results }) => results))).toEqual(new Set(whole.results));
});

describe('a multiwavelet', () => {
  const chuiLian = charinaBank(constructCharina(charinaExample('chui-lian')), 2);
  const [lowPass, highPass] = chuiLian.analysis;
  const having = (bank) => ({ wavelets: [{ name: 'cl' }], filters: () => ({ bank }) });
  const failures = ({ results }) =>
    results.filter(({ outcome }) => outcome === 'fail').map(({ property }) => property);
  const turned = (filter) => filter.map((tap) => tap.map((row, i) => row.map((_, j) => tap[j][i])));

  test.for([
    ['as it is', chuiLian],
    ['scaled by sqrt 2', mapNumbers((tap) => tap * Math.SQRT2)(chuiLian)],
    ['reversed', { ...chuiLian, analysis: [lowPass.toReversed(), highPass.toReversed()] }],
    [
      'with offsets',
      { ...chuiLian, analysis: [[lowPass[3], ...lowPass], highPass], offsets: { analysis: [-1, 0] } },
    ],
    ['of degree 0', charinaBank(constructCharina({ bands: 3, multiplicity: 2, projections: [] }), 2)],
  ])('passes %s', async ([, bank]) => {
    const report = await check(having(bank));
    expect(Object.values(outcomes(report))).toEqual(Array(13).fill('pass'));
  });

  test('with transposed taps fails for one cause, and again when it is replayed', async () => {
    const library = having({ ...chuiLian, analysis: chuiLian.analysis.map(turned) });
    const report = await check(library);
    expect(failures(report)).toEqual(
      expect.arrayContaining(['charina.qmf-uep', 'charina.kernel', 'charina.transfer']),
    );
    expect(report.results[0].cause).toBe('the bank is not unitary');
    const stored = { property: 'charina.kernel', subject: 'cl' };
    expect(await replayPapers(inProcess({ name: 'mine', ...library }), stored)).toMatchObject({
      outcome: 'fail',
    });
    expect(await replayPapers(inProcess({ name: 'mine', ...having(chuiLian) }), stored)).toMatchObject({
      outcome: 'pass',
    });
  });

  test('with its filters swapped is unitary, and fails the sum rules alone', async () => {
    expect(failures(await check(having({ ...chuiLian, analysis: [highPass, lowPass] })))).toEqual([
      'charina.sum-rules',
    ]);
  });

  test.for([
    [1, ['charina.sum-rules']],
    [2, []],
    [3, ['charina.sum-rules']],
  ])('is held to a claim of %i vanishing moments', async ([vanishingMoments, failed]) => {
    const wavelets = [{ name: 'cl', claims: { vanishingMoments } }];
    expect(failures(await check({ ...having(chuiLian), wavelets }))).toEqual(failed);
  });

  test('whose taps have the wrong side fails', async () => {
    const { results } = await check(having({ ...chuiLian, multiplicity: 3 }));
    expect(results[0]).toMatchObject({
      outcome: 'fail',
      reason: expect.stringContaining('analysis[0][0] must have 3'),
    });
  });

  test('that is biorthogonal is not held to theorems about unitary banks', async () => {
    const report = await check(having({ ...chuiLian, synthesis: chuiLian.analysis }));
    expect(new Set(Object.values(outcomes(report)))).toEqual(new Set(['unsupported']));
  });
});
