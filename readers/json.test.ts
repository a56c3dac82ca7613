import { it } from 'vitest';
import { expectLists, readString } from '../testing/reading.js';

const h = [0.483, 0.8365, 0.2241, -0.1294];
const g = [-0.1294, -0.2241, 0.8365, -0.483];

it.each([
  ['a list', `[${h}]`, { _: h }],
  [
    'nested keys',
    `{"db2": {"dec_lo": [${h}], "length": 4, "orthogonal": true, "note": null}}`,
    { 'db2.dec_lo': h },
  ],
  [
    'named entries',
    `[{"name": "a", "taps": [${h}]}, {"name": "b", "taps": [${g}]}]`,
    { 'a.taps': h, 'b.taps': g },
  ],
  ['numbers in quotes', JSON.stringify(h.map(String)), { _: h }],
  ['records', JSON.stringify(h.map((tap, n) => ({ n, tap })).reverse()), { tap: h }],
  ['the columns of pandas', JSON.stringify({ h: { ...h } }), { h }],
  ['lists of unequal length', `[[0.5, 0.5], [${h}]]`, { _1: [0.5, 0.5], _2: h }],
])('JSON is read with %s', async (_, text, lists) => {
  expectLists(await readString(text, 'taps.json'), lists);
  expectLists(await readString(text), lists);
});
