import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { requires } from '../../testing/requires.js';
import { convolve, maxDifference } from '../arrays.js';
import { exactSumRules } from '../measures/exact-sum-rules.js';
import { toDouble } from '../precision/big.js';
import { holds } from '../verdict/judge.js';
import { CATALOGUE_NAMES, catalogueBank } from './catalogue.js';
import { DEFINITIONS } from './definitions.js';
import { LOW_PASSES } from './low-passes.generated.js';
import { solveLowPasses } from './solve.js';

function fourFilters(name) {
  const { analysis, synthesis = analysis.map((taps) => taps.toReversed()) } = catalogueBank(name);
  return [...analysis, ...synthesis];
}

test.for(['db6', 'sym7', 'coif3', 'bior3.5', 'bior6.8'])('the stored %s is what solving gives', (name) => {
  expect(solveLowPasses(DEFINITIONS.get(name), 17).map((taps) => taps.map(toDouble))).toEqual(
    LOW_PASSES[name],
  );
});

test('every bank reconstructs to rounding', () => {
  for (const name of CATALOGUE_NAMES) {
    const [decLo, decHi, recLo, recHi] = fourFilters(name);
    const high = convolve(decHi, recHi);
    const total = convolve(decLo, recLo).map((value, n) => value + high[n]);
    expect(
      maxDifference(
        total,
        total.map((_, n) => (n === decLo.length - 1 ? 2 : 0)),
      ),
      name,
    ).toBeLessThan(2e-15);
  }
});

test('bior5.5 has 4 and 6 sum rules', () => {
  const [decLo, , recLo] = fourFilters('bior5.5');
  expect(holds([...exactSumRules(decLo, 2, 4), ...exactSumRules(recLo, 2, 6)])).toBe(true);
});

test('names, layout and taps are those of PyWavelets, as far as its tables are accurate', (context) => {
  const script =
    'import json, pywt; print(json.dumps({n: pywt.Wavelet(n).filter_bank for n in pywt.wavelist(kind="discrete")}))';
  const tables = JSON.parse(execFileSync(requires(context, 'pywt'), ['-c', script], { encoding: 'utf8' }));
  expect([...CATALOGUE_NAMES, 'dmey'].sort()).toEqual(Object.keys(tables).sort());
  for (const name of CATALOGUE_NAMES) {
    // Its symlets and its pairs that are not splines come from older tables, good to 11 or 12 digits.
    const accuracy = /^sym/.test(name) ? 2e-11 : /[456]\.\d$/.test(name) ? 2e-12 : 2 ** -52;
    fourFilters(name).forEach((taps, i) =>
      expect(maxDifference(taps, tables[name][i]), name).toBeLessThanOrEqual(accuracy),
    );
  }
});

test('an unknown name has no bank', () => {
  expect(['dmey', 'db39', 'constructor', ''].map(catalogueBank)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test('changing a bank does not change the catalogue', () => {
  catalogueBank('haar').analysis[0].fill(0);
  expect(catalogueBank('haar').analysis[0]).toEqual([Math.SQRT1_2, Math.SQRT1_2]);
});
