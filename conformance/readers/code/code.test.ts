import { describe, expect, it } from 'vitest';
import { expectLists, readString } from '../../../testing/reading.js';

const h = [0.483, 0.8365, 0.2241, -0.1294];
const g = [-0.1294, -0.2241, 0.8365, -0.483];
const back = h.toReversed();
const halved = h.map((tap) => tap / 2);
const root = Math.sqrt(3);
const d4 = [1 + root, 3 + root, 3 - root, 1 - root].map((tap) => tap / (4 * Math.SQRT2));
const H = '0.4830, 0.8365, 0.2241, -0.1294';
const G = '-0.1294, -0.2241, 0.8365, -0.4830';
const [HS, GS] = [H, G].map((list) => list.replaceAll(',', ''));

const READ = {
  c: [
    [
      'a header with guards and other code',
      `#ifndef F_H\n#define F_H\n#include <math.h>\n#define N 4\n#ifdef __cplusplus\nextern "C" {\n#endif\nstatic const double h[N] = {${H}};\nvoid dwt(double *h, int n) { for (int i = 0; i < n; i++) h[i] *= 2; }\n#ifdef __cplusplus\n}\n#endif\n#endif`,
      { h },
    ],
    [
      'suffixes and a hex float',
      'const float h[] = {0.4830f, 8.365e-1F, 0.2241L, -0x1.8p-3};',
      { h: [0.483, 0.8365, 0.2241, -0.1875] },
    ],
    [
      'a macro for each tap',
      '#define C0 0.4830\n#define C1 0.8365 /* peak */\n#define C2 0.2241\n#define C3 (-0.1294)',
      { C: h },
    ],
    [
      'macros in an array',
      '#define C0 0.4830\n#define C1 0.8365\n#define C2 0.2241\n#define C3 -0.1294\ndouble h[4] = {C0, C1, C2, C3}, g[4] = {C3, -C2, C1, -C0};',
      { h, g },
    ],
    [
      'a macro for the list',
      '#define TAPS 0.4830, 0.8365, \\\n  0.2241, -0.1294\ndouble h[] = { TAPS };',
      { h },
    ],
    [
      'taps in any order',
      'double h[4];\nvoid init(void) { h[3] = -0.1294; h[0] = 0.4830;\n h[2] = 0.2241; h[1] = 0.8365; }',
      { h },
    ],
    [
      'the cases of a switch',
      'void f(int n, double *h) { switch (n) {\ncase HAAR: h[0] = 0.7071; h[1] = 0.7071; break;\ncase D4: h[0] = 0.4830; h[1] = 0.8365; h[2] = 0.2241; h[3] = -0.1294; break;\n} }',
      { 'HAAR.h': [0.7071, 0.7071], 'D4.h': h },
    ],
    [
      'a table of structures',
      `static const struct w all[] = {\n{"haar", 2, {M_SQRT1_2, M_SQRT1_2}},\n{"db2", 4, {${H}}},\n};`,
      { 'all.haar': [Math.SQRT1_2, Math.SQRT1_2], 'all.db2': h },
    ],
    [
      'designated fields',
      `struct w db2 = { .n = 4, .lo = {${H}}, .hi = (const double[]){${G}} };`,
      { 'db2.lo': h, 'db2.hi': g },
    ],
    ['a name made by a macro', `static const double CAT(db2_, TYPE)[4] = {${H}};`, { db2: h }],
    ['an attribute', `const float h[4] PROGMEM = {${H}};`, { h }],
    [
      'code that is switched off',
      `#if 0\ndouble h[] = {0.1111, 0.2222};\n#endif\ndouble h[] = {${H}};`,
      { h },
    ],
    [
      'a loop that scales, and one that mirrors',
      `void f() { double h[4] = {${H}}, g[4];\nfor (int i = 0; i < 4; i++) g[i] = pow(-1, i) * h[3 - i];\nfor (int i = 0; i < 4; ++i) { h[i] /= 2; } }`,
      { h: halved, g },
    ],
    [
      'fixed point',
      'static const int16_t h[4] = {15826, 27411, 7345, -4240};',
      { h: [15826, 27411, 7345, -4240] },
    ],
  ],
  cpp: [
    [
      'containers',
      `namespace w {\nconstexpr std::array<double, 4> h{{${H}}};\nconst std::vector<double> g = {${G}};\n}`,
      { h, g },
    ],
    [
      'a map',
      `std::map<std::string, std::vector<double>> all = {{"lo", {${H}}}, {"hi", {${G}}}};`,
      { 'all.lo': h, 'all.hi': g },
    ],
    ['a function that returns it', `std::vector<double> db2() { return {${H}}; }`, { db2: h }],
  ],
  java: [
    [
      'a field',
      `package a.b;\npublic class D4 {\n  @Deprecated\n  private static final double[] H = new double[] {0.4830d, 0.8365D, 0.2241, -0.1294};\n}`,
      { H: h },
    ],
    [
      'a constructor',
      'public class D extends W { public D() {\n_n = 4;\ndouble s = Math.sqrt( 3. );\n_h = new double[ _n ];\n_h[ 0 ] = ( 1. + s ) / 4.;\n_h[ 1 ] = ( 3. + s ) / 4.;\n_h[ 2 ] = ( 3. - s ) / 4.;\n_h[ 3 ] = ( 1. - s ) / 4.;\nfor( int i = 0; i < _n; i++ )\n _h[ i ] /= Math.sqrt( 2. );\nbuild( );\n} }',
      { _h: d4 },
    ],
    [
      'constants for each tap',
      'class D { final double r = Math.sqrt(3), d = 4 * Math.sqrt(2);\nfinal double h0 = (1 + r)/d; final double h1 = (3 + r)/d; final double h2 = (3 - r)/d; final double h3 = (1 - r)/d; }',
      { h: d4 },
    ],
    [
      'entries of a map',
      `class T { static { all.put("lo", new double[]{${H}}); all.put("hi", new double[]{${G}}); } }`,
      { 'T.lo': h, 'T.hi': g },
    ],
  ],
  rs: [['a constant', `pub const H: [f64; 4] = [0.483_000, 0.8365f64, 0.2241, -0.1294];`, { H: h }]],
  ts: [
    [
      'an export',
      `export const h: number[] = [\n  ${H},\n];\nexport const all = { hi: [${G}] };`,
      { h, 'all.hi': g },
    ],
  ],
  py: [
    [
      'a script',
      `"""Taps [0.1111, 0.2222]."""\nimport numpy as np\nh = np.array([${H}], dtype=np.float64)\nx = np.random.rand(100)\ndef f(h):\n    h = h / 3\n    return h\nif __name__ == "__main__":\n    print(f(h))\n`,
      { h },
    ],
    [
      'a dictionary',
      `import math\nALL = {\n  "lo": [${H}],\n  'hi': (${G}),\n}`,
      { 'ALL.lo': h, 'ALL.hi': g },
    ],
    [
      'keys set one by one',
      `import math\nall = {}\nall['lo'] = [${H}]\nall['hi'] = [${G}]`,
      { 'all.lo': h, 'all.hi': g },
    ],
    ['a reversal', `import math\ndec_lo = [${H}]\nrec_lo = dec_lo[::-1]`, { dec_lo: h, rec_lo: back }],
    [
      'changes in turn',
      `import numpy as np\nh = np.array([${H}])\nh = np.flip(h)\nh /= 2`,
      { h: halved.toReversed() },
    ],
    [
      'a comprehension',
      'from math import sqrt\ns = 3 ** 0.5\nh = [x / (4 * sqrt(2)) for x in (1 + s, 3 + s, 3 - s, 1 - s)]',
      { h: d4 },
    ],
    [
      'a step on the way',
      'import numpy as np\ns = np.sqrt(3)\nraw = np.array([1 + s, 3 + s, 3 - s, 1 - s])\nh = raw / np.linalg.norm(raw)\nsquares = h ** 2',
      { h: d4 },
    ],
    [
      'a mirror by formula',
      `import math\nh = [${H}]\ng = [(-1) ** k * h[len(h) - 1 - k] for k in range(len(h))]`,
      { h, g },
    ],
    [
      'zeros that are filled',
      'import numpy as np\nh = np.zeros(4)\nh[0] = h[3] = 0.7071',
      { h: [0.7071, 0, 0, 0.7071] },
    ],
    [
      'half a symmetric filter',
      'import math\nhalf = [0.0267, -0.0169]\nh = half + [0.6029] + half[::-1]',
      { h: [0.0267, -0.0169, 0.6029, -0.0169, 0.0267] },
    ],
    [
      'a wavelet of PyWavelets',
      `import pywt\nlo = [${H}]\nhi = [${G}]\nw = pywt.Wavelet('mine', filter_bank=[lo, hi, lo, hi])`,
      { lo: h, hi: g },
    ],
    [
      'branches and a common factor',
      `import numpy as np\ndef f(name):\n    if name == 'a':\n        h = np.array([${H}])\n    elif name == 'b':\n        h = np.array([1., 1.])\n    else:\n        raise ValueError(name)\n    h = h / 2\n    return h`,
      { 'a.h': halved, 'b.h': [0.5, 0.5] },
    ],
    [
      'a factor in the return',
      `import numpy as np\ndef taps():\n    h = np.array([${H}])\n    return h / 2`,
      { taps: halved },
    ],
    ['several names at once', `import math\nh0, h1, h2, h3 = ${H}`, { h }],
    [
      'appending',
      'import math\nh = []\nh.append(0.4830)\nh.append(0.8365)\nh.extend([0.2241, -0.1294])\nh.reverse()',
      { h: back },
    ],
    [
      'a tensor',
      `import torch\nclass M:\n    def __init__(self):\n        self.h = torch.tensor([${H}], requires_grad=True)`,
      { h },
    ],
  ],
  m: [
    ['a column', 'h = [0.4830\n0.8365\n0.2241\n-0.1294];', { h }],
    [
      'a factor and a transpose',
      "h = [1+sqrt(3) 3+sqrt(3) 3 - sqrt(3), 1-sqrt(3)]'/(4*sqrt(2)); % it's db2",
      { h: d4 },
    ],
    ['taps from 1', 'h = zeros(1,4);\nh(2) = 0.8365; h(1) = 0.4830;\nh(3) = 0.2241; h(4) = -0.1294;', { h }],
    ['a flip and signs', `h = [${HS}];\ng = fliplr(h);\ng(2:2:end) = -g(2:2:end);`, { h, g }],
    ['a flip that leaves a column alone', `h = fliplr([${HS}]');`, { h }],
    ['a mirror by formula', `h = [${HS}];\ng = h(end:-1:1) .* (-1).^(0:3);`, { h, g }],
    [
      'a function with cases',
      `function f = make(name)\n%{\nf = [0.1111 0.2222];\n%}\nswitch name\n case 'haar', f = [1 1];\n case 'db2'\n  f = [ .4830 .8365 ...\n   .2241 -.1294 ];\nend\nf = f ./ 2;\nend`,
      { 'haar.f': [0.5, 0.5], 'db2.f': halved },
    ],
    ['fields and cells', `w.lo = [${HS}];\nall{2} = [${GS}];`, { 'w.lo': h, 'all[2]': g }],
    [
      'filters that a toolbox derives',
      `w = [${HS}];\n[Lo_D, Hi_D] = orthfilt(w);\nplot(w); axis([0 1 -0.5 1.5]);`,
      { w: h },
    ],
  ],
  R: [
    [
      'names with dots',
      `select.d4 <- function() {\n  L <- 4\n  low.pass <- c(0.4830, 0.8365,\n 0.2241, -0.1294)\n  out <- list(length = L, lpf = low.pass, hpf = qmf(low.pass))\n  return(out)\n}`,
      { 'low.pass': h },
    ],
    [
      'taps in branches',
      'f <- function(n) {\nif (n == 1) {\nH <- rep(0, 2)\nH[1] <- 1/sqrt(2)\nH[2] <- H[1]\n}\nelse if (n == 2) {\nH <- rep(0, 4)\nH[1] <- 0.4830\nH[2] <- 0.8365\nH[3] <- 0.2241\nH[4] <- -0.1294\n}\n}',
      { 'H (1)': [Math.SQRT1_2, Math.SQRT1_2], 'H (2)': h },
    ],
    ['a matrix by columns', `m <- matrix(c(${H}), nrow = 2)`, { m: [0.483, 0.2241, 0.8365, -0.1294] }],
    ['a matrix by rows', `m <- matrix(c(${H}), nrow = 2, byrow = TRUE)`, { m: h }],
    ['recycled signs', `h = c(${H})\ng <- rev(h) * c(1, -1)`, { h, g }],
  ],
  jl: [
    ['roots and dots', 'const h = [1+√3, 3+√3, 3-√3, 1-√3] ./ 4√2', { h: d4 }],
    [
      'a typed list in a dictionary',
      `module W\nconst ALL = Dict{String,Vector{Float64}}(\n"lo" => Float64[${H}],\n"hi" => reverse([${H}]))\nend`,
      { 'ALL.lo': h, 'ALL.hi': back },
    ],
  ],
  f90: [
    [
      'kinds',
      'module w\n integer, parameter :: dp = kind(1.d0)\n real(dp), parameter :: h(4) = [0.4830_dp, 0.8365_dp, & ! more\n  & 0.2241_dp, -0.1294_dp] / 2.0_dp\nend module',
      { h: halved },
    ],
    [
      'taps from 0',
      'subroutine s\n real*8 h(0:3)\n h(0) = 0.4830d0; h(1) = 0.8365d0\n h(2) = 0.2241d0\n H(3) = -0.1294d0\n do i = 0, 3\n  h(i) = h(i) / 2\n end do\nend',
      { h: halved },
    ],
  ],
  f: [
    [
      'a data statement',
      `C     DAUBECHIES\n      DOUBLE PRECISION H(6)\n      DATA H / .4830D0, .8365D0,\n     1  .2241D0, -.1294D0,\n     2  2*0.D0 /\n      END`,
      { h: [...h, 0, 0] },
    ],
    ['an implied loop', `      REAL H(4)\n      DATA (H(I), I=1,4) /${H}/`, { h }],
    ['parameters', '      PARAMETER (C0=0.4830,C1=0.8365,\n     *C2=0.2241,C3=-0.1294)', { c: h }],
  ],
  json: [
    ['a list', `[${H}]`, { _: h }],
    [
      'nested keys',
      `{"db2": {"dec_lo": [${H}], "length": 4, "orthogonal": true, "note": null}}`,
      { 'db2.dec_lo': h },
    ],
    [
      'named entries',
      `[{"name": "a", "taps": [${H}]}, {"name": "b", "taps": [${G}]}]`,
      { 'a.taps': h, 'b.taps': g },
    ],
    ['numbers in quotes', JSON.stringify(h.map(String)), { _: h }],
    ['records', JSON.stringify(h.map((tap, n) => ({ n, tap })).reverse()), { tap: h }],
    ['the columns of pandas', JSON.stringify({ h: { ...h } }), { h }],
    ['lists of unequal length', `[[0.5, 0.5], [${H}]]`, { _1: [0.5, 0.5], _2: h }],
  ],
  txt: [
    ['a title and a list', `Daubechies' filter, 4 taps\n[${H}]`, { _: h }],
    ['YAML and TOML', `name: db2\nlo: [${H}]\nhi = [${G}]`, { lo: h, hi: g }],
    ['a list with no brackets', `h = 0.4830 0.8365\n    0.2241 -0.1294`, { h }],
    ['taps from -1', 'h(-1) = 0.4830\nh(0) = 0.8365\nh(1) = 0.2241\nh(2) = -0.1294', { h }],
    [
      'closed forms and their values',
      'h0 = (1+√3)/(4√2)\nh1 = (3+√3)/(4√2)\nh2 = (3−√3)/(4√2)\nh3 = (1−√3)/(4√2)',
      { h: d4 },
    ],
    ['a factor before the list', '1/(4 sqrt(2)) * [1+sqrt(3), 3+sqrt(3), 3-sqrt(3), 1-sqrt(3)]', { _: d4 }],
    ['decimal commas in brackets', 'h = [0,4830; 0,8365; 0,2241; -0,1294]', { h }],
    ['braces', `{${H}}`, { _: h }],
  ],
};

describe.each(Object.entries(READ))('a .%s file', (extension, cases) => {
  it.each(cases)('is read with %s', async (_, text, lists) => {
    expectLists(await readString(text, `taps.${extension}`), lists);
  });

  it.each(cases)('is read from standard input with %s', async (_, text, lists) => {
    expectLists(await readString(text), lists);
  });
});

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
    ['an unknown function', 'py', `h = normalize([${H}])`, /"normalize" is not worked out/],
    ['an unknown factor', 'm', `h = [${HS}] * scale;`, /"scale"/],
    ['an argument that is not followed', 'R', `h <- rep(c(${H}), each = 2)`, /rep|number/],
    ['a later function', 'py', `h = [${H}]\nh = polish(h)`, /line 2: "h" is changed/],
    ['a later call', 'c', `double h[] = {${H}};\nvoid f() { normalize(h, 4); }`, /line 2: "h" is changed/],
    ['a change in a branch', 'm', `h = [${HS}];\nif wanted\n h = fliplr(h);\nend`, /line 3: "h" is changed/],
    [
      'a change in a loop of unknown length',
      'c',
      `double h[] = {${H}};\nvoid f(int n) { for (int i = 0; i < n; i++) h[i] *= 2; }`,
      /"h" is changed/,
    ],
    ['a deletion', 'py', `h = [${H}]\ndel h[0]`, /"h" is changed/],
    [
      'a factor that depends on a branch',
      'py',
      `s = 1\nif a:\n    s = 2\nh = np.array([${H}]) / s`,
      /depends on a branch/,
    ],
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

it('checks the other arrays of a file only when asked to', async () => {
  const text = `lo = [${H}]\nhi = mirror([${G}])`;
  await expect(readString(text, 'a.py')).rejects.toThrow(/line 2.*among lo with --only/);
  expectLists(await readString(text, 'a.py', { only: ['l*'] }), { lo: h });
  await expect(readString(text, 'a.py', { only: ['hi'] })).rejects.toThrow(/mirror/);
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
    documents: [{ document }],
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
