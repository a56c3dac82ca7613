import { expect, it } from 'vitest';
import { selectWavelets } from './select.js';

const names = ['db1', 'db2', 'db10', 'sym2', 'cdf9/7', 'spline(2,2)'];
const select = (...lists) =>
  selectWavelets({ name: 'lib', wavelets: names.map((name) => ({ name })) }, lists);

it.for([
  [
    ['sym2', 'db1', 'db1'],
    ['db1', 'sym2'],
  ],
  [['db?, sym*,'], ['db1', 'db2', 'sym2']],
  [['db{2,10},cdf*'], ['db2', 'db10', 'cdf9/7']],
  [['spline(2,2)'], ['spline(2,2)']],
  [['*'], names],
])('%j selects %j', ([lists, expected]) => {
  expect(select(...lists)).toEqual(expected);
});

it.for(['db3', 'db1,coif*', '', ','])('"%s" is refused with the names to choose from', (list) => {
  expect(() => select(list)).toThrow(/lib has no wavelet .* Choose from db1, db2/);
});
