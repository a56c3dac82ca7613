import { describe, expect, test } from 'vitest';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { negateOdd } from '../../src/diagnosis/table.js';
import type { Bank } from '../../src/documents.js';
import { completeBank } from '../../src/steffen/complete.js';
import { regularFilter } from '../../src/steffen/regular.js';
import { checkText } from '../../testing/reading.js';
import { listed, printed } from '../../testing/tables.js';
import { layOutTable, linesOfTable } from './layout.js';

const named = (name: string) => catalogueBank(name) as Bank;
const threeBands = (order: number) => completeBank(regularFilter({ bands: 3, order }), 3).analysis;
const transposed = (rows: number[][]) => rows[0].map((_, n) => rows.map((row) => row[n]));
const textOf = (rows: number[][]) => rows.map((row) => row.join(' ')).join('\n');
const tableOf = (rows: number[][]) => ({
  ...printed(rows.flat(), { digits: 5, significant: false }),
  shape: [rows.length, rows[0].length],
});

const BANKS: [string, number[][]][] = [
  ...['db2', 'db3', 'db4', 'db5', 'db6', 'bior2.2'].map((name): [string, number[][]] => [
    name,
    named(name).analysis,
  ]),
  ['both sides of db2', listed(named('db2'), 'all')],
  ['both sides of bior2.2', listed(named('bior2.2'), 'all')],
  ['three bands', threeBands(2)],
];

const FAULTS: Record<string, (taps: number[]) => number[]> = {
  reversed: (taps) => taps.toReversed(),
  negated: (taps) => taps.map((tap) => -tap),
  modulated: negateOdd,
  shifted: (taps) => [...taps.slice(1), taps[0]],
  scaled: (taps) => taps.map((tap) => 1.3 * tap),
  'one wrong tap': (taps) => taps.with(2, taps[2] + 0.01),
};

const damaged = (rows: number[][]): [string, number[][]][] => [
  ['exchanged', [rows[1], rows[0], ...rows.slice(2)]],
  ...Object.entries(FAULTS).flatMap(([fault, plant]) =>
    rows.map((row, k): [string, number[][]] => [`filter ${k} ${fault}`, rows.with(k, plant(row))]),
  ),
];

describe('a fault in one filter does not turn the table', () => {
  test.for(BANKS)('of %s', ([, bank]) => {
    for (const [fault, rows] of damaged(bank)) {
      expect(layOutTable(tableOf(rows), {}, true).words, fault).toBe('one filter to a row');
      expect(layOutTable(tableOf(transposed(rows)), {}, true).words, fault).toBe('one filter to a column');
    }
  });

  test.for(BANKS)('of %s in a program', ([, bank]) => {
    for (const [fault, rows] of damaged(bank)) {
      expect(linesOfTable(tableOf(rows), {})[0]?.heading, fault).toBe('row 1');
      expect(linesOfTable(tableOf(transposed(rows)), {})[0]?.heading, fault).toBe('column 1');
    }
  });

  test("of Haar's three bands", () => {
    const [low, first, second] = threeBands(1);
    const rows = [first, low, second];
    expect(layOutTable(tableOf(rows), {}, true).words).toBe('one filter to a row');
    expect(layOutTable(tableOf(transposed(rows)), {}, true).words).toBe('one filter to a column');
  });
});

test.for([
  [0.48296, 0.83652, 0.22414, -0.12941],
  [15826, 27411, 7345, -4240],
])('db2 from %d on, with a reversed high-pass, is told so', async (low) => {
  const rows = [low, negateOdd(low).map((tap) => -tap)];
  for (const table of [rows, transposed(rows)]) {
    const { subjects } = await checkText(textOf(table));
    expect(subjects).toMatchObject([{ verdict: 'fail', measured: { identifiedAs: 'db2' } }]);
    expect(subjects[0].notes?.[0]).toMatch(/wrong order/);
  }
});
