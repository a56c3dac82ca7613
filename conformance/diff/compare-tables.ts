import { customary } from '../../properties/laws/conventions/fit.js';
import { maxAbs, orZero, tabulate } from '../../src/arrays.js';
import { labelOf } from '../../src/diagnosis/table.js';
import type { Bank, Convention } from '../../src/documents.js';
import { lastOf } from '../../src/transforms/scheme.js';
import { lineOf } from '../../src/transforms/tensor.js';
import { judge } from '../../src/verdict/judge.js';
import { exactly, type Residual } from '../../src/verdict/residual.js';
import { anyBankOf } from '../protocol/multiwavelets.js';
import { compareMatrixTables } from './compare-multiwavelets.js';
import type { Comparison } from './comparison.js';
import { relate } from './conventions.js';
import { askBoth, type Both, mapBoth } from './sides.js';

/** Taps may be computed rather than stored, so each is allowed one rounding of the largest for every tap of its filter. */
function rowDifference(comparison: Comparison, name: string, rows: Both<number[]>): Residual {
  const tolerance = { unit: maxAbs(rows[0]) || 1, size: rows[0].length, conditioning: 1 };
  return comparison.difference(
    name,
    mapBoth(rows, (row) => [lineOf(row)]),
    tolerance,
  );
}

const IMPLIED: Convention = {
  name: 'implied-synthesis',
  description: 'only one table lists synthesis filters',
};

export async function compareTables(comparison: Comparison): Promise<Residual[]> {
  const { sides } = comparison;
  const tables = await askBoth(sides, ({ library, wavelet }) => anyBankOf(library, String(wavelet)));
  const [matrix, other] = mapBoth(tables, (bank) => ('multiplicity' in bank ? bank : undefined));
  if (matrix && other) return compareMatrixTables([matrix, other], comparison);
  if (matrix ?? other) return [exactly('the taps are matrices', other !== undefined, matrix !== undefined)];
  const banks = tables as Both<Bank>;
  const [{ dilation, analysis }] = banks;
  const listed = banks.filter(({ synthesis }) => synthesis).length;
  // Analysis filters stand for synthesis too, except in half of a biorthogonal bank.
  const isHalf = sides.some(
    ({ profile: { claims } }, k) =>
      !banks[k].synthesis && (claims.biorthogonal ? !claims.orthogonal : claims.orthogonal === false),
  );
  const twoSided = listed > 0 && !isHalf;
  const rowsOf = (bank: Bank) => [...bank.analysis, ...(twoSided ? (bank.synthesis ?? bank.analysis) : [])];
  const [first, second] = mapBoth(banks, rowsOf);
  const shape = [
    exactly('the dilation', banks[1].dilation, dilation),
    exactly('the number of filters', second.length, first.length),
    ...(listed === 1 && !comparison.excuses([IMPLIED])
      ? [exactly('the number of tables with synthesis filters', 1, 2)]
      : []),
  ];
  if (judge(shape).verdict === 'fail') return shape;

  const nameOf = (k: number) =>
    labelOf(k < analysis.length ? 'analysis' : 'synthesis', k % analysis.length, dilation, twoSided);
  const direct = first.map((taps, k) => rowDifference(comparison, nameOf(k), [taps, second[k]]));
  const offsets = mapBoth(banks, (bank) =>
    [bank.offsets?.analysis ?? [], bank.offsets?.synthesis ?? []].join(' / '),
  );
  const moved: Convention = { name: 'alignment', description: 'the tables state other offsets' };
  if (offsets[0] !== offsets[1] && !comparison.excuses([moved]))
    return [exactly('the offsets', offsets[1], offsets[0])];
  if (judge(direct).verdict !== 'fail') return direct;

  const windows = mapBoth([first, second], (rows) => rows.map((taps) => ({ taps, start: 0 })));
  const relation = relate(windows, { scaling: customary(dilation), nameOf, stored: true });
  if (!relation || !comparison.excuses(relation.conventions)) return direct;
  return relation.converted.map((filter, k) => {
    const start = Math.min(0, filter.start);
    const length = Math.max(second[k].length, lastOf(filter) + 1) - start;
    const rows = mapBoth([filter, windows[1][k]], (row) =>
      tabulate(length, (j) => orZero(row.taps, start + j - row.start)),
    );
    return rowDifference(comparison, `${nameOf(k)}, conventions aside,`, rows);
  });
}
