import { describe, expect, test } from 'vitest';
import { stored, withSynthesis } from '../../generators/tables.js';
import { twoBandBank } from '../../src/banks/two-band.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { negateOdd } from '../../src/diagnosis/table.js';
import type { Bank, RationalBank } from '../../src/documents.js';
import { ROUNDOFF } from '../../src/verdict/judge.js';
import { expectCaught } from '../../testing/properties.js';
import { checkTables, type TableOptions } from './check-tables.js';
import { tableProperties } from './index.js';

const named = (name: string) => catalogueBank(name) as Bank;
const lowPass = (name: string) => named(name).analysis[0];
const everyTap = (bank: Bank, change: (tap: number) => number): Bank => ({
  ...bank,
  analysis: bank.analysis.map((taps) => taps.map(change)),
  synthesis: bank.synthesis?.map((taps) => taps.map(change)),
});
const firstFilter = (change: (taps: number[]) => number[]) => (bank: Bank) => ({
  ...bank,
  analysis: bank.analysis.with(0, change(bank.analysis[0])),
});
const failing = (bank: Bank, options?: TableOptions) =>
  checkTables(bank, options)
    .results.filter(({ outcome }) => outcome === 'fail')
    .map(({ property }) => property);

const STRETCHED_HAAR = twoBandBank([Math.SQRT1_2, 0, 0, Math.SQRT1_2]);
const claims = { orthogonal: true };

const WRONG_TABLES: Record<string, (bank: never) => unknown> = {
  'filter.well-formed': firstFilter((taps) => taps.with(0, NaN)),
  'filter.orthonormality': firstFilter((taps) => taps.with(1, taps[1] + 1e-5)),
  'filter.biorthogonality': (bank: Bank) => ({ ...bank, synthesis: bank.analysis }),
  'filter.sum': (bank: Bank) => everyTap(bank, (tap) => 1.0001 * tap),
  'filter.low-pass': firstFilter(negateOdd),
  'filter.basis': () => STRETCHED_HAAR,
  'filter.moments': () => named('db7'),
  'filter.reference': (bank: Bank) => (bank.analysis[0].length < 8 ? bank : named('sym4')),
  'filter.stability': (bank: RationalBank) => ({
    ...bank,
    denominators: bank.denominators.map((list) => list.toReversed()),
  }),
};

test.for(tableProperties)('$id catches a wrong table', async (property) => {
  const result = await expectCaught(
    property,
    { keepTable: WRONG_TABLES[property.id] },
    { shrinkAttempts: 2 },
  );
  expect(result.reason).not.toMatch(/the law applies/);
});

describe('checkTables', () => {
  test('a tight frame fails only where a basis is claimed', () => {
    expect(failing(STRETCHED_HAAR, { claims })).toEqual(['filter.basis']);
    expect(failing(STRETCHED_HAAR)).toEqual([]);
  });

  test('a wrong scale is the one thing found wrong', () => {
    expect(
      failing(
        everyTap(named('db3'), (tap) => 1.01 * tap),
        { claims: { ...claims, is: 'db3' } },
      ),
    ).toEqual(['filter.sum']);
  });

  test('a lifting factor between the two sides is no fault', () => {
    const {
      analysis: [h, g],
      synthesis: [p, q] = [],
    } = named('bior4.4');
    const by = (taps: number[], factor: number) => taps.map((tap) => tap * factor);
    const bank = {
      dilation: 2,
      analysis: [by(h, 1.23), by(g, 1 / 1.23)],
      synthesis: [by(p, 1 / 1.23), by(q, 1.23)],
    };
    expect(checkTables(bank, { claims: { is: 'bior4.4' } }).subject.verdict).toBe('pass');
  });

  test('a wrong tap that was copied into all four filters is located, with one cause', () => {
    const taps = lowPass('sym10');
    const { results, subject } = checkTables(withSynthesis(twoBandBank(taps.with(1, -taps[1]))), { claims });
    expect(subject.measured?.mends).toEqual([
      { kind: 'wrong', side: 'analysis', band: 0, positions: [1], value: taps[1] },
    ]);
    expect(new Set(results.flatMap(({ cause }) => cause ?? [])).size).toBe(1);
  });

  test('too many moments and too few are both wrong, on either side', () => {
    for (const vanishingMoments of [3, 5])
      expect(failing(named('db4'), { claims: { vanishingMoments } })).toEqual(['filter.moments']);
    expect(failing(named('coif17'), { claims: { vanishingMoments: 35 } })).toEqual(['filter.moments']);
    expect(
      failing(named('bior2.4'), { claims: { vanishingMoments: 2, synthesisVanishingMoments: 2 } }),
    ).toEqual(['filter.moments']);
  });

  test('a valid filter under another name is told by its own', () => {
    const { results } = checkTables(named('db3'), { claims: { is: 'coif1' } });
    expect(results.at(-1)).toMatchObject({ outcome: 'fail', reason: 'the wavelet: expected coif1, got db3' });
    expect(failing(named('rbio2.4'), { claims: { is: 'bior2.4' } })).toEqual(['filter.reference']);
    expect(checkTables(named('db3'), { claims: { is: 'dmey' } }).results.at(-1)?.outcome).toBe('unsupported');
  });

  test('seven digits are imprecise in float64, and pass in float32', () => {
    const bank = everyTap(named('coif3'), Math.fround);
    const options = { claims: { ...claims, is: 'coif3', vanishingMoments: 6 } };
    expect(checkTables(bank, options).subject.verdict).toBe('imprecise');
    expect(checkTables(bank, { ...options, minDigits: 10 }).subject.verdict).toBe('fail');
    expect(checkTables(bank, { ...options, roundoff: ROUNDOFF.float32 }).subject.verdict).toBe('pass');
  });

  test('being approximate excuses a small error and not a gross one', () => {
    const off = (error: number) => twoBandBank(lowPass('db4').map((tap, n) => tap + error * Math.cos(n * n)));
    expect(failing(off(1e-3), { claims: { ...claims, approximate: true } })).toEqual([]);
    expect(failing(off(0.2), { claims: { ...claims, approximate: true } })).toContain(
      'filter.orthonormality',
    );
  });

  test('offsets are found where absent and held to where given', () => {
    const bank = stored(named('bior2.2'), {
      power: 0.5,
      reversed: false,
      negatedHighPass: false,
      padding: [0, 0],
      trimmed: true,
    });
    expect(failing(bank)).toEqual([]);
    expect(failing({ ...bank, offsets: { analysis: [1, 1], synthesis: [1, 1] } })).toEqual([]);
    expect(failing({ ...bank, offsets: { analysis: [-2, -1], synthesis: [-1, -2] } })).toEqual([
      'filter.biorthogonality',
    ]);
  });

  test('high-pass filters that disagree in sign are named', () => {
    const { analysis, synthesis: [p, q] = [] } = named('bior2.2');
    expect(
      checkTables({ dilation: 2, analysis, synthesis: [p, q.map((tap) => -tap)] }).subject.notes?.[0],
    ).toMatch(/disagree in sign/);
  });
});
