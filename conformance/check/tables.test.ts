import { describe, expect, test } from 'vitest';
import { maxDifference, tabulate } from '../../src/arrays.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { repair } from '../../src/diagnosis/repair.js';
import { negateOdd, trimmed } from '../../src/diagnosis/table.js';
import type { Bank } from '../../src/documents.js';
import { completeBank } from '../../src/steffen/complete.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { checkArrays, checkLists, listed, printed } from '../../testing/tables.js';
import { claimsFor } from './judge-specimen.js';
import { type CheckOptions, expectationOf } from './options.js';

const named = (name: string) => catalogueBank(name) as Bank;
const lowPass = (name: string) => named(name).analysis[0].toReversed();
const rounded = (taps: number[], decimals: number) => taps.map((tap) => Number(tap.toFixed(decimals)));
const subjectOf = (lists: number[][], options?: CheckOptions) => checkLists(lists, options).subjects[0];
const list = (name: string, values: number[]) => ({ name, shape: [values.length], values });
const table = (rows: number[][]) => ({ shape: [rows.length, rows[0].length], values: rows.flat() });
const names = ({ subjects }: ReturnType<typeof checkArrays>) =>
  subjects.map(({ measured }) => measured?.identifiedAs);

describe('printed precision', () => {
  test.for([4, 6, 10])('ten units in the last of %i decimals are caught in any tap', (digits) => {
    const { values, ...rest } = printed(lowPass('db6'), { digits, significant: false });
    values.forEach((tap, n) => {
      const [subject] = checkArrays([{ ...rest, values: values.with(n, tap + 10 ** (1 - digits)) }]).subjects;
      expect(subject.verdict, `tap ${n}`).toBe(digits < 7 ? 'fail' : 'imprecise');
    });
  });

  test('digits that were cut off pass, and are said to be', () => {
    const subjects = tabulate(8, (k) =>
      subjectOf([lowPass('db2').map((tap) => Math.trunc(tap * 10 ** (k + 4)) / 10 ** (k + 4))]),
    );
    expect(subjects.filter(({ verdict }) => verdict !== 'pass')).toEqual([]);
    expect(subjects.flatMap(({ notes }) => notes).join()).toMatch(/cut off/);
  });

  test('two decimals are too few', () =>
    expect(subjectOf([rounded(lowPass('db2'), 2)]).verdict).toBe('fail'));

  test('whole numbers have any scale', () => {
    expect(names(checkLists([lowPass('db4').map((tap) => Math.round(tap * 2 ** 15))]))).toEqual(['db4']);
    expect(
      subjectOf([
        [-1, 2, 6, 2, -1],
        [1, 2, 1],
      ]),
    ).toMatchObject({ verdict: 'pass', measured: { identifiedAs: 'bior2.2' } });
  });
});

describe('findings', () => {
  test('degree, symmetry, phase and smoothness', () => {
    expect(subjectOf([lowPass('db3')]).measured).toMatchObject({
      mcmillanDegree: 2,
      symmetry: 'none',
      phase: 'minimum',
      sobolevExponent: 1.415,
      tapOrder: 'rec_lo',
    });
    expect(subjectOf(listed(named('bior2.2'), 'all')).measured).toMatchObject({
      kind: 'biorthogonal',
      phase: 'linear',
      synthesisSobolevExponent: 1.5,
    });
    const taps = regularFilter({ bands: 3, order: 4 });
    expect([taps, taps.toReversed()].map((one) => subjectOf([one]).measured?.phase)).toEqual([
      'minimum',
      'maximum',
    ]);
    expect(subjectOf(completeBank(taps, 3).analysis).measured).toMatchObject({
      dilation: 3,
      vanishingMoments: 4,
      mcmillanDegree: 3,
    });
  });

  test('four centred rows of odd length pass, with the offsets that they need', () => {
    const rows = listed(named('bior2.2'), 'all')
      .map(trimmed)
      .map((taps) => (taps.length === 3 ? [0, ...taps, 0] : taps));
    expect(subjectOf(rows)).toMatchObject({
      verdict: 'pass',
      measured: { identifiedAs: 'bior2.2', offsets: { analysis: [0, 1] } },
    });
  });

  test('two wrong taps are found in a wavelet of the catalogue', () => {
    const taps = lowPass('db8');
    expect(subjectOf([taps.with(2, 0.6).with(9, 0.01)]).measured?.suspectTaps).toEqual([2, 9]);
  });

  test('a repeated tap, and a wrong one in both halves of a symmetric filter, are found', () => {
    expect(subjectOf([lowPass('db5').toSpliced(4, 0, lowPass('db5')[4])]).measured?.mends).toMatchObject([
      { kind: 'extra' },
    ]);
    const [nine, seven] = listed(named('bior4.4'), 'low-pass').map(trimmed);
    expect(subjectOf([nine.with(1, -0.0283).with(7, -0.0283), seven]).measured?.suspectTaps).toEqual([1, 7]);
  });

  test('a filter that is symmetric but for its last bit is taken as symmetric', () => {
    const nudged = (taps: number[], n: number) => taps.with(n, taps[n] * (1 + Number.EPSILON));
    const [nine, seven] = listed(named('bior4.4'), 'low-pass').map(trimmed);
    const wrong = nine.with(1, nine[1] + 0.3).with(7, nine[7] + 0.3);
    expect(subjectOf([nudged(wrong, 0), seven]).measured?.mends).toMatchObject([{ positions: [1, 7] }]);
    const [low, high] = named('bior2.2').analysis;
    const copied = [
      list('dec_lo', low),
      list('dec_hi', high),
      list('rec_lo', nudged(low, 2)),
      list('rec_hi', high),
    ];
    expect(checkArrays(copied).subjects[0].notes?.[0]).toMatch(/synthesis side is a copy/);
  });

  test('a high-pass that was not reversed is named', () => {
    expect(subjectOf([lowPass('db4'), negateOdd(lowPass('db4'))]).notes?.[0]).toMatch(/wrong order/);
  });

  test('noise gets no suspect', () => {
    expect(subjectOf([tabulate(12, (n) => Math.cos(n * n) / 3)])).toMatchObject({
      verdict: 'fail',
      measured: { kind: 'none', suspectTaps: [] },
    });
  });

  test('a number that is not finite fails', () => {
    expect(subjectOf([lowPass('db2').with(2, NaN)])).toMatchObject({
      verdict: 'fail',
      measured: { suspectTaps: [2] },
    });
  });

  test('--expect changes what is asked', () => {
    const verdict = (taps: number[], ...words: string[]) => subjectOf([taps], { expect: words }).verdict;
    expect([
      verdict(lowPass('db4'), 'db4', 'moments=4'),
      verdict(lowPass('db4'), 'sym4'),
      verdict(lowPass('db4'), 'moments=3'),
    ]).toEqual(['pass', 'fail', 'fail']);
    expect([verdict([1, 0, 0, 1]), verdict([1, 0, 0, 1], 'tight-frame')]).toEqual(['fail', 'pass']);
    expect([verdict([0.6, 0.8]), verdict([0.6, 0.8], 'unitary')]).toEqual(['fail', 'pass']);
    expect([verdict([1, 2, 1]), verdict([1, 2, 1], 'bior2.2')]).toEqual(['fail', 'pass']);
    expect(() => verdict([1, 1], 'db99')).toThrow(/--expect does not know "db99"/);
  });
});

describe('arrangement', () => {
  const [h, g, p, q] = listed(named('bior2.4'), 'all');

  test('filters are found in rows, in columns, and in a list that runs over lines', () => {
    const rows = [h, g, p, q];
    expect(names(checkArrays([table(rows)]))).toEqual(['bior2.4']);
    expect(names(checkArrays([table(h.map((_, n) => rows.map((row) => row[n])))]))).toEqual(['bior2.4']);
    const taps = lowPass('db8');
    expect(names(checkArrays([{ shape: [4, 4], values: taps }]))).toEqual(['db8']);
    expect(
      names(checkArrays([0, 6, 12].map((at) => ({ ...list('', taps.slice(at, at + 6)), name: undefined })))),
    ).toEqual(['db8']);
  });

  test('four filters are one bank in any usual order', () => {
    for (const order of [
      [h, p, g, q],
      [g, h, q, p],
      [h, q, p, g],
      [h, g, q, p],
    ]) {
      expect(checkLists(order).subjects).toMatchObject([
        { verdict: 'pass', measured: { identifiedAs: 'bior2.4' } },
      ]);
    }
  });

  test('a wrong sign that makes a short low-pass look like a high-pass is still located', () => {
    expect(checkLists([h, g, p.with(4, -p[4]), q]).subjects).toMatchObject([
      { measured: { mends: [{ side: 'synthesis', band: 0, positions: [4], value: p[4] }] } },
    ]);
  });

  test('a fault in one of many pairs does not join it to its neighbour', () => {
    const [first, [low, high], last] = ['db2', 'db3', 'db4'].map((name) => named(name).analysis);
    const { subjects } = checkLists([...first, low.with(1, 0.1), high, ...last]);
    expect(subjects.map(({ measured }) => measured?.suspectTaps)).toEqual([[], [1], []]);
  });

  test('names fix the places, so exchanged filters are a fault', () => {
    expect(names(checkArrays([list('Hi_R', q), list('Lo_R', p), list('Lo_D', h), list('Hi_D', g)]))).toEqual([
      'bior2.4',
    ]);
    const [subject] = checkArrays([
      list('dec_lo', g),
      list('dec_hi', h),
      list('rec_lo', q),
      list('rec_hi', p),
    ]).subjects;
    expect(subject.verdict).toBe('fail');
    expect(subject.notes?.[0]).toMatch(/Exchange them/);
  });

  test('a file of many filters gives a subject for each', () => {
    const all = ['db2', 'db3', 'sym4', 'sym5', 'coif1'];
    expect(names(checkLists(all.map(lowPass)))).toEqual(all);
    expect(names(checkLists(all.flatMap((name) => named(name).analysis)))).toEqual(all);
  });

  test('two tables of one filter are two subjects, and the four Haar filters are one', () => {
    const taps = lowPass('db4');
    expect(checkLists([taps, taps.with(3, 0.1)]).subjects.map(({ verdict }) => verdict)).toEqual([
      'pass',
      'fail',
    ]);
    expect(checkLists([taps, rounded(taps, 8)]).subjects).toHaveLength(2);
    expect(
      names(
        checkArrays([
          table([
            [1, 1],
            [-1, 1],
            [1, 1],
            [1, -1],
          ]),
        ]),
      ),
    ).toEqual(['db1']);
  });

  test('whole numbers that are no filter are left out, and said to be', () => {
    const checked = checkArrays([list('signal', [1, 2, 3, 4, 5]), list('h', lowPass('db2'))]);
    expect(names(checked)).toEqual(['db2']);
    expect(checked.how).toMatch(/left out.*signal/);
  });

  test('--only chooses arrays, and lists the names when none fits', () => {
    const arrays = [list('db2', lowPass('db2')), list('sym4', lowPass('sym4'))];
    expect(names(checkArrays(arrays, { only: ['sym*'] }))).toEqual(['sym4']);
    expect(() => checkArrays(arrays, { only: ['coif'] })).toThrow(/There are db2, sym4/);
  });

  test('a table that could be read two ways asks for the flag', () => {
    const square = { shape: [4, 4], values: tabulate(16, (n) => Math.cos(n * n)) };
    expect(() => checkArrays([square])).toThrow(/--layout rows or --layout columns/);
    expect(checkArrays([square], { layout: 'flat' }).subjects).toHaveLength(1);
  });

  test('a list past the limit is refused', () => {
    expect(() => checkLists([tabulate(4097, Math.cos)])).toThrow(/4097 numbers, and a filter may have 4096/);
  });
});

describe('repair', () => {
  function repaired(lists: number[][]) {
    const [specimen] = checkLists(lists).specimens;
    if (!specimen.table) throw new Error('not a table');
    const found = repair(specimen.table, claimsFor(specimen, expectationOf()));
    const { verdict, measured } = subjectOf([...found.bank.analysis, ...(found.bank.synthesis ?? [])]);
    expect(verdict).toBe('pass');
    expect(measured?.digits).toBeGreaterThanOrEqual(14);
    return found;
  }

  test('a wavelet of the catalogue gets its exact taps, in the scale and order given', () => {
    const exact = [0, ...lowPass('sym6').map((tap) => tap / Math.SQRT2)];
    const { bank, mended, name } = repaired([rounded(exact.with(4, -exact[4]), 6)]);
    expect([name, mended]).toEqual(['sym6', 1]);
    expect(maxDifference(bank.analysis[0], exact)).toBeLessThan(1e-15);
  });

  test('any other filter keeps its moments, and the move is the one reported', () => {
    const given = rounded(regularFilter({ bands: 3, order: 3 }), 5);
    const { bank, moved, vanishingMoments } = repaired([given]);
    expect(vanishingMoments).toBe(3);
    expect(moved).toBe(maxDifference(bank.analysis[0], given));
    expect(moved).toBeLessThanOrEqual(5e-6);
  });

  test('a trained pair becomes orthonormal', () => {
    const noisy = named('db3').analysis.map((taps, i) =>
      taps.map((tap, n) => tap + 1e-3 * Math.cos((n + 9 * i) ** 2)),
    );
    expect(repaired(noisy).moved).toBeLessThan(3e-3);
  });

  test('a biorthogonal pair in no catalogue becomes exact', () => {
    const lifted = [-1, 2, 6, 2, -1].map((tap, n) => (tap + (Math.PI / 10) * [-1, 2, 0, -2, 1][n]) / 8);
    const { name, moved } = repaired([rounded(lifted, 5), [0.25, 0.5, 0.25]]);
    expect(name).toBeUndefined();
    expect(moved).toBeLessThan(2e-5);
  });

  test('what is near no filter is refused', () => {
    expect(() => repaired([[0.9, -0.1, 0.8, -0.3, 0.7, 0.2]])).toThrow(/no exact filter was found/);
  });
});
