// The transform is sound, and its table is not. No law of a transform may fail.
import { alternatingFlip } from '../../../src/banks/two-band.js';
import { claimsOf, namedTable, type Table, tableFrom } from '../plain.js';
import type { Fault, Faults } from './fault.js';

const fromLowPass = (taps: number[]): Table =>
  tableFrom({ dilation: 2, analysis: [taps, alternatingFlip(taps)] });

const wrongTable = (only: string, caughtBy: string, table: (sound: Table) => Table): Fault => ({
  caughtBy,
  names: [only],
  operations: ['wavedec', 'waverec'],
  table: (name) => (name === only ? table(namedTable(name)) : namedTable(name)),
});

const wrongTaps = (only: string, caughtBy: string, change: (tap: number, n: number) => number): Fault =>
  wrongTable(only, caughtBy, ({ analysis }) => fromLowPass(analysis[0].map(change)));

export const tableFaults: Faults = {
  'flagged orthogonal, and is not': {
    caughtBy: 'filter.orthonormality',
    names: ['bior2.2'],
    change: () => ({ wavelets: [{ name: 'bior2.2', claims: { orthogonal: true } }] }),
  },
  'a truncated filter flagged orthogonal': wrongTaps('db6', 'filter.orthonormality', (tap, n) =>
    n < 2 ? 0 : tap,
  ),
  'fewer good digits than printed': wrongTaps(
    'sym4',
    'filter.orthonormality',
    (tap, n) => tap + 3e-6 * Math.sin(n + 1),
  ),
  'one tap with the wrong sign': wrongTaps('sym10', 'filter.orthonormality', (tap, n) =>
    n === 18 ? -tap : tap,
  ),
  'one digit mistyped': wrongTaps('db4', 'filter.orthonormality', (tap, n) => (n === 3 ? tap + 4e-5 : tap)),
  'accuracy falls with order': {
    caughtBy: 'filter.orthonormality',
    only: 'db8',
    names: ['db2', 'db4', 'db8'],
    table: (name) =>
      fromLowPass(
        namedTable(name).analysis[0].map((tap, n, { length }) => tap + 10 ** (length - 21) * Math.cos(n)),
      ),
  },
  'the low-pass is really a high-pass': wrongTaps('db4', 'filter.low-pass', (tap, n) => (n % 2 ? -tap : tap)),
  "a valid filter under another's name": wrongTable('coif1', 'filter.reference', () => namedTable('db3')),
  'declared moments are wrong': {
    caughtBy: 'filter.moments',
    only: 'db3',
    change: () => ({
      wavelets: ['db2', 'db3'].map((name) => ({ name, claims: { ...claimsOf(name), vanishingMoments: 2 } })),
    }),
  },
  'the synthesis table of another wavelet': wrongTable('bior2.2', 'filter.biorthogonality', (table) => ({
    ...table,
    synthesis: namedTable('bior1.3').synthesis,
  })),
  'a tight frame flagged a basis': {
    caughtBy: 'filter.basis',
    table: () => fromLowPass([Math.SQRT1_2, 0, 0, Math.SQRT1_2]),
    change: () => ({ wavelets: [{ name: 'stretched', claims: { orthogonal: true } }] }),
  },
};
