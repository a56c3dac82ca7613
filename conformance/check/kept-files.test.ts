import { describe, expect, test } from 'vitest';
import { constructAlpay } from '../../src/alpay/construct.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { realizationDocument } from '../../src/realizations/realization.js';
import { checkSaved, checkText } from '../../testing/reading.js';

const lowPass = (name) => catalogueBank(name).analysis[0].toReversed();
const line = (taps, decimals = 8) => taps.map((tap) => tap.toFixed(decimals)).join(', ');
const subjectsOf = async (text, name?) => (await checkText(text, name)).subjects;
const notesOf = async (text, name?) => (await subjectsOf(text, name))[0].notes.join(' ');
const db2 = lowPass('db2');

describe('a wrong tap of a short filter', () => {
  test('is located where it brings the sum to 0', async () => {
    expect(await subjectsOf('0.3415, 0.5915, 0.1585, -1.0915')).toMatchObject([
      { measured: { mends: [{ positions: [3], value: -0.0915 }] } },
    ]);
  });

  test('is located in a high-pass that it makes look like a low-pass', async () => {
    expect(await subjectsOf('-0.1294 0.2241 0.8365 0.4830\n0.4830 0.8365 -0.2241 -0.1294')).toMatchObject([
      { measured: { mends: [{ band: 1, positions: [0], value: -0.483 }] } },
    ]);
  });

  test("is located in Haar's filter of five bands", async () => {
    expect(await subjectsOf('1.000 1.000 1.000 1.000 1.005')).toMatchObject([
      { measured: { dilation: 5, mends: [{ positions: [4], value: 1 }] } },
    ]);
  });

  test('does not turn four rows into columns that are orthonormal by chance', async () => {
    const { analysis, synthesis } = catalogueBank('bior1.3');
    const rows = [analysis[0].with(3, -analysis[0][3]), analysis[1], ...synthesis];
    expect(await subjectsOf(rows.map((row) => line(row)).join('\n'))).toMatchObject([
      { measured: { mends: [{ side: 'analysis', band: 0, positions: [3] }] } },
    ]);
  });

  test('is pointed out where a swap leaves another correct filter', async () => {
    expect(await notesOf('0.4830 -0.1294 0.2241 0.8365')).toMatch(
      /If db2 was meant, taps 1 and 3 are swapped, which leaves another correct filter/,
    );
  });

  test('is not said to leave a correct filter where a law fails', async () => {
    expect(await notesOf('0.7071067812 0 0 0.7071067812')).toContain('taps 0 and 2 are swapped.');
    const { subjects } = await checkSaved('0.4830 -0.1294 0.2241 0.8365', 'a.txt', { expect: ['db2'] });
    expect(subjects[0].notes).toContain('If db2 was meant, taps 1 and 3 are swapped.');
  });
});

describe('what stands beside a filter', () => {
  const script = (rest) => `h = [${line(db2)}]\n${rest}\n`;

  test('a signal and a list of rates are left out, and named', async () => {
    const { subjects, how } = await checkText(
      script('x = [1.5, 2.25, 3.0, 4.1, 0.3]\nlrs = [0.1, 0.01, 0.001]'),
      'a.py',
    );
    expect(subjects).toMatchObject([{ verdict: 'pass' }]);
    expect(how).toMatch(/left out as no filter.*x, lrs/);
  });

  test('a filter with a wrong tap is judged under any name', async () => {
    const subjects = await subjectsOf(script(`x = [${line(lowPass('db3').with(2, 0.4))}]`), 'a.py');
    expect(subjects.map(({ measured }) => measured.suspectTaps)).toEqual([[], [2]]);
  });

  test.for(['0.70 710678, 0.71', '0.25, 0.5, 0. 2500'])(
    'a space in a number of {%s} is a problem',
    async (list) => {
      const report = await checkSaved(`double a[] = {${line(db2)}};\ndouble h[] = {${list}};`, 'a.c');
      expect(report).toMatchObject({
        subjects: [{ verdict: 'pass' }],
        problems: [expect.stringMatching(/line 2/)],
      });
    },
  );

  test("another wavelet's name is pointed out", async () => {
    expect(await notesOf(`db4_lo = [${line(lowPass('sym4'))}]`, 'a.py')).toMatch(/says db4, .* calls sym4/);
    expect(await notesOf(`sym2_lo = [${line(db2)}]`, 'a.py')).not.toMatch(/name says/);
  });
});

test('a trained pair in two rows is one bank that nearly holds', async () => {
  const rows = catalogueBank('db4').analysis.map((taps, i) =>
    taps.map((tap, n) => tap + 1e-3 * Math.cos((n + 9 * i) ** 2)),
  );
  const subjects = await subjectsOf(rows.map((row) => line(row)).join('\n'));
  expect(subjects).toMatchObject([
    { verdict: 'fail', measured: { suspectTaps: [], nearest: { name: 'db4' } } },
  ]);
  expect(subjects[0].bank.analysis).toHaveLength(2);
});

describe('printed digits', () => {
  test('a spreadsheet shows its smallest taps with three digits', async () => {
    const cells = lowPass('db10').map((tap) =>
      Math.abs(tap) < 1e-4 ? tap.toExponential(2) : tap.toFixed(9),
    );
    expect(await subjectsOf(cells.join('\n'))).toMatchObject([{ verdict: 'pass' }]);
  });

  test('the final zeros of a bank document count', async () => {
    const document = (zeros) =>
      `{"dilation": 2, "analysis": [[${['0.4830', '0.8365', '0.2241', '-0.1294'].map((tap) => tap + zeros)}]]}`;
    expect(await subjectsOf(document(''))).toMatchObject([{ verdict: 'pass' }]);
    expect(await subjectsOf(document('0000'))).toMatchObject([
      { verdict: 'fail', measured: { precision: '8 decimals' } },
    ]);
    expect(await notesOf(document('0000'))).toMatch(/only 4 decimals before their final zeros/);
  });

  const parameters = { bands: 2, factors: [{ vector: [1, 2.3], pole: 0.43 }] };

  test.for([
    ['a rational bank', constructAlpay(parameters)],
    ['a realization', realizationDocument(realizeAlpay(parameters))],
  ])('thirty units in the last place of any number of %s are caught', async ([, document]) => {
    const parts = JSON.stringify(document).split(/(-?\d\.\d+(?:e-\d+)?)/);
    const verdictWith = async (wrong) => {
      const printed = parts.map((part, k) =>
        k % 2 ? (Number(part) + (k === wrong ? 3e-4 : 0)).toFixed(5) : part,
      );
      return (await subjectsOf(printed.join('')))[0].verdict;
    };
    expect(await verdictWith(0)).toBe('pass');
    for (let k = 1; k < parts.length; k += 2) {
      // An imaginary part that is zero to rounding enters at second order.
      if (Math.abs(Number(parts[k])) > 1e-5) expect(await verdictWith(k), parts[k]).toBe('fail');
    }
  });
});
