// The table is sound, and one level of the transform is not.
import { analyze, namedTable, synthesize, type Table } from '../plain.js';
import { type Fault, type Faults, mapBands, raise } from './fault.js';

const mirror = (filters: number[][]): number[][] => filters.map((taps) => taps.toReversed());
const swapSides = ({ analysis, synthesis }: Table): Table => ({
  dilation: 2,
  analysis: mirror(synthesis),
  synthesis: mirror(analysis),
});

/** Both directions use another table than the one shown, so the round trip holds. */
const applying = (
  change: (table: Table, name: unknown, mode: string) => Table,
): Pick<Fault, 'analyze' | 'synthesize'> => ({
  analyze: (x, table, mode, name) => analyze(x, change(table, name, mode), mode),
  synthesize: (bands, table, mode, name) => synthesize(bands, change(table, name, mode), mode),
});

const onSamples = (caughtBy: string, change: (value: number) => number): Fault => ({
  caughtBy,
  analyze: (x, table, mode) => analyze(x.map(change), table, mode),
});

const reversedTable = ({ analysis, synthesis }: Table): Table => ({
  dilation: 2,
  analysis: mirror(analysis),
  synthesis: mirror(synthesis),
});

export const filteringFaults: Faults = {
  'tap order differs within one family': {
    caughtBy: 'transform.tap-order',
    only: 'db2',
    names: ['db2', 'db3', 'db4'],
    table: (name) => (name === 'db2' ? reversedTable(namedTable(name)) : namedTable(name)),
  },
  'one member of a family is applied backward': {
    caughtBy: 'transform.tap-order',
    only: 'db3',
    names: ['db2', 'db3'],
    ...applying((table, name) => (name === 'db3' ? reversedTable(table) : table)),
  },
  'the expansive modes apply the taps backward': {
    caughtBy: 'transform.conventions',
    ...applying((table, _, mode) => (mode === 'periodization' ? table : reversedTable(table))),
  },
  'the bands are swapped both ways': {
    caughtBy: 'transform.filters',
    analyze: (x, table, mode) => analyze(x, table, mode).reverse(),
    synthesize: (bands, table, mode) => synthesize(bands.toReversed(), table, mode),
  },
  'one wavelet is transformed as another': {
    caughtBy: 'transform.filters',
    only: 'sym4',
    names: ['db2', 'sym4'],
    ...applying((table, name) => (name === 'sym4' ? namedTable('db4') : table)),
  },
  'analysis and synthesis filters change places': {
    caughtBy: 'transform.filters',
    names: ['bior2.2'],
    ...applying(swapSides),
  },
  'the square root of 2 is 1.4142': {
    caughtBy: 'transform.filters',
    analyze: (x, table, mode) => mapBands(analyze(x, table, mode), (value) => (value * 1.4142) / Math.SQRT2),
    synthesize: (bands, table, mode) =>
      synthesize(
        mapBands(bands, (value) => (value * Math.SQRT2) / 1.4142),
        table,
        mode,
      ),
  },
  'the biorthogonal inverse uses the analysis filters': {
    caughtBy: 'transform.reconstruction',
    only: 'bior2.2',
    names: ['db2', 'bior2.2'],
    synthesize: (bands, table, mode) => synthesize(bands, swapSides(table), mode),
  },
  'the inverse does not reverse its taps': {
    caughtBy: 'transform.reconstruction',
    synthesize: (bands, table, mode) => synthesize(bands, reversedTable(table), mode),
  },
  'the inverse is late by two samples': {
    caughtBy: 'transform.reconstruction',
    synthesize: (bands, table, mode) =>
      synthesize(
        bands.map((band) => band.map((_, k) => band.at(k - 1) ?? 0)),
        table,
        mode,
      ),
  },
  'the inverse forgets a factor of 2': {
    caughtBy: 'transform.reconstruction',
    synthesize: (bands, table, mode) =>
      synthesize(
        mapBands(bands, (value) => value / 2),
        table,
        mode,
      ),
  },
  'the inverse negates the detail': {
    caughtBy: 'transform.reconstruction',
    synthesize: (bands, table, mode) =>
      synthesize(
        mapBands(bands, (value, band) => (band ? -value : value)),
        table,
        mode,
      ),
  },
  'a late inverse behind a table of nine good digits': {
    caughtBy: 'transform.reconstruction',
    table: (name) => ({
      ...namedTable(name),
      analysis: mapBands(namedTable(name).analysis, (tap, _, n) => tap + 1e-9 * Math.sin(n)),
    }),
    synthesize: (bands, table, mode) => synthesize(bands, table, mode).map((_, t, all) => all.at(t - 1) ?? 0),
  },
  'a wrong inverse in a library that shows no table': {
    caughtBy: 'transform.reconstruction',
    names: ['bior2.2'],
    synthesize: (bands, table, mode) => synthesize(bands, swapSides(table), mode),
    change: () => ({
      filters: undefined,
      modes: ['periodization'],
      wavelets: [{ name: 'bior2.2', claims: { biorthogonal: true } }],
    }),
  },
  'the expansive modes use another wavelet, in a library that shows no table': {
    caughtBy: 'transform.filters',
    ...applying((table, _, mode) => (mode === 'periodization' ? table : namedTable('coif1'))),
    change: () => ({ filters: undefined }),
  },
  'the detail takes the other phase, and there is no inverse': {
    caughtBy: 'transform.energy',
    analyze: (x, table, mode) => [analyze(x, table, mode)[0], analyze([...x.slice(1), x[0]], table, mode)[1]],
    change: () => ({ idwt: undefined, modes: ['periodization'], signalLengths: { multipleOf: 2, max: 130 } }),
  },
  'small values are flushed to zero': onSamples('transform.linearity', (value) =>
    Math.abs(value) < 1e-12 ? 0 : value,
  ),
  'huge values overflow': onSamples('transform.linearity', (value) => value + 0 * value ** 2),
  'samples pass through float32': onSamples('transform.linearity', Math.fround),
  'samples are cut to whole numbers': onSamples('transform.filters', Math.trunc),
  'a zero signal gives NaN': {
    caughtBy: 'transform.mode-periodization',
    analyze: (x, table, mode) =>
      mapBands(analyze(x, table, mode), (value) => (x.some(Boolean) ? value : NaN)),
  },
  'whole samples give whole coefficients': {
    caughtBy: 'transform.mode-periodization',
    analyze: (x, table, mode) =>
      mapBands(analyze(x, table, mode), (value) =>
        x.every(Number.isInteger) && x.some((one) => Math.abs(one) > 1) ? Math.trunc(value) : value,
      ),
  },
  'a result is cached by the length of the signal': {
    caughtBy: 'transform.reconstruction',
    change(sound) {
      const cache = new Map<string, ReturnType<typeof sound.dwt>>();
      return {
        dwt(request) {
          const key = `${request.wavelet} ${request.mode} ${request.signal.length}`;
          if (!cache.has(key)) cache.set(key, sound.dwt(request));
          return cache.get(key) ?? raise(new Error('lost'));
        },
      };
    },
  },
  'a work buffer is not cleared': {
    caughtBy: 'transform.repeatable',
    change(sound) {
      let left = 0;
      return {
        idwt(request) {
          const { signal } = sound.idwt(request);
          const stale = signal.with(0, signal[0] + left);
          left = request.bands[0][0];
          return { signal: stale };
        },
      };
    },
  },
};
