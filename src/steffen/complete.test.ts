import { describe, expect, test } from 'vitest';
import { maxDifference } from '../arrays.js';
import { polyphase } from '../banks/polyphase.js';
import { alternatingFlip } from '../banks/two-band.js';
import { imaginary, real } from '../linalg/complex.js';
import { paraunitarity } from '../measures/unitarity.js';
import { COMPLETION_METHODS, completeBank } from './complete.js';
import { constructSteffen } from './householder.js';
import { regularFilter } from './regular.js';

const defectOf = (bank) => paraunitarity(polyphase(bank)).value;

describe.for(COMPLETION_METHODS)('by %s', (method) => {
  test.for([
    [3, 20],
    [16, 4],
  ])('%i bands of order %i are unitary and keep the low-pass', ([bands, order]) => {
    const taps = regularFilter({ bands, order });
    const bank = completeBank(taps, bands, method);
    expect(bank.analysis[0]).toEqual(taps);
    expect(bank.analysis).toHaveLength(bands);
    expect(defectOf(bank)).toBeLessThan(3e-14);
  });

  test('two bands get the exact alternating flip', () => {
    const taps = regularFilter({ bands: 2, order: 12 });
    expect(completeBank(taps, 2, method).analysis[1]).toEqual(alternatingFlip(taps));
  });

  test.for([
    ['a delayed filter of ragged length', (taps) => [0, 0, 0, 0, ...taps]],
    ['a padded filter', (taps) => [...taps, 0, 0, 0, 0]],
    ['a negated filter', (taps) => taps.map((tap) => -tap)],
    ['a high-pass filter', (taps) => completeBank(taps, 3).analysis[2]],
    ['one tap', () => [1]],
  ])('%s is completed', ([, made]) => {
    const given = made(regularFilter({ bands: 3, order: 3 }));
    const bank = completeBank(given, 3, method);
    expect(bank.analysis[0]).toEqual(given);
    expect(defectOf(bank)).toBeLessThan(1e-14);
  });

  test.for([
    [3, 4],
    [3, 16],
    [4, 10],
  ])('%i bands of order %i to seven decimals are completed as well as they allow', ([bands, order]) => {
    const rounded = regularFilter({ bands, order }).map((tap) => Number(tap.toFixed(7)));
    expect(defectOf(completeBank(rounded, bands, method))).toBeLessThan(2e-6);
  });
});

test('a scaling filter gets back the wavelet filters it was built with', () => {
  const { analysis } = constructSteffen({
    bands: 4,
    vectors: [
      [1, 2, 0, 3],
      [2, 1, 1, 1],
    ],
  });
  for (const method of ['dct', 'state-space'])
    expect(maxDifference(completeBank(analysis[0], 4, method).analysis.flat(), analysis.flat())).toBeLessThan(
      1e-14,
    );
});

test('the Haar filter gets the rows of the DCT or the DFT, and theta mixes them', () => {
  const haar = [0.5, 0.5, 0.5, 0.5];
  const near = (values) => values.map((value) => expect.closeTo(value, 14));
  const { analysis } = completeBank(haar, 4);
  expect(analysis[2]).toEqual(near([0.5, -0.5, -0.5, 0.5]));
  const fourier = completeBank(haar, 4, 'dft').analysis;
  expect(fourier[2].map(real)).toEqual(near([0.5, -0.5, 0.5, -0.5]));
  expect(fourier[1].map((tap) => Math.abs(imaginary(tap)))).toEqual(near([0, 0.5, 0, 0.5]));
  const cycle = [
    [0, 1, 0],
    [0, 0, 1],
    [1, 0, 0],
  ];
  expect(completeBank(haar, 4, 'dct', cycle).analysis).toEqual([0, 2, 3, 1].map((k) => near(analysis[k])));
});

test('bad input is refused by name', () => {
  expect(() => completeBank([0.5, 0.5], 2)).toThrow(/^lowPass is not paraunitary/);
  expect(() => completeBank([1, NaN], 2)).toThrow(/^lowPass\[1\] must be a finite/);
  expect(() => completeBank([{ re: 0, im: 1 }], 2)).toThrow(/^lowPass\[0\] must be a real/);
  expect(() => completeBank([1], 1)).toThrow(/^bands/);
  expect(() => completeBank([1], 2, 'qr')).toThrow(/^method must be one of dct, dft, state-space/);
  expect(() => completeBank([1], 2, 'dct', [[2]])).toThrow(/^theta must be unitary/);
  expect(() => completeBank([1], 2, 'dct', [[{ re: 0, im: 1 }]])).toThrow(/^theta\[0\]\[0\] must be a real/);
});
