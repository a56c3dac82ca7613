// What each name stands for. The equations leave a choice of zeros to the symlets and to three biorthogonal
// pairs; the choices below are the ones whose taps match the tables of PyWavelets (MIT licence).
import { tabulate } from '../arrays.js';
import type { SymmetricPair } from './biorthogonal.js';

export type Definition =
  | { kind: 'spectral-factor'; order: number; phase: 'minimum' | boolean[] }
  | { kind: 'coiflet'; order: number }
  | ({ kind: 'symmetric-pair' } & SymmetricPair);

/** For sym2 to sym20: a 1 for each real zero or conjugate pair, by rising modulus, that lies outside the circle. */
const SYMLET_PHASES =
  '0 0 01 10 101 100 0101 0110 10101 01100 101010 001110 0011010 0011100 10011010 01110001 101100101 001011100 1010011010';

/** `biorR.D` has R zeros at z = -1 in the synthesis low-pass, which is a B-spline, and D in the analysis one. */
const SPLINES = ['1.1', '1.3', '1.5', '2.2', '2.4', '2.6', '2.8', '3.1', '3.3', '3.5', '3.7', '3.9'];

type Entry = [string, Definition];

/** Every wavelet that is solved for. `haar` and the `rbio` family follow from these. */
export const DEFINITIONS: ReadonlyMap<string, Definition> = new Map<string, Definition>([
  ...tabulate(38, (k): Entry => [`db${k + 1}`, { kind: 'spectral-factor', order: k + 1, phase: 'minimum' }]),
  ...SYMLET_PHASES.split(' ').map((bits, k): Entry => [
    `sym${k + 2}`,
    { kind: 'spectral-factor', order: k + 2, phase: Array.from(bits, (bit) => bit === '1') },
  ]),
  ...tabulate(17, (k): Entry => [`coif${k + 1}`, { kind: 'coiflet', order: k + 1 }]),
  ...SPLINES.map((orders): Entry => [
    `bior${orders}`,
    { kind: 'symmetric-pair', zerosAtPi: [Number(orders[2]), Number(orders[0])], toSynthesis: [] },
  ]),
  // These three are not splines, and bior5.5 has 4 and 6 zeros at z = -1 in spite of its name.
  ['bior4.4', { kind: 'symmetric-pair', zerosAtPi: [4, 4], toSynthesis: [0] }],
  ['bior5.5', { kind: 'symmetric-pair', zerosAtPi: [4, 6], toSynthesis: [0] }],
  ['bior6.8', { kind: 'symmetric-pair', zerosAtPi: [8, 6], toSynthesis: [1] }],
]);
