import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tabulate } from '../../src/arrays.js';
import { catalogueBank } from '../../src/catalogue/catalogue.js';
import { constructSteffen } from '../../src/steffen/householder.js';
import { TEST_SEED } from '../../testing/properties.js';
import { faultIsMended, noFalseAlarm } from '../../testing/table-properties.js';
import { checkLists } from '../../testing/tables.js';

test('no correct table raises an alarm', () =>
  fc.assert(noFalseAlarm, { seed: TEST_SEED + 1, numRuns: 500, endOnFailure: true }));

test('a planted fault is located and mended', () =>
  fc.assert(faultIsMended, { seed: TEST_SEED + 1, numRuns: 500, endOnFailure: true }));

const lattice = (bands: number, degree: number) =>
  constructSteffen({
    bands,
    vectors: tabulate(degree, (j) => tabulate(bands, (k) => Math.cos((7 * j + k + 1) ** 2))),
  }).analysis;

test('a bank of 64 filters of 4,096 taps passes', () => {
  expect(checkLists(lattice(64, 63)).subjects).toMatchObject([
    { verdict: 'pass', measured: { dilation: 64, length: 4096 } },
  ]);
});

test('a wrong and a dropped tap are located among 4,096', () => {
  const [taps] = lattice(16, 255);
  const at = taps.indexOf(Math.max(...taps));
  for (const wrong of [taps.with(at, taps[at] + 1e-4), taps.toSpliced(at, 1)]) {
    expect(checkLists([wrong]).subjects[0].measured).toMatchObject({
      dilation: 16,
      suspectTaps: [at],
      mends: [{ value: expect.closeTo(taps[at], 12) }],
    });
  }
});

test('in a file of many filters a fault stays with its own', () => {
  const all = ['db2', 'db3', 'sym4', 'sym5', 'coif1'];
  const lowPass = (name) => catalogueBank(name).analysis[0].toReversed();
  for (const [k, name] of all.slice(0, 3).entries()) {
    lowPass(name).forEach((tap, n) => {
      const { subjects } = checkLists(all.map(lowPass).with(k, lowPass(name).with(n, -tap)));
      expect(
        subjects.map(({ measured }) => measured?.suspectTaps),
        `${name} ${n}`,
      ).toEqual(all.map((_, j) => (j === k ? [n] : [])));
    });
  }
});
