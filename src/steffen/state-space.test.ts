import { expect, test } from 'vitest';
import { fromRows, realRows } from '../linalg/matrix.js';
import { unitarityError } from '../measures/unitarity.js';
import { systemMatrix } from '../realizations/realization.js';
import { balanceRow, completeBySvd } from './state-space.js';

/** The row (0.6 / z, 0.8, 0), with its one state scaled by `gain`. */
const row = (gain) => ({
  stateMatrix: fromRows([[0]]),
  inputMatrix: fromRows([[gain, 0, 0]]),
  outputMatrix: fromRows([[0.6 / gain]]),
  feedthrough: fromRows([[0, 0.8, 0]]),
});

test('balancing undoes the scale of a state', () => {
  expect(realRows(systemMatrix(balanceRow(row(4))))).toEqual(realRows(systemMatrix(row(1))));
});

test('the completed system matrix is orthogonal, and starts with the given rows', () => {
  const system = systemMatrix(completeBySvd(row(1)));
  expect([system.rows, system.columns]).toEqual([4, 4]);
  expect(realRows(system).slice(0, 2)).toEqual(realRows(systemMatrix(row(1))));
  expect(unitarityError(system)).toBeLessThan(1e-15);
});

test('a state that no input reaches is refused', () => {
  expect(() => balanceRow({ ...row(1), inputMatrix: fromRows([[0, 0, 0]]) })).toThrow(
    /^realization is not controllable/,
  );
});
