import { expect, test } from 'vitest';
import { tabulate } from '../arrays.js';
import { constructSteffen } from '../steffen/householder.js';
import { judge } from '../verdict/judge.js';
import { fitDual, fitUnitary } from './identities.js';
import { tableOf, trimmed } from './table.js';

const SHORT = [
  [1, 1, 1].map((tap) => tap / Math.sqrt(3)),
  [-1, 1].map((tap) => tap / Math.sqrt(2)),
  [-2, 1, 1].map((tap) => tap / Math.sqrt(6)),
];

test('a filter that fits the low-pass at two phases takes the one that leaves room for the next', () => {
  const fit = fitUnitary(tableOf({ dilation: 3, analysis: SHORT }));
  expect(judge(fit.evidence).verdict).toBe('pass');
  expect(fit.left.map(({ start }) => start)).toEqual([0, 1, 0]);
});

test('a stated offset is not moved, and a wrong tap is not excused', () => {
  const verdictOf = (bank) => judge(fitUnitary(tableOf({ dilation: 3, ...bank })).evidence).verdict;
  expect(verdictOf({ analysis: SHORT, offsets: { analysis: [0, 0, 0] } })).toBe('fail');
  expect(verdictOf({ analysis: SHORT.with(2, SHORT[2].with(1, -SHORT[2][1])) })).toBe('fail');
});

test.for([3, 4, 5, 6])(
  'sparse banks of %i bands hold without their padding, alone and with synthesis',
  (bands) => {
    // Helmert's contrasts, each at the end of its block: most fit at many phases.
    const contrasts = tabulate(bands - 1, (k) =>
      tabulate(k + 2, (n) => (n === 0 ? -k - 1 : 1) / Math.sqrt((k + 1) * (k + 2))),
    );
    const helmert = [tabulate(bands, () => 1 / Math.sqrt(bands)), ...contrasts];
    const products = tabulate(80, (k) => {
      const vector = tabulate(bands, (i) => ((Math.floor((k + 1) / 3 ** i) + 1) % 3) - 1);
      return vector.some(Boolean) ? constructSteffen({ bands, vectors: [vector] }).analysis : helmert;
    });
    for (const analysis of [helmert, ...products].map((filters) => filters.map(trimmed))) {
      const synthesis = analysis.map((taps) => taps.toReversed());
      const fits = [
        fitUnitary(tableOf({ dilation: bands, analysis })),
        fitDual(tableOf({ dilation: bands, analysis, synthesis })),
      ];
      expect(fits.map(({ evidence }) => judge(evidence).verdict)).toEqual(['pass', 'pass']);
    }
  },
);
