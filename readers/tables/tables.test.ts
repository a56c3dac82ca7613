import { describe, expect, it } from 'vitest';
import { expectLists, readString } from '../../testing/reading.js';

const h = [0.483, 0.8365, 0.2241, -0.1294];
const g = [-0.1294, -0.2241, 0.8365, -0.483];
const haar = [0.7071, 0.7071];
const root = Math.sqrt(3);
const d4 = [1 + root, 3 + root, 3 - root, 1 - root].map((tap) => tap / (4 * Math.SQRT2));
/** One line for each tap. */
const lines = (line) => h.map((_, n) => line(h[n].toFixed(4), n, g[n].toFixed(4))).join('\n') + '\n';
const column = lines((tap) => tap);
const tabular = (body, columns = 'rr') => `\\begin{tabular}{${columns}}\n${body}\\end{tabular}`;

describe('a table is read with', () => {
  it.each([
    ['a title that has numbers', `Table 3.1: Daubechies 4, from page 195\n\n${column}`, { _: h }],
    ['settings above it', `order: 2\nlength 4\n${column}`, { _: h }],
    ['comments', `# db2, 4 taps, sum 1.4142\n${lines((tap, n) => `${tap}  # tap ${n}`)}`, { _: h }],
    ['a count first', `4\n${column}`, { _: h }],
    ['a blank line after each number', lines((tap) => `${tap}\n`), { _: h }],
    ['commas that carry the list on', '0.4830, 0.8365,\n0.2241, -0.1294', { _: h }],
    ['a comma after each number', lines((tap) => `${tap},`), { _: h }],
    ['a spaced minus', '0.4830 0.8365 0.2241 - 0.1294', { _: h }],
    ['bullets', `h:\n${lines((tap) => `  - ${tap}`)}`, { h }],
    ['a numbered list', lines((tap, n) => `${n + 1}. ${tap}`), { _: h }],
    ['an index with a colon', lines((tap, n) => `${n}: ${tap}`), { _: h }],
    ['an index from -1', lines((tap, n) => `${n - 1}\t${tap}`), { _: h }],
    ['an index that falls', lines((tap, n) => `${3 - n} ${tap}`), { _: h.toReversed() }],
    ['an index in any order', 'k,h\n2,0.2241\n0,0.4830\n3,-0.1294\n1,0.8365', { h }],
    ['an index last', `h,n\n${lines((tap, n) => `${tap},${n}`)}`, { h }],
    ['an index beside whole numbers', 'n,h\n0,1\n1,3\n2,3\n3,1', { h: [1, 3, 3, 1] }],
    ['a label for each tap', lines((tap, n) => `h[${n}] ${tap}`), { h }],
    [
      'labels beside two columns',
      `tap lo hi\n${lines((tap, n, other) => `h${n} ${tap} ${other}`)}`,
      { lo: h, hi: g },
    ],
    ['the index of pandas', `,lo,hi\n${lines((tap, n, other) => `${n},${tap},${other}`)}`, { lo: h, hi: g }],
    [
      'the numbered columns of pandas',
      `,0,1\n${lines((tap, n, other) => `${n},${tap},${other}`)}`,
      { _1: h, _2: g },
    ],
    ['quoted cells', `"tap, n","low ""h"""\n${lines((tap, n) => `"${n}","${tap}"`)}`, { 'low "h"': h }],
    ['decimal commas in quotes', `n,h\n${lines((tap, n) => `${n},"${tap.replace('.', ',')}"`)}`, { h }],
    ['decimal commas in one column', column.replaceAll('.', ','), { _: h }],
    ['decimal commas on one line', '0,4830 0,8365 0,2241 -0,1294', { _: h }],
    ['a declared separator', `sep=;\nn;h\n${lines((tap, n) => `${n};${tap}`)}`, { h }],
    [
      'empty rows and columns',
      `,,,\n,lo,hi,\n${lines((tap, n, other) => `,${tap},${other},${n === 1 ? '\n,,,' : ''}`)}`,
      { lo: h, hi: g },
    ],
    ['a row of units', `n,h\n(1),[V]\n${lines((tap, n) => `${n},${tap}`)}`, { h }],
    [
      'a centred shorter column',
      `a,b\n${lines((tap, n) => `${tap},${haar[n - 1] ?? ''}`)}`,
      { a: h, b: haar },
    ],
    ['a row of dashes', `n,h\n-,-\n${lines((tap, n) => `${n},${tap}`)}`, { h }],
    ['a space after the point', column.replace('0.8365', '0. 8365'), { _: h }],
    ['a sum below', `n,h\n${lines((tap, n) => `${n},${tap}`)}Sum,1.4142`, { h }],
    [
      'a column of remarks',
      `n,h,remark\n${lines((tap, n) => `${n},${tap},${n === 1 ? 'peak' : ''}`)}`,
      { h },
    ],
    [
      'columns of unequal length',
      `haar,db2\n${lines((tap, n) => `${haar[n] ?? ''},${tap}`)}`,
      { haar, db2: h },
    ],
    [
      'such columns aligned with spaces',
      `n  haar    db2\n${lines((tap, n) => `${n}  ${haar[n] ?? '      '}  ${tap}`)}`,
      { haar, db2: h },
    ],
    [
      'a label for each row',
      `low pass: ${h.join(' ')}\nhigh pass: ${g.join(' ')}`,
      { 'low pass': h, 'high pass': g },
    ],
    ['rows under numbered headings', `name,h0,h1,h2,h3\nhaar,${haar},,\ndb2,${h}`, { haar, db2: h }],
    ['an index row', `n,0,1,2,3\nh,${h}`, { h }],
    ['one row under headings', `h0,h1,h2,h3\n${h}`, { _: h }],
    ['one filter after another', `haar\n0.7071\n0.7071\n\ndb2\n${column}`, { haar, db2: h }],
    ['a comment before each filter', `# haar\n0.7071\n0.7071\n# db2\n${column}`, { haar, db2: h }],
    [
      'a name on each row',
      `wavelet,k,h\nhaar,0,0.7071\nhaar,1,0.7071\n${lines((tap, n) => `db2,${n},${tap}`)}`,
      { 'haar.h': haar, 'db2.h': h },
    ],
    [
      'an order before each filter',
      `N  n  h\n1  0  0.7071\n   1  0.7071\n${lines((tap, n) => `${n ? ' ' : 2}  ${n}  ${tap}`)}`,
      { 'N=1.h': haar, 'N=2.h': h },
    ],
    [
      'an order as a label',
      `     n  h\nN = 1 0 0.7071\n1 0.7071\nN = 2 ${lines((tap, n) => `${n} ${tap}`)}`,
      { 'N=1.h': haar, 'N=2.h': h },
    ],
    [
      'the comments of Octave',
      `# name: lo\n# rows: 1\n ${h.join(' ')}\n\n# name: hi\n# rows: 1\n ${g.join(' ')}`,
      { lo: h, hi: g },
    ],
    [
      'two filters side by side',
      lines((tap, n, other) => `h( ${n}) = ${tap}   g( ${n}) = ${other}`),
      { h, g },
    ],
    ['a second pair of columns', 'n h n h\n0 0.4830 2 0.2241\n1 0.8365 3 -0.1294', { h }],
    [
      'half a symmetric filter',
      'k  h\n0  0.75\n±1  0.25\n±2  -0.125',
      { h: [-0.125, 0.25, 0.75, 0.25, -0.125] },
    ],
    ['groups of digits', '0.482 962 913\n-0.129 409 522 6', { _: [0.482962913, -0.1294095226] }],
    ['powers of ten', '4.830×10⁻¹\n8.365 x 10^-1\n2.241(-1)\n-1.294D-01', { _: h }],
    ['fractions', '-1/8 1/4 3/4 1/4 -1/8', { _: [-0.125, 0.25, 0.75, 0.25, -0.125] }],
    [
      'closed forms',
      '(1 + sqrt(3)) / (4 * sqrt(2))\n(3+√3)/(4√2)\n(3 - sqrt(3))/(4*sqrt(2))\n(1-sqrt(3))/4/sqrt(2)',
      { _: d4 },
    ],
    ['a number that is not finite', '0.5\nnan\n-inf', { _: [0.5, NaN, -Infinity] }],
    ["Julia's heading", `julia> h\n4-element Vector{Float64}:\n${column}`, { h }],
    [
      "MATLAB's parts and factor",
      '>> h\n\nh =\n\n   1.0e-01 *\n\n  Columns 1 through 3\n\n    4.830    8.365    2.241\n\n  Column 4\n\n   -1.294\n',
      { h },
    ],
    ['a prompt and no output', `>>> h = [${h}]\n>>> sum(h)\n1.4142`, { h }],
    ['the prompts of IPython', `In [3]: w.dec_lo\nOut[3]:\n[${h.join(',\n ')}]`, { 'w.dec_lo': h }],
    [
      'Markdown',
      `# db2\n\nSee page 3.\n\n| n | **h** |\n|--:|:--|\n${lines((tap, n) => `| ${n} | \`${tap}\` |`)}\nThat is all.`,
      { h },
    ],
    ['fenced code', `Use this:\n\n\`\`\`python\nh = [${h}]\n\`\`\`\n`, { h }],
    [
      'booktabs',
      `\\begin{table}\\caption{Taps, 4 of them}\n${tabular(`\\toprule\n{$k$} & \\multicolumn{1}{c}{$h_k$} & $\\tilde{h}_k$ \\\\ \\midrule\n${lines((tap, n, other) => `${n} & \\num{${tap}} & ${other.replace('-', '$-$')} \\\\ % 0.1111`)}\\bottomrule\n`, '@{}lS[table-format=1.4]r@{}')}\n\\end{table}`,
      { h_k: h, h_dual_k: g },
    ],
    [
      'numbers split at the point',
      tabular(
        lines((tap, n) => `${n} & ${tap.replace('.', '&')} \\\\`),
        'r r@{.}l',
      ),
      { _: h },
    ],
    [
      'LaTeX exponents and thin spaces',
      tabular(
        '$h_0$ & $4.830\\times10^{-1}$\\\\\n$h_{1}$ & 0.836\\,5\\\\\n$h_2$ & $2.241 \\cdot 10^{-1}$\\\\\n$h_3$ & --0.1294\n',
      ),
      { h },
    ],
    [
      'LaTeX fractions',
      tabular(
        ['1+', '3+', '3-', '1-']
          .map((start, n) => `${n} & $\\frac{${start}\\sqrt{3}}{4\\sqrt2}$ \\\\\n`)
          .join(''),
      ),
      { _: d4 },
    ],
    [
      'LaTeX formulas',
      `\\begin{align*}\n${['1+', '3+', '3-', '1-'].map((start, n) => `h_${n} &= \\frac{${start}\\sqrt{3}}{4\\sqrt{2}}`).join(', \\\\\n')}.\n\\end{align*}`,
      { h: d4 },
    ],
  ])('%s', async (_, text, lists) => {
    expectLists(await readString(text), lists, 10);
  });
});

describe('a table is refused for', () => {
  it.each([
    ['a letter in a number', column.replace('8365', '83b5'), /line 2: "0.83b5"/],
    ['a letter in the first number', column.replace('0.48', 'O.48'), /line 1: "O.4830"/],
    ['a letter in the last number', column.replace('1294', '12g4'), /line 4/],
    ['a letter in a row', '0.4830, 0.83b5, 0.2241, -0.1294', /"0.83b5"/],
    ['a word in a row', '0.4830 0.8365 oops 0.2241 -0.1294', /"oops"/],
    ['a word in a column', `h\n${column.replace('0.8365', 'oops')}`, /line 3: "oops"/],
    [
      'a word in an indexed column',
      `n,h\n${lines((tap, n) => `${n},${n === 3 ? 'oops' : tap}`)}`,
      /line 5: "oops"/,
    ],
    ["a spreadsheet's error", `n,h\n${lines((tap, n) => `${n},${n === 1 ? '#REF!' : tap}`)}`, /#REF!/],
    [
      'an empty cell',
      `lo,hi\n${lines((tap, n, other) => `${n === 1 ? '' : tap},${other}`)}`,
      /line 3: a cell in the middle/,
    ],
    [
      'an empty first cell',
      `lo,hi\n${lines((tap, n, other) => `${n === 0 ? 'n/a' : tap},${other}`)}`,
      /line 2: the first cell/,
    ],
    ['brackets for a minus', column.replace('-0.1294', '(0.1294)'), /line 4/],
    ['a slip beside a whole number', '0 0.7071\n0.70x71 0', /line 2/],
    ['a row that breaks a column', column.replace('0.8365', '0.83 65'), /line 2: this line has 2/],
    ['an empty cell in a list', '0.4830,,0.2241,-0.1294', /a cell in the middle/],
    ['an index with no number', `n,h\n${lines((tap, n) => `${n},${n === 3 ? '' : tap}`)}`, /line 5/],
    ['a missing row', 'n,h\n0,0.4830\n1,0.8365\n3,-0.1294', /index 2 is missing/],
    ['a repeated index', '0 0.4830\n1 0.8365\n1 0.2241\n2 -0.1294', /index 1 comes twice/],
    ['two decimal marks', column.replace('0.8365', '0,8365'), /line 2.*--decimal/],
    ['commas that may be either', '1,5\n3,25', /--decimal comma or --decimal point/],
    ['commas that are both', '0,4830,0,8365,0,2241,-0,1294', /--decimal comma/],
    ['numbers that run together', '0.4830 0.8365 0.2241-0.1294', /0.2241-0.1294/],
    ['a factor that may be for all', '1 3 3 1 / 8', /"1 \/ 8"/],
    ['a factor on a line of its own', '1/8 *\n1 3 3 1', /line 1/],
    ['an exponent cut short', '4.830e-01\n8.365e-', /line 2/],
    ['dots for the rest', '0.4830\n0.8365\n⋮\n-0.1294', /line 3: some numbers were left out/],
    ['a sentence', 'The taps are 0.4830, 0.8365, 0.2241 and -0.1294 in turn', /line 1/],
    ['an unknown command', tabular(lines((tap, n) => `${n} & \\mine{${tap}} \\\\`)), /mine/],
    ['a tabular cut short', '\\begin{tabular}{r}\n0.4830 \\\\ 0.8365', /never ended/],
    ['a factor outside a matrix', '\\frac{1}{8}\\begin{pmatrix}1 & 3 & 3 & 1\\end{pmatrix}', /factor/],
    ["a line lost from R's output", '[1] 0.4830 0.8365\n[5] 0.2241 -0.1294', /line 2: the marker \[5\]/],
  ])('%s', async (_, text, message) => {
    await expect(readString(text)).rejects.toThrow(message);
  });
});

it('takes the decimal mark that it is told', async () => {
  expectLists(await readString('1,5\n3,25', 'a.txt', { decimal: 'comma' }), { _: [1.5, 3.25] });
  expectLists(await readString('1,5\n3,25', 'a.txt', { decimal: 'point' }), { _: [1, 5, 3, 25] });
  expectLists(await readString('0,4830,0,8365,0,2241,-0,1294', 'a.txt', { decimal: 'comma' }), { _: h });
});

it('keeps a table with no headings whole', async () => {
  expect((await readString(lines((tap, _, other) => `${tap} ${other}`))).arrays).toMatchObject([
    { shape: [4, 2] },
  ]);
});

it('says how it read a table, and what it left out', async () => {
  const { how } = await readString(`n;h\n${lines((tap, n) => `${n};${tap.replace('.', ',')}`)}Summe;1,4142`);
  expect(how).toBe(
    'CSV with semicolons and decimal commas, 4 numbers; the index column is no filter; 1 line of text left out from line 6',
  );
});
