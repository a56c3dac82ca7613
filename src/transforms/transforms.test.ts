import { expect, test } from 'vitest';
import { runProgram } from '../../testing/cli.js';
import { requires } from '../../testing/requires.js';
import { maxAbs, maxDifference } from '../arrays.js';
import { catalogueBank } from '../catalogue/catalogue.js';
import { completeBank } from '../steffen/complete.js';
import { regularFilter } from '../steffen/regular.js';
import { dwt2, idwt2 } from './images.js';
import { wavedec, waverec } from './multilevel.js';
import { dwt, idwt } from './one-level.js';
import { samplesOf } from './samples.js';
import { schemeOf } from './scheme.js';
import { iswt, swt } from './stationary.js';

const MODES = 'periodization zero constant symmetric reflect periodic smooth antisymmetric antireflect'.split(
  ' ',
);
const noise = (length, variant = 0) => samplesOf({ class: 'noise', length, variant });
const gap = (actual, expected) =>
  maxDifference(actual.flat(2), expected.flat(2)) / Math.max(1, maxAbs(expected.flat(2)));

const PYWAVELETS = `
import json, sys, warnings
import numpy as np, pywt
warnings.simplefilter("ignore")
def answer(op, name, mode, x):
    if op == "dwt": return pywt.dwt(x, name, mode)
    if op == "idwt": return [pywt.idwt(*x, name, mode)]
    if op == "wavedec": return pywt.wavedec(x, name, mode, 3)
    if op == "swt": return pywt.swt(x, name, 3, trim_approx=True)
    low, (horizontal, vertical, diagonal) = pywt.dwt2(x, name, mode)
    return low, vertical, horizontal, diagonal
print(json.dumps([[np.asarray(band).tolist() for band in answer(*case)] for case in json.load(sys.stdin)]))
`;

test('every transform gives the numbers of PyWavelets, in all nine modes and below the filter length', async (context) => {
  const python = requires(context, 'pywt');
  const cases = [];
  for (const name of ['haar', 'db2', 'db5', 'coif1', 'bior2.2', 'rbio3.5']) {
    for (const mode of MODES) {
      const scheme = schemeOf(catalogueBank(name), mode);
      const add = (op, input, ours) => cases.push({ request: [op, name, mode, input], ours });
      // Some versions of PyWavelets hang on one mirrored sample.
      for (const length of [...(mode.endsWith('reflect') ? [] : [1]), 2, 3, 4, 7, 16, 33])
        add('dwt', noise(length), dwt(noise(length), scheme));
      const bands = dwt(noise(14), scheme).map(({ length }, band) => noise(length, band));
      add('idwt', bands, [idwt(bands, 14, scheme)]);
      add('wavedec', noise(21), wavedec(noise(21), 3, scheme));
      const image = [0, 1, 2].map((row) => noise(6, row));
      add('dwt2', image, dwt2(image, scheme));
      if (mode === 'periodization') add('swt', noise(24), swt(noise(24), 3, scheme));
    }
  }
  const input = JSON.stringify(cases.map(({ request }) => request));
  const answers = JSON.parse((await runProgram(python, ['-c', PYWAVELETS], { input })).stdout);
  const wrong = cases.filter(({ ours }, i) => !(gap(ours, answers[i]) < 1e-12));
  expect(wrong.map(({ request }) => request.slice(0, 3).join(' '))).toEqual([]);
});

test('1..8 with the 4-tap Daubechies filter gives the known bands', () => {
  const bands = dwt([1, 2, 3, 4, 5, 6, 7, 8], schemeOf(catalogueBank('db2'), 'periodization'));
  expect(gap(bands, [4.7603, 3.725, 6.5534, 10.4171, -1.0353, 0, 0, 3.8637])).toBeLessThan(1e-5);
});

const BANKS = {
  'three bands': completeBank(regularFilter({ bands: 3, order: 2 }), 3),
  'odd lengths with offsets': {
    dilation: 2,
    analysis: [
      [-0.125, 0.25, 0.75, 0.25, -0.125],
      [-0.5, 1, -0.5],
    ],
    synthesis: [
      [0.5, 1, 0.5],
      [-0.125, -0.25, 0.75, -0.25, -0.125],
    ],
    offsets: { analysis: [-2, -2], synthesis: [4, 4] },
  },
};

test.for(Object.keys(BANKS))('a bank of %s reconstructs in every mode and transform', (name) => {
  for (const mode of MODES) {
    const scheme = schemeOf(BANKS[name], mode);
    for (const length of [1, 2, 3, 4, 10, 29]) {
      const signal = noise(length);
      expect(gap(waverec(wavedec(signal, 2, scheme), length, scheme), signal)).toBeLessThan(1e-12);
      expect(gap(iswt(swt(signal, 2, scheme), scheme), signal)).toBeLessThan(1e-12);
      const image = [signal, noise(length, 1)];
      expect(gap(idwt2(dwt2(image, scheme), [2, length], scheme), image)).toBeLessThan(1e-12);
    }
  }
});

test('bad input is refused by name', () => {
  const scheme = schemeOf(catalogueBank('haar'));
  expect(() => dwt([], scheme)).toThrow(/^signal/);
  expect(() => wavedec([1, 2], 0, scheme)).toThrow(/^levels/);
  expect(() => waverec([[1]], 2, scheme)).toThrow(/^bands/);
  expect(() => idwt([[1], [1]], NaN, scheme)).toThrow(/^length/);
  expect(() => schemeOf({ dilation: 2, analysis: [[1, 1]] })).toThrow(/^analysis/);
});
