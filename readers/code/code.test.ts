import { describe, it } from 'vitest';
import { expectLists, readString } from '../../testing/reading.js';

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
      'a constant that a function reads, and lifting steps',
      `const double h[] = {${H}};\nvoid f() { scale(h, out); x[0] = 1.586 * a + 0.0529 * b; }`,
      { h },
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
      'braces and no equals sign',
      `struct W { std::vector<double> h{${H}}; };\nvoid f() { double g[4] {${G}}; }`,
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
      'an enum',
      `enum W { LO(new double[] {${H}}), HI(new double[] {${G}}); W(double[] h) { this.h = h; } }`,
      { LO: h, HI: g },
    ],
    [
      'entries of a map',
      `class T { static { all.put("lo", new double[]{${H}}); all.put("hi", new double[]{${G}}); } }`,
      { lo: h, hi: g },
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
    ['a norm', 'f = [3 4];\nf = f ./ norm(f);', { f: [0.6, 0.8] }],
    ['fields and cells', `w.lo = [${HS}];\nall{2} = [${GS}];`, { 'w.lo': h, 'all[2]': g }],
    [
      'filters that a toolbox derives',
      `w = [${HS}];\n[Lo_D, Hi_D] = orthfilt(w);\nplot(w); axis([0 1 -0.5 1.5]);`,
      { w: h, _: [0, 1, -0.5, 1.5] },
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
      { 'n=1.H': [Math.SQRT1_2, Math.SQRT1_2], 'n=2.H': h },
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
