// Libraries that list their transforms, in process.
import { expect, test } from 'vitest';
import { REFERENCE_HELLO, referenceOperations as sound } from '../../properties/laws/reference.js';
import { SubjectFailure } from '../../properties/engine/signals.js';
import { renderHtml } from '../../reports/html/report.js';
import { renderText } from '../../reports/text.js';
import { scratchFolder } from '../../testing/cli.js';
import { failuresIn } from '../../testing/libraries/expectations.js';
import { raise } from '../../testing/libraries/faults/fault.js';
import { diff } from '../diff/implementations.js';
import { run } from '../run/run.js';

const library = (parts = {}) => ({
  name: 'lib',
  modes: ['periodization', 'zero'],
  signalLengths: { min: 2, max: 24 },
  levels: { max: 2 },
  wavelets: [{ name: 'db2' }],
  transforms: REFERENCE_HELLO.transforms.filter(({ name }) => ['packets', 'padded'].includes(name)),
  ...{ filters: sound.filters, forward: sound.forward, inverse: sound.inverse, gradient: sound.gradient },
  ...parts,
});
const check = (parts, options) => run(library(parts), { seed: 1, runs: 0, ...options });
const causesIn = (report) => [...new Set(failuresIn(report).map(({ cause }) => cause))];

const withBands = (change) => ({
  forward: (request) => ({ bands: change(sound.forward(request).bands, request) }),
});
const lastColumn = withBands((bands, { array: { shape }, axes }) =>
  bands.map((band) => ({
    ...band,
    data: band.data.map((value, at) =>
      axes.length === 2 && shape.at(-1) > 12 && (at + 1) % band.shape.at(-1) === 0 ? 0 : value,
    ),
  })),
);

test.for([
  [{ shape: [1e6, 1e6] }, /shape 1000000 x 1000000, and the limit is 4194304 entries/],
  [{ data: [1] }, /with 1 numbers in "data"/],
  [{ shape: [-2] }, /wrong shape: .*shape\/0/],
  [{ path: [[7]] }, /gives no band with the path \[\[0\]\]/],
])('a band with %j gets a clear error', async ([fields, message]) => {
  const report = await check(
    withBands((bands) => bands.with(0, { ...bands[0], ...fields })),
    { properties: ['transform.conventions'] },
  );
  expect(failuresIn(report)[0].reason).toMatch(message);
});

test('an error names its transform, and --transforms leaves that out, also of a baseline', async () => {
  const parts = {
    inverse: (request) => (request.transform === 'padded' ? raise(new Error('no')) : sound.inverse(request)),
  };
  const options = { properties: ['transform.reconstruction'] };
  const baseline = `${scratchFolder()}/known.json`;
  expect(causesIn(await check(parts, { ...options, writeBaseline: baseline }))).toEqual([
    'the inverse of padded raises: no',
  ]);
  expect(await check(parts, { ...options, transforms: ['pack*'], baseline })).toMatchObject({
    verdict: 'pass',
    results: [{ outcome: 'pass' }],
  });
  await expect(check({}, { transforms: ['swt'] })).rejects.toThrow(
    /has no transform "swt". Choose from packets, padded/,
  );
});

test.for([
  ['changes its input', (bands, { array }) => (array.data.fill(0), bands)],
  [
    'returns its input',
    (bands, { array }) => bands.with(0, { ...bands[0], shape: array.shape, data: array.data }),
  ],
])('a function that %s is seen to', async ([fault, change]) => {
  const report = await check(
    { ...withBands(change), inverse: undefined, gradient: undefined },
    { properties: ['transform.contract'], transforms: ['padded'] },
  );
  expect(causesIn(report)).toEqual([`padded ${fault}`]);
});

test.for([1, 2, 3])(
  'of the transforms that hang on one sample, the plainest is named (seed %d)',
  async (seed) => {
    const hang = (name) => raise(new SubjectFailure('no answer', `${name} hangs`, Infinity));
    const report = await check(
      {
        modes: ['reflect', 'antireflect'],
        signalLengths: { min: 1 },
        transforms: ['a', 'b', 'c'].map((name) => ({ name, kind: 'decimated' })),
        dwt: (request) => (request.signal.length === 1 ? hang('dwt') : sound.dwt(request)),
        forward: (request) =>
          request.array.data.length === 1
            ? hang(request.transform)
            : sound.forward({ ...request, transform: 'padded' }),
        inverse: undefined,
      },
      { seed, properties: ['transform.one-sample-mirrored'] },
    );
    expect(causesIn(report)).toEqual(['dwt hangs']);
  },
);

test('a page draws where in an image the error lies, and text leaves the picture out', async () => {
  const report = await check(lastColumn, { properties: ['transform.packets'] });
  const { cells } = failuresIn(report)[0].counterexample.actual.errorMap;
  expect(
    new Set(cells.flatMap((row) => row.flatMap((tenths, j) => (tenths > 0 ? row.length - j : [])))),
  ).toEqual(new Set([1]));
  expect(renderHtml(report)).toMatch(/class="error-map"><rect/);
  expect(renderText(report)).not.toMatch(/errorMap|cells/);
});

test('diff compares listed transforms in every direction', async () => {
  const { results } = await diff(library(), library(lastColumn), { seed: 1, runs: 0 });
  expect(Object.fromEntries(results.map(({ property, agreement }) => [property, agreement]))).toMatchObject({
    'diff.packets': 'different',
    'diff.padded': 'identical',
    'diff.padded.inverse': 'identical',
    'diff.padded.gradient': 'identical',
  });
});

test.for([
  ['identical', (tap) => tap],
  [
    'convention',
    ([[a, b], [c, d]]) => [
      [a, c],
      [b, d],
    ],
  ],
  [
    'different',
    ([[a, b], [c, d]]) => [
      [a, b],
      [c, -d],
    ],
  ],
])('diff finds two multiwavelets %s', async ([agreement, change]) => {
  const taps = [
    [
      [0.6, 0.8],
      [-0.05, -0.3],
    ],
    [
      [0.6, 0],
      [0.45, 1],
    ],
  ];
  const side = (filter) => ({
    name: 'lib',
    wavelets: [{ name: 'w' }],
    filters: () => ({ bank: { dilation: 2, multiplicity: 2, analysis: [filter] } }),
  });
  expect((await diff(side(taps), side(taps.map(change)), { seed: 1 })).agreement).toBe(agreement);
});

test.for([
  [
    'bfloat16',
    (value) =>
      Math.round(value / 2 ** (Math.floor(Math.log2(Math.abs(value) || 1)) - 7)) *
      2 ** (Math.floor(Math.log2(Math.abs(value) || 1)) - 7),
    [],
  ],
  ['float32', Math.fround, ['packets answers in another precision']],
])('asked for bfloat16, a library that answers in %s', async ([, round, causes]) => {
  const stored = (array) => ({ ...array, data: array.data.map(round) });
  const report = await check({
    transforms: [{ name: 'packets', kind: 'packets', precisions: ['bfloat16'], operations: ['forward'] }],
    ...withBands((bands) => bands.map(stored)),
  });
  expect(causesIn(report)).toEqual(causes);
  expect(report.results.find(({ property }) => property === 'transform.packets').outcome).toBe('pass');
});
