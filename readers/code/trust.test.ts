import { describe, expect, it } from 'vitest';
import { expectLists, readString } from '../../testing/reading.js';

const h = [0.483, 0.8365, 0.2241, -0.1294];
const g = [-0.1294, -0.2241, 0.8365, -0.483];
const H = '0.4830, 0.8365, 0.2241, -0.1294';
const HS = H.replaceAll(',', '');

describe('code is refused for', () => {
  it.each([
    ['a letter in a number', 'c', 'double h[] = {0.4830,\n 0.83O5, 0.2241};', /line 2: .*0\.83O5/],
    ['two points in a number', 'py', 'h = [0.4830, 0.83.65, 0.2241]', /0\.83\.65/],
    ['a missing comma', 'py', 'h = [0.4830 0.8365, 0.2241]', /0\.4830 0\.8365/],
    [
      'a missing comma before a minus',
      'c',
      'double h[] = {0.4830, 0.8365, 0.2241\n -0.1294};',
      /lack a comma/,
    ],
    ['a spaced minus in MATLAB', 'm', 'h = [0.4830 0.8365 0.2241 - 0.1294];', /lack a comma/],
    ['two commas', 'R', 'h <- c(0.4830,, 0.2241)', /between two commas/],
    ['a later function', 'py', `h = [${H}]\nh = polish(h)`, /line 2: "h" is changed/],
    ['a later call', 'c', `double h[] = {${H}};\nvoid f() { shuffle(h, 4); }`, /line 2: "h" is changed/],
    ['a change in a branch', 'm', `h = [${HS}];\nif wanted\n h = h .^ 2;\nend`, /"h" is changed/],
    [
      'a change in a loop of unknown length',
      'c',
      `double h[] = {${H}};\nvoid f(int n) { for (int i = 0; i < n; i++) h[i] *= 2; }`,
      /"h" is changed/,
    ],
    ['a deletion', 'py', `h = [${H}]\ndel h[0]`, /"h" is changed/],
    ['a file cut short', 'c', 'double h[] = {0.4830, 0.8365, 0.22', /never closed/],
    ['a data statement cut short', 'f', '      DATA H / .4830, .8365, .22', /line 1/],
    ['a missing index', 'm', 'h(1) = 0.4830; h(2) = 0.8365; h(4) = -0.1294;', /index 3 is missing/],
    ['an index given twice', 'c', 'h[0] = 0.4830; h[1] = 0.8365; h[1] = 0.2241;', /set twice/],
    ['a missing macro', 'h', '#define H0 0.4830\n#define H1 0.8365\n#define H3 -0.1294', /skip or repeat/],
    [
      'a slip in one macro',
      'h',
      '#define H0 0.4830\n#define H1 0.8365\n#define H2 0.2241\n#define H3 -0.12x94',
      /line 4/,
    ],
    ['more taps than declared', 'c', `double h[3] = {${H}};`, /declared with 3/],
    ['a division of integers', 'c', 'double h[] = {1/2, 1/2};', /integers, which gives 0/],
    [
      'a macro with no brackets',
      'c',
      '#define D 4*sqrt(2)\ndouble h[] = {2.7321/D, 4.7321/D};',
      /no brackets/,
    ],
    [
      'a list under the preprocessor',
      'c',
      'double h[] = {\n#ifdef A\n0.4830,\n#endif\n0.8365, 0.2241};',
      /preprocessor/,
    ],
    ['a null', 'json', '[0.4830, null, 0.2241]', /null/],
    ['a word among numbers', 'json', '[0.4830, "x", 0.2241]', /"x"/],
    ['JSON cut short', 'json', '{"h": [0.4830, 0.8365', /never closed/],
    ['an invalid bank', 'json', '{"dilation": 1, "analysis": [[0.5, 0.5]]}', /bank\.schema\.json/],
    ['dots for the rest', 'txt', 'h = [0.4830, 0.8365, ..., -0.1294]', /left out/],
  ])('%s', async (_, extension, text, message) => {
    await expect(readString(text, `taps.${extension}`)).rejects.toThrow(message);
  });
});

it.each([
  ['an unknown norm', 'py', `h = normalize([${H}])`],
  ['an unknown factor', 'm', `h = [${HS}] * scale;`],
  ['a later call', 'c', `double h[] = {${H}};\nvoid f() { normalize(h, 4); }`],
  ['a factor that depends on a branch', 'py', `s = 1\nif a:\n    s = 2\nh = np.array([${H}]) / s`],
])('%s leaves the taps, with their scale open', async (_, extension, text) => {
  expect((await readString(text, `a.${extension}`)).arrays).toMatchObject([{ values: h, isScaleFree: true }]);
});

it.each([
  ['a key with no value', 'py', `h = np.array([${H}], 2:)`],
  ['an argument that is not followed', 'R', `h <- rep(c(${H}), each = 2)`],
  ['a reversal in a branch', 'm', `h = [${HS}];\nif wanted\n h = fliplr(h);\nend`],
  ['a list that doubles again and again', 'py', `h = [${H}]\n${'h = h + h\n'.repeat(40)}`],
  ['a row that doubles again and again', 'm', `h = [${HS}];\n${'h = [h h];\n'.repeat(40)}`],
])('%s leaves the taps as they are written', async (_, extension, text) => {
  expectLists(await readString(text, `a.${extension}`), { h });
});

it('a slip costs its own array alone', async () => {
  const text = 'a = [0.5, 0.5]\nb = [0.7x1, 0]';
  expect(await readString(text, 'a.py')).toMatchObject({
    arrays: [{ name: 'a' }],
    unread: [{ name: 'b', fault: 'slip', problem: { line: 2 } }],
  });
  expect((await readString(text, 'a.py', { only: ['a'] })).unread).toBeUndefined();
  await expect(readString(text, 'a.py', { only: ['b'] })).rejects.toThrow(/line 2.*0\.7x1/);
});

it('does not call the taps that go into a mirror after what comes out', async () => {
  const reading = await readString(`lo = [${H}]\nhi = mirror([${H}])`, 'a.py');
  expectLists(reading, { lo: h, _: h });
  expect(reading.how).toMatch(/not worked out.*: hi/);
});

it.each([
  ['py', `h = [${H}]\ng = qmf(h)`, /left out as not worked out.*: g/],
  ['c', `double h[6] = {${H}};`, /h is declared with 6 elements and given 4/],
])('says what it leaves out of a .%s file', async (extension, text, remark) => {
  expect((await readString(text, `a.${extension}`)).how).toMatch(remark);
});

it.each([
  ['py', 'h = [0.5+0.25j, complex(0.5, -0.25)]'],
  ['m', 'h = [0.5 + 0.25i, 0.5-0.25*j];'],
  ['m', "h = [0.5-0.25i 0.5+0.25i]';"],
  ['jl', 'h = [0.5 + 0.25im, 0.5 - 0.25*im]'],
  ['f90', 'complex :: h(2) = (/ (0.5, 0.25), (0.5, -0.25) /)'],
  ['c', 'double complex h[] = {0.5 + 0.25*I, 0.5 - 0.25*I};'],
  ['json', '[{"re": 0.5, "im": 0.25}, {"re": 0.5, "im": -0.25}]'],
  ['csv', 're,im\n0.5,0.25\n0.5,-0.25'],
])('reads complex taps in a .%s file', async (extension, text) => {
  expect((await readString(text, `a.${extension}`)).arrays).toMatchObject([
    { values: [0.5, 0.5], imaginary: [0.25, -0.25] },
  ]);
});

it.each([
  ['m', 'H = [1.5 2 3; 4 5 6];', [2, 3], [1.5, 2, 3, 4, 5, 6]],
  ['f90', 'real(8) :: h(2,3) = reshape([1.5, 4., 2., 5., 3., 6.], [2, 3])', [2, 3], [1.5, 2, 3, 4, 5, 6]],
  ['c', 'double h[2][3] = {1.5, 2, 3, 4, 5, 6};', [2, 3], [1.5, 2, 3, 4, 5, 6]],
  ['m', 'H = cat(3, [1.5 3; 5 7], [2 4; 6 8]);', [2, 2, 2], [1.5, 2, 3, 4, 5, 6, 7, 8]],
])('keeps the shape and the order of a matrix in a .%s file', async (extension, text, shape, values) => {
  expect((await readString(text, `a.${extension}`)).arrays).toMatchObject([{ shape, values }]);
});

it('delivers a bank as a document', async () => {
  const document = { dilation: 2, analysis: [h, g], offsets: { analysis: [0, 0] } };
  expect(await readString(JSON.stringify(document))).toEqual({
    how: 'JSON',
    arrays: [],
    documents: [{ document, steps: expect.any(Map) }],
  });
});

describe('the printed precision', () => {
  it.each([
    ['[0.4830, 1.25e-5, 3]', [1e-4, 1e-7, 1]],
    ['np.array([0.3415, 0.0005]) * np.sqrt(2.0)', [1e-4 * Math.SQRT2, 1e-4 * Math.SQRT2]],
    ['[0.3415 * sqrt(2), 0.0005 * sqrt(2)]', [1e-4 * Math.SQRT2, 1e-4 * Math.SQRT2]],
    ['np.array([0.5000, 0.3415]) / 2', [5e-5, 5e-5]],
    ['np.array([4.830, 8.365]) * 0.1', [1e-4, 1e-4]],
    ['np.array([1, 3]) / 8', [0, 0]],
    ['np.array([0.125, 0.375]) * 2 ** 0.5', [0, 0]],
    ['[(1 + sqrt(3.0)) / 4.0, 0.25 * (3 + sqrt(3))]', [0, 0]],
    ['np.array([1, 2]) * 0.7071', [1e-4, 2e-4]],
    ['np.array([1, 1]) / 1.414', [1e-3 / 1.414 ** 2, 1e-3 / 1.414 ** 2]],
    ['[sqrt(0.3600), 1 + 1.732]', [1e-4 / 1.2, 1e-3]],
  ])('is carried through %s', async (source, steps) => {
    const [array] = (await readString(`h = ${source}`, 'a.py')).arrays;
    expect(array.steps.map((step) => step.toPrecision(5))).toEqual(steps.map((step) => step.toPrecision(5)));
  });

  it.each([
    ['c', 'float h[] = {0.4830, 0.8365};', 'float32'],
    ['c', 'double h[] = {0.4830f, 0.8365f};', 'float32'],
    ['c', 'double h[] = {0.4830, 0.8365};', undefined],
    ['py', 'h = np.array([0.4830, 0.8365]).astype("float32")', 'float32'],
    ['f90', 'real :: h(2) = [0.4830, 0.8365]', 'float32'],
    ['f90', 'real(kind=8) :: h(2) = [0.4830d0, 0.8365d0]', undefined],
  ])('goes with the type in a .%s file: %s', async (extension, text, type) => {
    expect((await readString(text, `a.${extension}`)).arrays[0].type).toBe(type);
  });
});
