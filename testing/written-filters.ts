// Writes lists of printed numbers in each text form that the readers know.
import fc from 'fast-check';

/** A number as it is printed, and one unit in its last place. */
export interface Printed {
  text: string;
  step: number;
}

/** Taps of one table share a format. The first is never a whole number, which could be a count or an index. */
export const printedTaps: fc.Arbitrary<Printed[]> = fc
  .record({
    sizes: fc.array(
      fc.record({
        digits: fc.integer({ min: 1100, max: 9_999_999 }),
        decade: fc.integer({ min: 0, max: 3 }),
        sign: fc.constantFrom(1, -1),
      }),
      { minLength: 2, maxLength: 24, size: 'max' },
    ),
    decimals: fc.integer({ min: 4, max: 16 }),
    isScientific: fc.boolean(),
  })
  .map(({ sizes, decimals, isScientific }) =>
    sizes.map(({ digits, decade, sign }, n) => {
      const value = (sign * digits) / 10_007_777 / 10 ** (n === 0 ? 0 : decade);
      const text = isScientific ? value.toExponential(decimals) : value.toFixed(decimals);
      return { text, step: Number(`1e${Number(text.split('e')[1] ?? 0) - decimals}`) };
    }),
  );

type Writer = (taps: string[]) => string;

const each =
  (line: (tap: string, n: number) => string, between = '\n'): Writer =>
  (taps) =>
    taps.map(line).join(between);
const wrapped = (taps: string[], between: string, end: string): string =>
  taps.map((tap, n) => (n === 0 ? '' : n % 3 === 0 ? end : between) + tap).join('');
const backwards =
  (write: Writer): Writer =>
  (taps) =>
    write(taps).split('\n').reverse().join('\n');
const fortran = (tap: string): string => (tap.includes('e') ? tap.replace('e', 'D') : `${tap}_dp`);

/** By the name of a file in that form. */
export const WRITERS: Record<string, Writer> = {
  'column.txt': each((tap) => tap),
  'row.txt': each((tap) => tap, '  '),
  'commas.txt': each((tap) => tap, ', '),
  'labelled.txt': each((tap, n) => `h(${n - 2}) = ${tap}`),
  'indexed.tsv': (taps) => `n\th\n${each((tap, n) => `${n + 1}\t${tap}`)(taps)}`,
  'quoted.csv': (taps) => `"Filter, 2nd try"\n\n"k","h"\n${each((tap, n) => `"${n}","${tap}"`)(taps)}\n`,
  'german.csv': (taps) => `n;Tiefpass\n${each((tap, n) => `${n};${tap.replace('.', ',')}`)(taps)}\n;\n`,
  'keyed.json': (taps) => `{"name": "w", "length": ${taps.length}, "h": [${taps}]}`,
  'array.c': (taps) =>
    `/* 2 bands */\nstatic const double h[${taps.length}] = {\n${wrapped(taps, ', ', ', // 0.5\n')},\n};`,
  'braces.cpp': (taps) => `const std::vector<double> h{${wrapped(taps, ', ', ',\n')}};`,
  'taps.cs': (taps) => `class W { static readonly double[] H = new[] {${wrapped(taps, ', ', ',\n')}}; }`,
  'taps.rs': (taps) => `pub const H: [f64; ${taps.length}] = [${wrapped(taps, ', ', ',\n')}];`,
  'taps.go': (taps) => `package w\nvar h = []float64{${wrapped(taps, ', ', ',\n')}}`,
  'taps.sv': (taps) =>
    `module w;\nlocalparam real H [${taps.length}] = '{${wrapped(taps, ', ', ',\n')}};\nendmodule`,
  'taps.vhd': (taps) => `package w is\nconstant H : taps := (${wrapped(taps, ', ', ',\n')});\nend package;`,
  'macros.h': each((tap, n) => `#define H${n} (${tap})`),
  'taps.java': (taps) =>
    `class W { double[] h = new double[${taps.length}];\nW() {\n${backwards(each((tap, n) => `h[${n}] = ${tap}d;`))(taps)}\n} }`,
  'array.py': (taps) =>
    `import numpy as np\nh = np.array([${wrapped(taps.toReversed(), ', ', ',\n  ')}])[::-1]`,
  'row.m': (taps) => `% 2 bands\nh = [${wrapped(taps, ' ', ' ...\n  ')}];`,
  'taps.m': backwards(each((tap, n) => `h(${n + 1}) = ${tap};`)),
  'vector.R': (taps) => `h <- rev(c(${wrapped(taps.toReversed(), ', ', ',\n  ')}))`,
  'vector.jl': (taps) => `const h = Float64[${wrapped(taps, ', ', ',\n  ')}]`,
  'array.f90': (taps) =>
    `real(dp) :: h(0:${taps.length - 1}) = (/ ${wrapped(taps.map(fortran), ', ', ', &\n  ')} /)`,
  'data.f': (taps) => `      REAL*8 H(${taps.length})\n      DATA H /${wrapped(taps, ', ', ',\n     &  ')}/`,
  'numpy.txt': (taps) => `>>> print(h)\n[${wrapped(taps, ' ', '\n ')}]`,
  'r.txt': (taps) =>
    `> h\n${taps.map((tap, n) => (n % 4 === 0 ? `\n [${n + 1}] ` : ' ') + tap).join('')}\n> `,
  'table.tex': (taps) =>
    `\\begin{tabular}{r|r}\n$n$ & $h_n$ \\\\ \\hline\n${each((tap, n) => `${n} & $${tap.replace(/e(.*)/, '\\times 10^{$1}')}$ \\\\`)(taps)}\n\\end{tabular}`,
  'table.md': (taps) => `# Taps\n\n| n | h |\n|---|--:|\n${each((tap, n) => `| ${n} | ${tap} |`)(taps)}\n`,
};
