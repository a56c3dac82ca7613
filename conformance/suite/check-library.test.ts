import { expect, test } from 'vitest';
import { RunStopped, SubjectFailure } from '../../properties/engine/signals.js';
import { Connection } from '../../properties/laws/connection.js';
import { conversionTo } from '../../properties/laws/conventions/conversion.js';
import { schemaProblem } from '../../readers/schemas.js';
import { mergeShards } from '../../reports/shards.js';
import { maxDifference } from '../../src/arrays.js';
import { samplesOf } from '../../src/transforms/samples.js';
import { dwtOf } from '../../testing/adapters.js';
import { failuresIn } from '../../testing/libraries/expectations.js';
import { FAULTS } from '../../testing/libraries/faults/catalogue.js';
import { raise } from '../../testing/libraries/faults/fault.js';
import { HONEST } from '../../testing/libraries/honest/catalogue.js';
import { analyze, namedTable, plainLibrary, synthesize } from '../../testing/libraries/plain.js';
import { inProcess } from '../protocol/in-process.js';
import { checkLibrary } from './check-library.js';
import { replayCase } from './replay-case.js';
import { taskChecker } from './task-checker.js';

const check = (plain, options?) =>
  checkLibrary(inProcess(plainLibrary(plain)), { seed: 1, runs: 1, ...options });
const resultOf = ({ results }, name) => results.find(({ property }) => property === `transform.${name}`);
const sorted = ({ results }) => results.map((result) => JSON.stringify(result)).sort();

test('a seed gives the same results on several connections, in shards, and for one wavelet', async () => {
  const plain = {
    ...FAULTS['symmetric mirrors a short signal only once'],
    names: ['db1', 'db2', 'db3', 'db4', 'sym4'],
  };
  const properties = ['transform.mode-*', 'transform.tap-order', 'transform.one-sample', 'filter.sum'];
  const whole = await check(plain, { properties });
  expect(schemaProblem('report.schema.json', whole)).toBeUndefined();
  let opened = 0;
  const open = async () => (opened++, taskChecker(new Connection(inProcess(plainLibrary(plain)))));
  expect(await check(plain, { properties, open, workers: 2 })).toEqual(whole);
  expect(opened).toBe(1);
  const parts = await Promise.all(
    [1, 2].map(async (index) => ({
      path: '',
      report: await check(plain, { properties, shard: { index, count: 2 } }),
    })),
  );
  expect(sorted(mergeShards(parts))).toEqual(sorted(whole));
  const ofDb4 = ({ results }) => results.filter(({ subject }) => subject === 'db4');
  expect(ofDb4(await check(plain, { properties, wavelets: ['db4'] }))).toEqual(ofDb4(whole));
});

test('a stopped run keeps its results so far, and fails', async () => {
  const controller = new AbortController();
  const onProgress = (text) => text.endsWith('db3') && controller.abort();
  const aborted = await check({ names: ['db2', 'db3'] }, { signal: controller.signal, onProgress });
  const gone = await check({
    names: ['haar', 'db3'],
    table: (name) => (name === 'db3' ? raise(new RunStopped('Gone.')) : namedTable(name)),
  });
  expect(aborted).toMatchObject({ verdict: 'fail', problems: [expect.stringMatching(/stopped/)] });
  expect(resultOf(aborted, 'reconstruction')).toMatchObject({ subject: 'db2', outcome: 'pass' });
  expect(gone).toMatchObject({
    verdict: 'fail',
    problems: ['Gone.'],
    subjects: [{ name: 'haar', verdict: 'pass' }],
  });
});

test('a wavelet that hangs is asked once, and the others are still checked', async () => {
  let hangs = 0;
  const report = await check({
    names: ['db2', 'db3'],
    analyze: (x, table, mode, name) =>
      name === 'db2'
        ? raise(new SubjectFailure(`hang ${++hangs}`, 'dwt hangs', Infinity))
        : analyze(x, table, mode),
  });
  expect(hangs).toBe(1);
  expect(report.subjects.map(({ name, verdict }) => `${name} ${verdict}`)).toEqual([
    'db2 fail',
    'db3 pass',
    'plain pass',
  ]);
});

test('after a breakdown on large arrays, the others wait until every wavelet is checked', async () => {
  const plain = {
    names: ['db1', 'db2', 'db3', 'db4'],
    analyze: (x, table, mode) =>
      x.length > 100 ? raise(new SubjectFailure('gone', 'dwt hangs', Infinity)) : analyze(x, table, mode),
  };
  const open = async () => taskChecker(new Connection(inProcess(plainLibrary(plain))));
  const started = [];
  const properties = ['transform.mode-*', 'transform.lengths', 'transform.long-signal'];
  await check(plain, {
    properties,
    open,
    workers: 2,
    onProgress: (text) => started.push(text.split(' ')[1]),
  });
  expect([started.indexOf('plain') < 2, ...started.slice(-2)]).toEqual([true, 'db4', 'plain']);
});

test('an error that comes only once still fails the run', async () => {
  let calls = 0;
  const report = await check({
    analyze: (x, table, mode) => (++calls === 2 ? raise(new Error('flaky')) : analyze(x, table, mode)),
  });
  expect(failuresIn(report)).toMatchObject([
    { property: 'transform.conventions', reason: expect.stringMatching(/flaky/) },
  ]);
});

test('a second faulty mode changes the cause, and laws that fail for one fault share it', async () => {
  const withFaultsIn = (...faulty) =>
    check({
      change: () => ({ modes: ['periodization', 'zero', 'smooth'] }),
      synthesize: (bands, table, mode) =>
        synthesize(bands, table, mode).map((value) =>
          faulty.includes(mode) && bands[0].length < 5 ? 2 * value : value,
        ),
    });
  const [one, two] = [await withFaultsIn('smooth'), await withFaultsIn('smooth', 'zero')];
  expect(resultOf(one, 'reconstruction').cause).toBe('idwt does not return the signal (smooth)');
  expect(resultOf(two, 'reconstruction').cause).toMatch(/\(smooth, zero\)$/);
  const swapped = failuresIn(await check(FAULTS['symmetric is reflect']));
  expect(swapped.length).toBeGreaterThan(1);
  expect(new Set(swapped.map(({ cause }) => cause))).toContain('dwt gives wrong bands');
  expect(resultOf({ results: swapped }, 'lengths').cause).toBe('dwt gives wrong bands');
  expect(swapped[0].reason).toMatch(/these are the bands of mode reflect/);
});

test('a table of eleven good digits is imprecise, fails under strict, and leaves the transform laws alone', async () => {
  const table = (name) => ({
    ...namedTable(name),
    analysis: namedTable(name).analysis.map((taps) => taps.map((tap, n) => tap + 1e-11 * Math.sin(n))),
  });
  const [lenient, strict] = [await check({ table }), await check({ table }, { strict: true })];
  expect([lenient.verdict, strict.verdict]).toEqual(['imprecise', 'fail']);
  expect(failuresIn(strict).filter(({ property }) => !property.startsWith('filter.'))).toEqual([]);
});

test.for([
  [
    'taps that are not finite',
    {
      dilation: 2,
      analysis: [
        [NaN, 1],
        [1, -1],
      ],
    },
  ],
  [
    'zero taps',
    {
      dilation: 2,
      analysis: [
        [0, 0],
        [0, 0],
      ],
    },
  ],
  ['one tap', { dilation: 2, analysis: [[1], [1]] }],
  [
    'too many filters',
    {
      dilation: 2,
      analysis: [
        [1, 1],
        [1, -1],
        [1, 0],
      ],
    },
  ],
  ['another band count', { dilation: 5, analysis: namedTable('db3').analysis }],
  ['half a synthesis side', { ...namedTable('db3'), synthesis: [[1, 2]] }],
  ['a wrong low-pass alone', { dilation: 2, analysis: [namedTable('db2').analysis[0]] }],
  ['too many taps', { dilation: 2, analysis: [new Array(5000).fill(1)] }],
])('a table with %s fails the run, and does not end it', async ([, bank]) => {
  const report = await check({
    operations: ['wavedec', 'swt'],
    change: () => ({ filters: () => ({ bank }), customBanks: true }),
  });
  expect(report.problems).toBeUndefined();
  expect(report.subjects[0]).toMatchObject({ name: 'db3', verdict: 'fail' });
});

test('a library with nothing to check does not pass, and an unknown wavelet is named', async () => {
  expect((await check({ names: [] })).verdict).toBe('fail');
  await expect(check({}, { wavelets: ['db9'] })).rejects.toThrow(/"db9", which the library does not declare/);
});

test('one sample may be rejected where it would have to be mirrored, and only there', async () => {
  const rejected = Object.assign(new Error('too short'), { kind: 'rejected' });
  const report = await check({
    change: () => ({ modes: ['zero', 'reflect'] }),
    analyze: (x, table, mode) => (x.length === 1 ? raise(rejected) : analyze(x, table, mode)),
  });
  expect(failuresIn(report).map(({ property }) => property)).toEqual(['transform.one-sample']);
});

const rotatedRight = (list, places) =>
  list.map((_, t) => list[(((t - places) % list.length) + list.length) % list.length]);

test.for(Object.keys(HONEST).filter((name) => /^(mirror|a negated|taps|means|FFT, with the)/.test(name)))(
  "the printed steps lead to PyWavelets' bands: %s",
  async (name) => {
    const library = inProcess(HONEST[name]());
    const signal = samplesOf({ class: 'noise', length: 16 });
    for (const { name: wavelet } of library.hello.wavelets) {
      const { signalRotation, reversed, bandRotations, factors } = conversionTo(
        wavelet,
        await (await new Connection(library).profileOf({ wavelet })).firstConventions(),
      );
      const turn = (list) => (reversed ? list.toReversed() : list);
      const { bands } = await dwtOf(library, {
        wavelet,
        mode: 'periodization',
        signal: turn(rotatedRight(signal, signalRotation)),
      });
      const converted = bands.flatMap((band, b) =>
        rotatedRight(turn(band), bandRotations[b]).map((value) => factors[b] * value),
      );
      expect(
        maxDifference(converted, analyze(signal, namedTable(wavelet), 'periodization').flat()),
      ).toBeLessThan(1e-14);
    }
  },
);

test('conventions are put in words', async () => {
  const library = inProcess(HONEST['a negated high-pass at an offset of its own, levels fine first']());
  const { notes } = await checkLibrary(library, { wavelets: ['db2'], properties: ['transform.conventions'] });
  expect(notes).toEqual([
    expect.stringMatching(
      /correlates with the stored taps, times \(1, -1\).*finest band first.*sample \(2k, 2k - 2\) on/,
    ),
    expect.stringMatching(
      /MATLAB.*rotate the signal right by 1, then rotate the detail left by 1, then negate the detail/,
    ),
  ]);
});

test('a stored case passes once the fault is mended, and a damaged one is refused', async () => {
  const library = inProcess(plainLibrary());
  const stored = (input, property = 'transform.mode-symmetric') =>
    replayCase(library, { property, subject: 'db3', input });
  const input = { wavelet: 'db3', mode: 'symmetric', signal: [0, 1] };
  expect((await stored(input)).outcome).toBe('pass');
  expect((await stored({ ...input, wavelet: 'gone' })).outcome).toBe('unsupported');
  await expect(stored({ ...input, signal: { class: 'noise', length: 1e9 } })).rejects.toThrow(/not valid/);
  await expect(stored({ ...input, shape: [3, 3] })).rejects.toThrow(/of one size/);
  await expect(stored(undefined)).rejects.toThrow(/has no signal/);
  await expect(stored(input, 'alpay.stein')).rejects.toThrow(/not a law of a library/);
});

test.for([
  ['shows it passes', (rounded) => ({ filters: rounded.filters }), 0],
  ['shows none passes', () => ({ filters: undefined }), 0],
  ['shows the exact one has one finding for each direction', () => ({}), 2],
])('a table of five decimals, in a library that %s', async ([, change, findings]) => {
  const toFive = (filters) => filters.map((taps) => taps.map((tap) => Number(tap.toFixed(5))));
  const table = (name) => ({
    dilation: 2,
    analysis: toFive(namedTable(name).analysis),
    synthesis: toFive(namedTable(name).synthesis),
  });
  const rounded = plainLibrary({ table, operations: ['wavedec'] });
  const library = { ...rounded, filters: plainLibrary().filters, ...change(rounded) };
  const failures = failuresIn(await checkLibrary(inProcess(library), { seed: 1 }));
  expect([...new Set(failures.map(({ cause }) => cause))]).toHaveLength(findings);
});
