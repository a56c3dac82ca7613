// The seeded properties of `check`.
import fc from 'fast-check';
import { expect } from 'vitest';
import { definedMoments } from '../generators/tables.js';
import { schemaProblem } from '../readers/schemas.js';
import { maxDifference } from '../src/arrays.js';
import { type Edit, edited } from '../src/diagnosis/suspects.js';
import { trimmed } from '../src/diagnosis/table.js';
import { anyBank, anyForm, checkArrays, FAULTS, listed, plant, printed, printing } from './tables.js';

const firstName = (name: string): string =>
  name.replace(/^(haar|bior1\.1|rbio1\.1)$/, 'db1').replace(/^sym([23])$/, 'db$1');

export const noFalseAlarm = fc.property(anyBank, anyForm, printing(3), ({ name, bank }, form, style) => {
  const { subjects } = checkArrays(listed(bank, form).map((taps, k) => printed(taps, style, `f${k}`)));
  // Haar's filter twice over may as well be two filters.
  if (name === undefined || firstName(name) !== 'db1') expect(subjects).toHaveLength(1);
  const known = name && { identifiedAs: firstName(name), vanishingMoments: definedMoments(name)[0] };
  expect(subjects[0]).toMatchObject({
    verdict: 'pass',
    measured: { dilation: bank.dilation, suspectTaps: [], ...known },
  });
  expect(schemaProblem('subject.schema.json', subjects[0])).toBeUndefined();
});

/** In a filter of up to four taps a slip can give another correct filter, or have several mends. */
const SHORTEST = 5;

export const faultIsMended = fc.property(
  anyBank.filter(({ bank }) => bank.analysis.every((taps) => trimmed(taps).length >= SHORTEST)),
  anyForm,
  printing(5),
  fc.constantFrom(...FAULTS),
  fc.nat(),
  fc.nat(),
  ({ bank }, form, style, kind, which, where) => {
    const arrays = listed(bank, form).map((taps, k) => printed(taps, style, `f${k}`));
    const k = which % arrays.length;
    const least = Math.max(1e-5, 10 ** (2 - style.digits));
    const fault = plant(arrays[k].values, kind, where, least);
    fc.pre(fault !== undefined);
    const { subjects } = checkArrays(arrays.with(k, printed(fault.taps, style, `f${k}`)));
    expect(subjects.map(({ verdict }) => verdict)).toEqual(['fail']);
    const mends = (subjects[0].measured?.mends ?? []) as Edit[];
    const misses = mends.map((mend) =>
      maxDifference(trimmed(edited(fault.taps, mend)), trimmed(arrays[k].values)),
    );
    expect(Math.min(...misses)).toBeLessThan(least / 10);
    expect(mends.length).toBeLessThanOrEqual(2);
  },
);
