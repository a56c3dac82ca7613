// The bundled libraries, with the runs that check each.
import type { RunOptions } from '../../conformance/run/options.js';
import type { Fault } from './fault.js';
import { discreteWavelets } from './findings/discrete-wavelets.js';
import { dtcwt } from './findings/dtcwt.js';
import { pywt } from './findings/pywavelets.js';
import { wasmlets } from './findings/wasmlets.js';
import { waveslim } from './findings/waveslim.js';
import { wavethresh } from './findings/wavethresh.js';

export type Selection = Pick<RunOptions, 'wavelets' | 'properties' | 'transforms'>;

export interface CheckedLibrary {
  adapter: string;
  language: 'python' | 'js' | 'r' | 'c';
  /** What the adapter covers. */
  scope: string;
  /** The discrete transforms of the library that the adapter does not offer. */
  leftOut?: string;
  runs: Selection[];
  faults: Fault[];
  /** The variable that names the interpreter of the current release, which is checked too. */
  current?: string;
}

const TABLES = { properties: ['filter.*'] };
const transformsOn = (...wavelets: string[]) => ({ properties: ['transform.*'], wavelets });

export const LIBRARIES: CheckedLibrary[] = [
  {
    adapter: 'pywt',
    language: 'python',
    scope:
      'Every discrete wavelet and custom banks, in all nine modes and up to three dimensions, real and complex, in two precisions.',
    runs: [
      TABLES,
      // Version 1.1.1 now and then crashes under the threads of transform.contract.
      { wavelets: ['db2'], properties: ['transform.!(contract)'] },
      { properties: ['transform.custom-*', 'transform.one-sample-mirrored'], transforms: ['dwt'] },
    ],
    faults: pywt,
    current: 'WAVECHECK_CURRENT_PYTHON',
  },
  {
    adapter: 'dtcwt',
    language: 'python',
    scope:
      'Every table of the first level and of the later ones, in one to three dimensions. Volumes go up to 48 samples a side.',
    leftOut: 'the OpenCL and TensorFlow backends',
    runs: [TABLES, transformsOn('near_sym_a'), { properties: ['transform.linear'], transforms: ['*-bp'] }],
    faults: dtcwt,
  },
  {
    adapter: 'discrete-wavelets',
    language: 'js',
    scope: 'Every wavelet and custom banks, in seven modes.',
    runs: [TABLES, transformsOn('db1', 'db2'), { properties: ['transform.custom-*'] }],
    faults: discreteWavelets,
  },
  {
    adapter: 'wasmlets',
    language: 'js',
    scope:
      'Every wavelet in both modes. The library shows no taps, so they are read from its responses to impulses.',
    runs: [TABLES, transformsOn('db2', 'bior2.2')],
    faults: wasmlets,
  },
  {
    adapter: 'gsl',
    language: 'c',
    scope:
      'Every wavelet, plain and centered, on powers of two and to full depth. Images are checked in both forms.',
    runs: [TABLES, transformsOn('daubechies.4', 'bspline-centered.202')],
    faults: [],
  },
  {
    adapter: 'waili',
    language: 'c',
    scope:
      'Every wavelet, on integers from 0 to 255 and at both parities of the origin. The library shows no taps and no version.',
    leftOut: '`RedundantFwt`, which its manual does not list',
    runs: [{}],
    faults: [],
  },
  {
    adapter: 'waveslim',
    language: 'r',
    scope:
      'Every filter of `wave.filter`, the Hilbert pairs and the tables of the dual trees. The `mb` family is declared approximate. The adapter allows for two slips in the names of bands: `LH` in `dwt.2d` is `HL` in `modwt.2d`, and `mra.2d` calls its smooth part `LL1` at every depth.',
    runs: [
      TABLES,
      transformsOn('d4', 'k3l3', 'farras'),
      { properties: ['transform.linear', 'transform.tight'], transforms: ['*dual*', 'dwt.nondyadic'] },
      { ...transformsOn('d6'), transforms: ['dwpt*-reflection', 'mra.2d-reflection'] },
      { properties: ['transform.reconstruction'], wavelets: ['bs3.1'], transforms: ['dwt', 'swt'] },
    ],
    faults: waveslim,
  },
  {
    adapter: 'wavethresh',
    language: 'r',
    scope:
      'The real and complex families, the wavelets on the interval, and both multiwavelets with each prefilter. `tpwd` gets square images only: it accepts others, but `tpwr` does not return them, and R may then crash.',
    leftOut: '`denwd`, for densities, and the family LittlewoodPaley, which is approximate',
    runs: [
      TABLES,
      transformsOn('DaubExPhase.4', 'Geronimo', 'Donovan3', 'CDV.2', 'Lawton.3'),
      { properties: ['charina.*'], wavelets: ['Geronimo', 'Donovan3'] },
    ],
    faults: wavethresh,
  },
];
