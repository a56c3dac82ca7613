// Faults in one mode, or at one class of length.
import { SubjectFailure } from '../../../properties/engine/signals.js';
import { PADDING_MODES } from '../../../src/transforms/boundaries.js';
import type { Mode } from '../../../src/documents.js';
import { analyze, pad, synthesize } from '../plain.js';
import { type Fault, type Faults, mapBands, raise } from './fault.js';

const modes = (...declared: Mode[]): Pick<Fault, 'change'> => ({ change: () => ({ modes: declared }) });

const mistakenFor = (name: Mode, other: Mode, ...beside: Mode[]): Fault => ({
  caughtBy: `transform.mode-${name}`,
  names: ['db2'],
  ...modes(name, ...beside),
  analyze: (x, table, mode) => analyze(x, table, mode === name ? other : mode),
  synthesize: (bands, table, mode) => synthesize(bands, table, mode === name ? other : mode),
});

const padding = (mode: Mode, wrong: typeof pad): Fault => ({
  caughtBy: `transform.mode-${mode}`,
  ...modes('zero', mode),
  analyze: (x, table, asked) => analyze(x, table, asked, asked === mode ? wrong : pad),
});

const oddLengths = (extra: (x: number[]) => number): Fault => ({
  caughtBy: 'transform.mode-periodization',
  analyze: (x, table, mode) =>
    analyze(mode === 'periodization' && x.length % 2 ? [...x, extra(x)] : x, table, mode),
});

/** Pads with one image of the signal, and with zeros past that. */
const padOnce: typeof pad = (x, count, mode) =>
  pad(pad(x, Math.min(count, x.length), mode), Math.max(0, count - x.length), 'zero');

const unbounded = { change: () => ({ signalLengths: { min: 1 } }) };

export const boundaryFaults: Faults = {
  'periodization selects periodic': mistakenFor('periodization', 'periodic', 'zero'),
  'periodic selects periodization': mistakenFor('periodic', 'periodization', 'periodization'),
  'symmetric is reflect': mistakenFor('symmetric', 'reflect'),
  'zero is constant, among all nine modes': mistakenFor(
    'zero',
    'constant',
    ...PADDING_MODES.filter((mode) => mode !== 'zero'),
  ),
  'antisymmetric is antireflect': mistakenFor('antisymmetric', 'antireflect', 'zero'),
  'periodization wraps a short signal only once': { ...padding('periodization', padOnce), names: ['db4'] },
  'symmetric mirrors a short signal only once': padding('symmetric', padOnce),
  'smooth takes the left slope with the wrong sign': padding('smooth', (x, count, mode) =>
    pad(x, count, mode).map((value, t) => (t < count ? 2 * x[0] - value : value)),
  ),
  'constant pads both ends with the first sample': padding('constant', (x, count, mode) =>
    pad(x, count, mode).map((value, t) => (t >= count + x.length ? x[0] : value)),
  ),
  'an odd length is extended by the sample before the last': oddLengths((x) => x.at(-2) ?? x[0]),
  'an odd length is extended by the first sample': oddLengths((x) => x[0]),
  'the last coefficient is lost at odd lengths': {
    caughtBy: 'transform.mode-zero',
    analyze: (x, table, mode) =>
      analyze(x, table, mode).map((band) => band.slice(0, x.length % 2 ? -1 : undefined)),
    change: () => ({ modes: ['zero'], idwt: undefined }),
  },
  'the inverse drops the last sample of an odd length': {
    caughtBy: 'transform.reconstruction',
    change: (sound) => ({
      idwt: (request) => ({ signal: sound.idwt(request).signal.slice(0, 2 * (request.length >> 1)) }),
    }),
  },
  'a signal shorter than the filter is refused': {
    caughtBy: 'transform.mode-periodization',
    analyze: (x, table, mode) =>
      x.length < table.analysis[0].length ? raise(new RangeError('too short')) : analyze(x, table, mode),
  },
  'an unrolled loop misses its tail': {
    caughtBy: 'transform.lengths',
    shrunkTo: 40,
    analyze: (x, table, mode) =>
      mapBands(analyze(x, table, mode), (value, _, k) => (x.length % 32 === 30 && k === 14 ? 0 : value)),
  },
  'an index is kept in a byte': {
    caughtBy: 'transform.lengths',
    shrunkTo: 260,
    ...unbounded,
    analyze: (x, table, mode) =>
      analyze(
        x.map((_, t) => x[t & 255]),
        table,
        mode,
      ),
  },
  'a hang on one sample': {
    caughtBy: 'transform.one-sample-mirrored',
    shrunkTo: 1,
    ...modes('zero', 'reflect'),
    analyze: (x, table, mode) =>
      x.length === 1 && mode === 'reflect'
        ? raise(new SubjectFailure('no answer', 'dwt hangs', Infinity))
        : analyze(x, table, mode),
  },
  'a constant signal gives detail': {
    ...padding('smooth', (x, count, mode) =>
      x.length > 1 ? pad(x, count, mode) : pad([0, ...x], count, mode).slice(1),
    ),
    caughtBy: 'transform.one-sample',
    shrunkTo: 1,
  },
  'a crash on a long signal': {
    caughtBy: 'transform.long-signal',
    shrunkTo: 5050,
    ...unbounded,
    synthesize: (bands, table, mode) =>
      bands[0].length > 2500 ? raise(new RangeError('stack overflow')) : synthesize(bands, table, mode),
  },
};
