import { describe, expect, test } from 'vitest';
import { schemaProblem } from '../../readers/schemas.js';
import { constructAlpay } from '../../src/alpay/construct.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { tabulate } from '../../src/arrays.js';
import { charinaBank, constructCharina } from '../../src/charina/construct.js';
import { charinaExample } from '../../src/charina/examples.js';
import type { BankDocument, ComplexBank, RealizationDocument } from '../../src/documents.js';
import { realizationDocument } from '../../src/realizations/realization.js';
import { checkSaved, checkText } from '../../testing/reading.js';
import { checkArrays } from '../../testing/tables.js';
import { checkReading } from './check-reading.js';

const rounded = <T>(value: T, decimals: number): T =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (typeof part === 'number' ? Number(part.toFixed(decimals)) : part)),
  );

function subjectOf(document: BankDocument | RealizationDocument) {
  const [subject] = checkReading({ how: 'JSON', arrays: [], documents: [{ document }] }, 'file').subjects;
  expect(schemaProblem('subject.schema.json', subject)).toBeUndefined();
  return subject;
}

const array = (name: string, shape: number[], values: unknown[]) => ({
  name,
  shape,
  values: values.flat(3) as number[],
});

describe('matrix taps', () => {
  const bank = charinaBank(constructCharina(charinaExample('chui-lian')), 2);
  const [low, high] = bank.analysis as number[][][][];
  const passing = { verdict: 'pass', measured: { multiplicity: 2, vanishingMoments: 2, mcmillanDegree: 1 } };

  test.for([5, 17])('Chui-Lian passes at %i decimals', (decimals) =>
    expect(subjectOf(rounded(bank, decimals))).toMatchObject(passing),
  );

  test("they are read in NumPy's order, in MATLAB's, and one by one", () => {
    const tapsLast = (taps: number[][][]) =>
      tabulate(2, (i) => tabulate(2, (k) => taps.map((tap) => tap[i][k])));
    const forms = [
      [array('bank', [2, 4, 2, 2], [low, high])],
      [array('H', [2, 2, 4], tapsLast(low)), array('G', [2, 2, 4], tapsLast(high))],
      [
        ...low.map((tap, n) => array(`H${n}`, [2, 2], tap)),
        ...high.map((tap, n) => array(`G${n}`, [2, 2], tap)),
      ],
    ];
    for (const arrays of forms) expect(checkArrays(arrays).subjects).toMatchObject([passing]);
  });

  test('a wrong entry is located', () => {
    const wrong = rounded(bank, 8);
    const right = wrong.analysis[1][2][0][1] as number;
    wrong.analysis[1][2][0][1] = right + 1e-3;
    expect(subjectOf(wrong)).toMatchObject({
      verdict: 'fail',
      measured: { mends: [{ band: 1, positions: [2], entry: [0, 1], value: expect.closeTo(right, 7) }] },
    });
  });

  test('a synthesis side must undo analysis', () => {
    expect(subjectOf({ ...bank, synthesis: bank.analysis }).verdict).toBe('pass');
    expect(subjectOf({ ...bank, synthesis: [high, low] }).verdict).toBe('fail');
  });
});

describe('complex and redundant banks', () => {
  test('a wrong imaginary part is located', () => {
    const bank = constructAlpay({
      bands: 2,
      factors: [1, 2, 3].map((k) => ({
        vector: [
          { re: k, im: 1 },
          { re: 0.7, im: -k },
        ],
        pole: 0,
      })),
    }) as ComplexBank;
    expect(subjectOf(bank).verdict).toBe('pass');
    const right = bank.analysis[0][3] as { re: number; im: number };
    const wrong = {
      ...bank,
      analysis: bank.analysis.with(0, bank.analysis[0].with(3, { ...right, im: right.im + 0.01 })),
    };
    expect(subjectOf(wrong).measured?.mends).toMatchObject([
      { positions: [3], value: { im: expect.closeTo(right.im, 12) } },
    ]);
  });

  test('the linear spline framelet is a tight frame, and is not with a wrong tap', () => {
    const root = Math.SQRT2 / 4;
    const analysis = [
      [0.25, 0.5, 0.25],
      [root, 0, -root],
      [-0.25, 0.5, -0.25],
    ];
    expect(subjectOf({ dilation: 2, analysis })).toMatchObject({
      verdict: 'pass',
      measured: { kind: 'tight-frame' },
    });
    expect(subjectOf({ dilation: 2, analysis: analysis.with(1, [root, 0, root]) }).verdict).toBe('fail');
  });
});

describe('the gain of a frame', () => {
  const framelet = async (root: number | string, factor = 1) => {
    const [quarter, half] = [factor / 4, factor / 2];
    const text = `${quarter} ${half} ${quarter}\n${root} 0 -${root}\n-${quarter} ${half} -${quarter}`;
    return (await checkText(text)).subjects[0];
  };

  test.for(['0.35355', '0.35355339059', Math.SQRT2 / 4])('is right with the tap %s', async (root) => {
    const { verdict, notes } = await framelet(root);
    expect(verdict).toBe('pass');
    expect(notes?.join()).not.toMatch(/scale/);
  });

  test('is wrong at another scale', async () => {
    const { verdict, notes } = await framelet((1.1 * Math.SQRT2) / 4, 1.1);
    expect(verdict).toBe('fail');
    expect(notes).toContain(
      'The scale is wrong: the gain is 0.605, where the nearest customary value is 0.5.',
    );
  });
});

describe('the smallest systems in a program', () => {
  const oneState = (feedthrough: number) => `A=[0.6];B=[0.8];C=[0.8];D=[${feedthrough}];`;

  test.for([
    ['a.m', oneState(-0.6)],
    ['a.py', 'num=[0.5,0,1]\nden=[1,0,0.5]'],
  ])('an all-pass passes in %s', async ([name, text]) => {
    expect((await checkSaved(text, name)).subjects).toMatchObject([
      { verdict: 'pass', measured: { kind: 'unitary', mcmillanDegree: 1 } },
    ]);
  });

  test('one that is not lossless is judged when it is named', async () => {
    await expect(checkSaved(oneState(0.6), 'a.m')).rejects.toThrow(/A, B, C, D are neither.*--only/);
    expect((await checkSaved(oneState(0.6), 'a.m', { only: ['A', 'B', 'C', 'D'] })).verdict).toBe('fail');
  });

  test.for([
    'a = 0.6\nb = 0.8\nc = 0.8\nd = -0.6',
    'A = 1\nB = 2\nC = 3\nD = 4',
    'A = 0\nB = 1\nC = 1\nD = 0',
    'num = [1, 2]\nden = [1, 3, 2]',
    'num = [1, 0.5]\nden = [1, 0.5]',
    'num = [1, 1]\nden = [2, 0]',
    'b = [0.5, 0]\na = [1, -0.5]',
  ])('%j is no filter', (text) => expect(checkSaved(text, 'a.py')).rejects.toThrow(/holds no filter/));
});

describe('rational banks', () => {
  // The third-order Butterworth half-band pair.
  const [low, high, denominator] = [
    [1, 3, 3, 1].map((tap) => tap / 6),
    [1, -3, 3, -1].map((tap) => tap / 6),
    [1, 0, 1 / 3],
  ];
  const butterworth = (below: number[]) =>
    checkArrays([array('b', [2, 4], [low, high]), array('a', [3], below)]).subjects;

  test('a Butterworth pair passes', () => {
    expect(butterworth(denominator)).toMatchObject([
      { verdict: 'pass', measured: { kind: 'unitary', vanishingMoments: 3, mcmillanDegree: 1 } },
    ]);
  });

  test('a wrong coefficient and an unstable pole fail', () => {
    expect(butterworth([1, 0, 0.3343333333])[0].verdict).toBe('fail');
    expect(butterworth([1, 0, 3])[0].notes?.[0]).toMatch(/not stable/);
  });
});

describe('state-space matrices', () => {
  const document = realizationDocument(
    realizeAlpay({ bands: 3, factors: [{ vector: [1, 2, 3], pole: 0.4 }] }),
  );

  test.for([6, 17])('a wavelet filter passes at %i decimals, with its degree', (decimals) => {
    const subject = subjectOf(rounded(document, decimals));
    expect(subject).toMatchObject({ verdict: 'pass', measured: { dilation: 3, mcmillanDegree: 6 } });
    expect(subject.notes?.[0]).toMatch(/modulation matrix.*is minimal/);
  });

  test('arrays named A, B, C and D are one system', () => {
    const system = (feedthrough: number) =>
      checkArrays([
        array('A', [1, 1], [0.6]),
        array('B', [], [0.8]),
        array('C', [], [0.8]),
        array('D', [], [feedthrough]),
      ]).subjects;
    expect(system(-0.6)).toMatchObject([{ verdict: 'pass', measured: { mcmillanDegree: 1 } }]);
    expect(system(0.6)[0].verdict).toBe('fail');
  });
});
