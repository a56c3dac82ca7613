import { expect, test } from 'vitest';
import { referenceOperations as reference } from '../../properties/laws/reference.js';
import { schemaProblem } from '../../readers/schemas.js';
import { TEST_SEED } from '../../testing/properties.js';
import { referenceResult } from '../papers/reference.js';
import { CONSTRUCTIONS } from './constructions.js';
import { diff } from './implementations.js';

const { filters, dwt, idwt, wavedec, waverec, swt, iswt } = reference;
const hello = {
  name: 'lib',
  modes: ['periodization', 'zero', 'symmetric'],
  signalLengths: { min: 2, max: 64 },
  wavelets: [{ name: 'db2' }],
};
const base = { ...hello, filters, dwt, idwt };
const compare = (second, options = {}, first = base) =>
  diff(first, { ...first, ...second }, { seed: TEST_SEED, runs: 3, ...options });
const failures = ({ results }) => results.filter(({ outcome }) => outcome === 'fail');
const conventions = ({ results }) => [
  ...new Set(results.flatMap((result) => result.conventions ?? []).map(({ name }) => name)),
];

const after = (change) => (request) => ({ bands: change(dwt(request).bands, request) });
const before = (change) => (request) => idwt({ ...request, bands: change(request.bands) });
const times = (factor) => (bands) => bands.map((band) => band.map((value) => factor * value));
const negated = ([low, high]) => [low, high.map((value) => -value)];
const rotated = (list, by) => [...list.slice(by), ...list.slice(0, by)];

test('a library is identical to itself in every operation', async () => {
  const report = await compare({}, { require: 'identical' }, { ...hello, ...reference, customBanks: true });
  expect(report).toMatchObject({ agreement: 'identical', verdict: 'pass' });
  expect(report.results.filter(({ cases }) => cases > 0)).toHaveLength(13 + 12);
  expect(schemaProblem('diff.schema.json', report)).toBeUndefined();
});

test('another order of arithmetic is rounding, unless identity is required', async () => {
  const second = { dwt: after((bands) => times(1 / 3)(times(3)(bands))) };
  expect(await compare(second)).toMatchObject({ agreement: 'rounding', verdict: 'pass' });
  expect(await compare(second, { require: 'identical' })).toMatchObject({
    agreement: 'different',
    verdict: 'fail',
  });
});

test('lost digits are close, and fail where the options say so', async () => {
  const second = { dwt: after(times(1 + 1e-10)) };
  expect(await compare(second)).toMatchObject({ agreement: 'close', verdict: 'imprecise' });
  expect((await compare(second, { require: 'rounding' })).verdict).toBe('fail');
  expect((await compare(second, { minDigits: 12 })).verdict).toBe('fail');
});

const circular = { ...base, modes: ['periodization'], signalLengths: { min: 2, max: 64, multipleOf: 2 } };
const backwards = (request) => {
  const { bands } = dwt({ ...request, signal: request.signal.toReversed() });
  return { bands: bands.map((band) => band.toReversed()) };
};
const table = (change) => (request) => ({
  bank: { dilation: 2, analysis: filters(request).bank.analysis.map(change) },
});

test.each([
  ['sign', { dwt: after(negated), idwt: before(negated) }],
  ['scale', { dwt: after(times(Math.SQRT1_2)), idwt: before(times(Math.SQRT2)) }],
  [
    'alignment',
    {
      dwt: after(([low, high]) => [low, rotated(high, 1)]),
      idwt: before(([low, high]) => [low, rotated(high, -1)]),
    },
    circular,
  ],
  ['tap-order', { dwt: backwards, idwt: undefined }, circular],
  ['tap-order', { filters: table((taps) => taps.toReversed()) }],
  ['padding', { filters: table((taps) => [0, 0, ...taps]) }],
  [
    'output-length',
    { idwt: (request) => idwt({ ...request, length: request.length + (request.length % 2) }) },
  ],
  [
    'level-order',
    {
      wavedec: (request) => ({ bands: wavedec(request).bands.toReversed() }),
      waverec: (request) => waverec({ ...request, bands: request.bands.toReversed() }),
      swt: (request) => ({ bands: swt(request).bands.toReversed() }),
      iswt: (request) => iswt({ ...request, bands: request.bands.toReversed() }),
    },
    { ...base, wavedec, waverec, swt, iswt },
  ],
])('a planted convention is named: %s', async (name, second, first = base) => {
  const report = await compare(second, {}, first);
  expect(report).toMatchObject({ agreement: 'convention', verdict: 'pass' });
  expect(conventions(report)).toEqual([name]);
  const refused = await compare(second, { require: 'rounding' }, first);
  expect(failures(refused)[0].reason).toContain('the conventions differ');
});

const when = (applies, change) => after((bands, request) => (applies(request) ? change(bands) : bands));
const lastZeroed = ([low, high]) => [low, high.with(-1, 0)];
const crash = () => {
  throw new Error('out of range');
};

test.each([
  ['a sign in one mode only', { dwt: when(({ mode }) => mode === 'periodization', negated) }, 'idwt'],
  ['a sign in one expansive mode', { dwt: when(({ mode }) => mode === 'symmetric', negated) }, 'dwt'],
  ['a scale that the inverse does not undo', { dwt: after(times(2)) }, 'idwt'],
  ['a scale that is no convention', { dwt: after(times(1.001)) }, 'dwt'],
  ['exchanged bands', { dwt: after((bands) => bands.toReversed()) }, 'dwt'],
  ['NaN', { dwt: after(times(NaN)) }, 'dwt'],
  ['a wrong inverse', { idwt: before(lastZeroed) }, 'idwt'],
  ['a wrong tap', { filters: table((taps) => taps.with(0, taps[0] + 1e-4)) }, 'filters'],
  ['a lost tap', { filters: table((taps) => taps.slice(1).toReversed()) }, 'filters'],
  [
    'a fault behind a convention',
    { dwt: after((bands) => lastZeroed(negated(bands))), idwt: before(negated) },
    'dwt',
  ],
  ['a crash', { dwt: when(({ signal }) => signal.length === 3, crash) }, 'dwt'],
])('a planted fault is a difference either way round: %s', async (_, change, operation) => {
  const faulty = { ...base, ...change };
  for (const report of [await compare(faulty), await compare(base, {}, faulty)]) {
    expect(report).toMatchObject({ agreement: 'different', verdict: 'fail' });
    expect(failures(report).map(({ property }) => property)).toContain(`diff.${operation}`);
  }
});

test('a difference comes with the smallest input', async () => {
  const second = {
    dwt: when(({ signal, mode }) => mode === 'zero' && signal.length > 4 && signal.length % 2, lastZeroed),
  };
  const [{ counterexample, cause }] = failures(await compare(second));
  expect(cause).toBe('the outputs differ (zero)');
  expect(counterexample.input).toMatchObject({ wavelet: 'db2', mode: 'zero' });
  expect(counterexample.input.signal).toHaveLength(5);
  expect(counterexample.input.signal.every(Number.isInteger)).toBe(true);
});

test('wavelets match by their claim, and only what both declare is sent', async () => {
  const renamed = (operation) => (request) => {
    if (request.signal && (request.signal.length % 4 || request.mode !== 'zero')) crash();
    return operation({ ...request, wavelet: 'db2' });
  };
  const second = {
    modes: ['zero', 'reflect'],
    signalLengths: { multipleOf: 4 },
    wavelets: [{ name: 'd4', claims: { is: 'sym2' } }, { name: 'x' }],
    filters: renamed(filters),
    dwt: renamed(dwt),
    idwt: undefined,
  };
  const report = await compare(second);
  expect(report.agreement).toBe('identical');
  expect(report.notes.join('\n')).toMatch(
    /db2 with d4.*first lib.*operations idwt.*second lib.*wavelets x; modes reflect/s,
  );
});

test.each([
  ['no wavelet', { wavelets: [{ name: 'db3' }] }, base],
  ['no mode', { modes: ['smooth'], filters: undefined }, base],
  ['no length', { signalLengths: { min: 100 }, filters: undefined }, base],
  ['only errors', {}, { ...hello, dwt: crash }],
])('%s in common is an error, and never identical', async (_, second, first) => {
  await expect(compare(second, {}, first)).rejects.toThrow('nothing in common');
});

test.each([...CONSTRUCTIONS.keys()])('%s is compared on drawn parameters', async (name) => {
  const first = { name: 'papers', [name]: (request) => referenceResult(name, request) };
  const spoiled = (value, key) => {
    if (typeof value === 'number') return key === 'dilation' ? value : 1.1 * value;
    return Array.isArray(value)
      ? value.map(spoiled)
      : Object.fromEntries(Object.entries(value).map(([field, part]) => [field, spoiled(part, field)]));
  };
  expect((await compare({}, {}, first)).agreement).toBe('identical');
  const report = await compare({ [name]: (request) => spoiled(first[name](request)) }, { runs: 1 }, first);
  expect(failures(report)).toMatchObject([{ property: `diff.${name}`, worst: { name } }]);
});
