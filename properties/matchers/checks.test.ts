import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import '../../conformance/vitest/index.js';
import { alpayParameters } from '../../generators/alpay.js';
import { steffenParameters } from '../../generators/householder.js';
import { constructAlpay } from '../../src/alpay/construct.js';
import { realizeAlpay } from '../../src/alpay/realize.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { WavecheckError } from '../../src/errors.js';
import { realizationDocument } from '../../src/realizations/realization.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { wavedec, waverec } from '../../src/transforms/multilevel.js';
import { dwt, idwt } from '../../src/transforms/one-level.js';
import { schemeOf } from '../../src/transforms/scheme.js';
import { TEST_SEED } from '../../testing/properties.js';
import { PADDING_MODES } from '../../src/transforms/boundaries.js';
import { checks } from './checks.js';

const db4 = catalogueBank('db4');
const [low, high] = db4.analysis;
const bior = catalogueBank('bior2.4');
const rounded = (taps, decimals) => taps.map((tap) => Number(tap.toFixed(decimals)));
const moved = (taps, at, by) => taps.with(at, taps[at] + by);
const allPass = { A: [[0.6]], B: [[0.8]], C: [[0.8]], D: [[-0.6]] };
const sample = (generator) => fc.sample(generator, { seed: TEST_SEED, numRuns: 25 });

describe('filters', () => {
  test.each([
    ['taps', low],
    ['reversed taps', low.toReversed()],
    ['taps that sum to 1', low.map((tap) => tap / Math.SQRT2)],
    ['a Float64Array', Float64Array.from(low)],
    ['a Float32Array', Float32Array.from(low)],
    ['a list of typed filters', [Float32Array.from(low), Float32Array.from(high)]],
    ['a bank', db4],
    ['a two-sided bank', { ...db4, synthesis: db4.analysis.map((taps) => taps.toReversed()) }],
  ])('db4 as %s has its properties and no others', (_, value) => {
    expect(value).toBeParaunitary();
    expect(value).toBeOrthonormalBasis();
    expect(value).toBeWavelet('db4');
    expect(value).toHaveVanishingMoments(4);
    expect(value).toHaveVanishingMoments(2, { atLeast: true });
    expect(value).toSatisfySumRules(3);
    expect(value).toHaveMcMillanDegree(3);
    expect(value).not.toBeWavelet('sym4');
    expect(value).not.toHaveVanishingMoments(3);
    expect(value).not.toHaveVanishingMoments(5);
    expect(value).not.toSatisfySumRules(5);
    expect(value).not.toHaveMcMillanDegree(2);
  });

  test.for([
    ['db', 20],
    ['db', 12],
    ['sym', 10],
    ['coif', 3],
  ])('%s%i has its moments and no more', ([family, order]) => {
    const bank = catalogueBank(`${family}${order}`);
    const count = family === 'coif' ? 2 * order : order;
    for (const value of [bank, ...bank.analysis]) {
      expect(value).toHaveVanishingMoments(count);
      expect(value).not.toHaveVanishingMoments(count - 1);
      expect(value).not.toHaveVanishingMoments(count + 1);
    }
  });

  test('generated banks of any band count pass, and fail with one tap moved', () => {
    for (const parameters of sample(steffenParameters())) {
      const bank = constructSteffen(parameters);
      expect(bank).toBeParaunitary({ gain: 1 });
      expect(bank.analysis).toReconstruct();
      expect(bank.analysis[0]).toBeParaunitary({ bands: parameters.bands });
      expect(bank).toHaveMcMillanDegree(parameters.vectors.length);
      expect(bank.analysis.with(1, moved(bank.analysis[1], 0, 1e-9))).not.toBeParaunitary();
    }
  });

  test('a failure names the tap and the size of the error', () => {
    const { pass, message } = checks.toBeParaunitary(moved(low, 2, 1e-3));
    expect(pass).toBe(false);
    expect(message).toMatch(/is not paraunitary: .* is off by \d\.\de-\d; rounding explains/);
    expect(message).toMatch(/tap 2/i);
    expect(checks.toHaveVanishingMoments(low, 5).message).toMatch(/degree 4 .* off by .*\nIt has 4\./);
  });

  test('a negated failure says how well the statement holds', () => {
    expect(() => expect(low).not.toBeParaunitary()).toThrow(
      /not\.toBeParaunitary: .* is paraunitary: the largest error is \d/,
    );
  });

  test('lost digits fail unless the options allow for them', () => {
    expect(checks.toBeParaunitary(rounded(low, 10)).message).toContain('minDigits: 11');
    expect(rounded(low, 10)).toBeParaunitary({ minDigits: 9 });
    expect(rounded(low, 10)).not.toBeParaunitary({ minDigits: 12 });
    expect(low.map(Math.fround)).not.toBeParaunitary();
    expect(low.map(Math.fround)).toBeParaunitary({ precision: 'float32' });
    expect(rounded(low, 4)).toBeWavelet('db4', { decimals: 4 });
    expect(rounded(low, 4)).toHaveVanishingMoments(4, { decimals: 4 });
    expect(moved(rounded(low, 4), 6, 1e-3)).not.toBeParaunitary({ decimals: 4 });
  });

  test('the scale must be a customary one, or the one asked for', () => {
    expect(low.map((tap) => 1.1 * tap)).not.toBeParaunitary();
    expect([1, 1]).toBeParaunitary();
    expect([1, 1]).not.toBeParaunitary({ gain: 1 });
  });

  test('a stretched Haar filter is a tight frame only', () => {
    const stretched = [Math.SQRT1_2, 0, 0, Math.SQRT1_2];
    expect(stretched).toBeParaunitary();
    expect(checks.toBeOrthonormalBasis(stretched)).toMatchObject({
      pass: false,
      message: expect.stringContaining('tight frame'),
    });
  });

  test('the right low-pass with a wrong high-pass is not the wavelet', () => {
    expect([low, moved(high, 1, 0.01)]).not.toBeWavelet('db4');
    expect(high).not.toBeOrthonormalBasis();
  });

  test('a biorthogonal bank has moments on each side', () => {
    expect(bior).toBeBiorthogonal();
    expect(bior).toReconstruct();
    expect(bior).toBeWavelet('bior2.4');
    expect(bior.analysis[0]).toBeWavelet('bior2.4');
    expect(bior).not.toBeWavelet('rbio2.4');
    expect(bior).not.toBeParaunitary();
    expect(bior).toHaveVanishingMoments(2);
    expect(bior).toHaveVanishingMoments(4, { side: 'synthesis' });
    expect(bior.analysis[0]).toBeBiorthogonalTo(bior.synthesis[0]);
    expect(bior.analysis).toBeBiorthogonalTo(bior.synthesis);
    expect(bior.analysis[0]).not.toBeBiorthogonalTo(low);
    expect({
      ...bior,
      synthesis: [bior.synthesis[0], bior.synthesis[1].map((tap) => -tap)],
    }).not.toReconstruct();
  });
});

describe('systems', () => {
  test('generated realizations and rational banks pass', () => {
    for (const parameters of sample(
      alpayParameters({ bands: { min: 2, max: 3 }, index: { min: 0, max: 3 } }),
    )) {
      const { bands, factors } = parameters;
      const realization = realizeAlpay(parameters);
      expect(realization).toSatisfyStein();
      expect(realizationDocument(realization)).toBeParaunitary();
      expect(realization).toHaveMcMillanDegree(bands * ((bands - 1) / 2 + factors.length));
      expect(constructAlpay(parameters)).toBeParaunitary();
    }
  });

  test('a wrong, unstable or redundant realization is told apart', () => {
    const idle = {
      A: [
        [0.6, 0],
        [0, 0.1],
      ],
      B: [[0.8], [1]],
      C: [[0.8, 0]],
      D: [[-0.6]],
    };
    expect(allPass).toSatisfyStein();
    expect({ ...allPass, B: [[0.8e6]], C: [[0.8e-6]] }).toSatisfyStein();
    expect({ ...allPass, D: [[-0.601]] }).not.toSatisfyStein();
    expect({ ...allPass, D: [[-0.601]] }).not.toBeParaunitary();
    expect(checks.toSatisfyStein({ ...allPass, A: [[1.25]] }).message).toContain('got 1.25');
    expect(checks.toSatisfyStein(idle).message).toContain('not minimal');
    expect(idle).toBeParaunitary();
    expect(idle).toHaveMcMillanDegree(1);
  });
});

describe('round trips', () => {
  const pair = (scheme) => ({
    forward: (x) => dwt([...x], scheme),
    inverse: (bands, n) => idwt(bands, n, scheme),
  });
  const { forward, inverse } = pair(schemeOf(db4, 'periodization'));

  test.each(PADDING_MODES)('the reference reconstructs in mode %s', (mode) => {
    const scheme = schemeOf(catalogueBank('bior3.1'), mode);
    const signalLengths = { max: 130 };
    expect(pair(schemeOf(catalogueBank('db10'), mode))).toReconstruct({ signalLengths });
    expect([(x) => wavedec(x, 3, scheme), (bands, n) => waverec(bands, n, scheme)]).toReconstruct({
      signalLengths: { min: 9, max: 130 },
    });
  });

  test('a fault at one length is shown on the plainest signal of that length', () => {
    const wrong = (bands, n) => (n === 5 ? inverse(bands, n).with(4, 0) : inverse(bands, n));
    expect(checks.toReconstruct({ forward, inverse: wrong }).message).toMatch(
      /off by 1\.0e\+0.*\nsignal: +\[1,1,1,1,1\]/,
    );
    expect({ forward, inverse: wrong }).toReconstruct({ signalLengths: { multipleOf: 2, max: 64 } });
  });

  test.each([
    ['NaN', (y) => y.with(0, NaN)],
    ['a sample short', (y) => y.slice(1)],
    ['two samples more', (y) => [...y, 0, 0]],
    ['float32 in a plain array', (y) => y.map(Math.fround)],
    ['wrong past 1,000 samples', (y) => (y.length > 1000 ? y.with(999, 7) : y)],
  ])('an inverse that gives %s fails', (_, spoil) => {
    expect({ forward, inverse: (bands, n) => spoil(inverse(bands, n)) }).not.toReconstruct();
  });

  test('functions may work in place, in float32, or on whole numbers only', () => {
    const third = (x) => (x.forEach((value, i) => (x[i] = value / 3), x), x);
    expect({ forward: third, inverse: (x) => x.map((value) => 3 * value) }).toReconstruct({
      array: Float32Array,
    });
    expect({ forward: third, inverse: (x) => x }).not.toReconstruct();
    expect({ forward: (x) => x.map(Math.round), inverse: (x) => x }).toReconstruct({
      signals: [[1, 2], Int16Array.of(3)],
    });
  });
});

describe('nonsense is an error, also under not', () => {
  const ARGUMENTS = {
    toBeBiorthogonalTo: [low],
    toBeWavelet: ['db4'],
    toHaveVanishingMoments: [4],
    toSatisfySumRules: [4],
    toHaveMcMillanDegree: [3],
  };
  const values = [
    undefined,
    null,
    3,
    'db4',
    [],
    [[]],
    {},
    ['1', '1'],
    [1, NaN],
    [1, [2]],
    [[1], 2],
    [[1], null],
    Promise.resolve(low),
    () => low,
    { analysis: [low], synthesis: [[Infinity]] },
    { A: [[1, 2]], B: [], C: [], D: [[1]] },
    { A: 1, B: 1, C: 1, D: 1 },
    { stateMatrix: [], feedthrough: [null] },
  ];

  test.each(Object.keys(checks))('%s', (name) => {
    for (const value of values)
      expect(() => expect(value).not[name](...(ARGUMENTS[name] ?? [])), JSON.stringify(value)).toThrow(
        WavecheckError,
      );
    expect(() => expect(db4.analysis).not[name](...(ARGUMENTS[name] ?? []), { digits: 3 })).toThrow(
      'has no field "digits"',
    );
  });

  test.each([
    [() => expect(low).not.toBeWavelet('db99'), 'name must be'],
    [() => expect(low).not.toHaveVanishingMoments(), 'count must be'],
    [() => expect(low).not.toBeBiorthogonal(), 'no `synthesis`'],
    [() => expect([0, 0]).not.toBeParaunitary(), 'only zeros'],
    [() => expect(low).not.toSatisfyStein(), 'must be a realization'],
    [() => expect(db4).not.toBeParaunitary({ bands: 3 }), 'dilation 2'],
    [
      () => expect({ forward: (x) => x.nope(), inverse: (x) => x }).not.toReconstruct(),
      'forward threw on the signal [1,1]',
    ],
    [() => expect({ forward: (x) => x, inverse: async (x) => x }).not.toReconstruct(), 'returned a promise'],
    [
      () =>
        expect({ forward: (x) => x, inverse: (x) => x }).toReconstruct({ signalLengths: { min: 5, max: 4 } }),
      'no length',
    ],
  ])('%# names its cause', (action, words) => expect(action).toThrow(words));
});
