// Every fault that `run` finds in the bundled libraries, with lines that show it without wavecheck.
import type { Result } from '../../src/documents.js';

export interface Fault {
  title: string;
  outcome: 'fail' | 'imprecise';
  /** Whether the library documents it, does it on purpose or has fixed it, with where that was read. */
  status: string;
  /** A later release does not have it. */
  fixed?: boolean;
  /** The results that it explains, as `<property> on <subject>`. */
  explains: RegExp;
  code: string;
  /** What the lines must print. */
  prints: RegExp;
}

export interface CheckedLibrary {
  adapter: string;
  language: 'python' | 'js' | 'r' | 'c';
  /** What the adapter covers. */
  scope: string;
  faults: Fault[];
  /** The variable that names the interpreter of the current release, which is checked too. */
  current?: string;
}

export const explains = (fault: Fault, { property, subject, outcome }: Result): boolean =>
  outcome === fault.outcome && fault.explains.test(`${property} on ${subject}`);

const pywt: Fault[] = [
  {
    title: 'dmey is flagged orthogonal, and is not',
    status:
      'Documented in part. PyWavelets names the family an FIR approximation of the Meyer wavelet, so the taps are as meant; only the flag `orthogonal` promises more. The same in 1.10.0.',
    outcome: 'fail',
    explains: /^filter.* on dmey$/,
    code: `import pywt
w = pywt.Wavelet("dmey")
print(w.orthogonal, "%.1e" % (sum(tap**2 for tap in w.dec_lo) - 1))`,
    prints: /^True 2.2e-03$/,
  },
  {
    title: 'bior5.5 and rbio5.5 declare 5 and 5 vanishing moments, and have 6 and 4',
    status:
      'Not documented. The library takes both figures from the name, which for this pair does not give the moments; the taps are right. The same in 1.10.0.',
    outcome: 'fail',
    explains: /^filter.moments on (bior|rbio)5.5$/,
    code: `import pywt
w = pywt.Wavelet("bior5.5")
moments = lambda taps: next(p for p in range(9) if abs(sum(t * k**p for k, t in enumerate(taps))) > 1e-4)
print(w.vanishing_moments_psi, w.vanishing_moments_phi, moments(w.dec_hi), moments(w.rec_hi))`,
    prints: /^5 5 6 4$/,
  },
  {
    title: 'A custom bank of odd length comes back shifted',
    status:
      'Known to the maintainers, who list the padding of odd-length banks as a bug (PyWavelets issue 194). The same in 1.10.0.',
    outcome: 'fail',
    explains: /^transform.custom-odd-length on/,
    code: `import pywt
a, b, c, d = pywt.Wavelet("haar").filter_bank
w = pywt.Wavelet(filter_bank=[[0] + a, [0] + b, c + [0], d + [0]])
print(pywt.idwt(*pywt.dwt([1, 2, 3, 4], w, "periodization"), w, "periodization").round(9))`,
    prints: /^\[2. 3. 4. 1.\]$/,
  },
  {
    title: 'One sample hangs in the modes reflect and antireflect',
    status: 'Fixed in 1.2.0, which refuses such a signal with an error.',
    fixed: true,
    outcome: 'fail',
    explains: /^transform.one-sample-mirrored on/,
    code: `import pywt, signal
signal.alarm(2)
print(pywt.dwt([1], "db1", "reflect"))`,
    prints: /SIGALRM/,
  },
  {
    title: 'The symlets and three biorthogonal pairs have fewer good digits than they print',
    status: "Tolerated: the library's own tests of its tables allow 5e-11. The same in 1.10.0.",
    outcome: 'imprecise',
    explains: /^filter.* on (sym\d+|(bior|rbio)(4.4|5.5|6.8))$/,
    code: `import pywt
for name in "db20", "sym20", "bior4.4":
    w = pywt.Wavelet(name)
    print(name, "%.1e" % abs(sum(a * b for a, b in zip(w.dec_lo, w.rec_lo[::-1])) - 1))`,
    prints: /^db20 .*(e-1[56]|e\+00)\nsym20 1.4e-11\nbior4.4 .*e-13$/,
  },
];

const discreteWavelets: Fault[] = [
  {
    title: 'A constant of one sample has detail in smooth mode',
    status:
      'Not documented: the README says that this mode extends a signal as a straight line, which one sample does not fix. No later release exists.',
    outcome: 'fail',
    explains: /^transform.one-sample on/,
    code: `const wt = require('discrete-wavelets');
console.log(wt.dwt([1], 'haar', 'smooth')[1]);`,
    prints: /^\[ 0.707/,
  },
  {
    title: 'The inverse of a long signal overflows the stack',
    status: 'Not documented; the README states no limit on the length. No later release exists.',
    outcome: 'fail',
    explains: /^transform.long-(signal|multilevel) on/,
    code: `const wt = require('discrete-wavelets');
const [approximation, detail] = wt.dwt(Array(131072).fill(1), 'db2');
try {
  wt.idwt(approximation, detail, 'db2');
} catch (error) {
  console.log(String(error));
}`,
    prints: /^RangeError: Maximum call stack/,
  },
];

const wasmlets: Fault[] = [
  {
    title: 'The symlets and three biorthogonal pairs have fewer good digits than float64',
    status: 'Not documented. The README credits wavelib for the transforms. No later release exists.',
    outcome: 'imprecise',
    explains: /^filter.* on (sym\d+|r?bior(4.4|5.5|6.8))$/,
    code: `const { init, wavedec } = require('wasmlets');
init().then(() => {
  const detail = (name) => wavedec(new Float64Array(64).fill(1), name, 'per', 1)[1][0];
  for (const name of ['db3', 'sym3', 'bior4.4']) console.log(name, Math.abs(detail(name)).toExponential(1));
});`,
    prints: /^db3 .*(e-1[5-9]|e\+0)\nsym3 .*e-12\nbior4.4 .*e-12$/,
  },
];

const waveslim: Fault[] = [
  {
    title: 'The inverse of bs3.1 is wrong, and its stored dual low-pass sums to 0',
    status:
      'Not documented. The manual does not name this filter, and so promises no inverse for it, but the functions take it without a warning. The same in 1.8.5.',
    outcome: 'fail',
    explains: / on bs3.1$/,
    code: `suppressMessages(library(waveslim))
print(round(idwt(dwt(1:8, "bs3.1", 1)), 3))
print(round(imodwt(modwt(1:8, "bs3.1", 1)), 3))
print(sum(wave.filter("bs3.1")$dlpf))`,
    prints: /^(\[1\] 2.5 3.5 3.0 4.0 5.0 6.0 5.5 6.5\n){2}\[1\] 0$/,
  },
  {
    title: 'w4 is inverted as if it were orthonormal, and is not',
    status:
      'Not documented. The manual does not name this filter, and nowhere calls it orthonormal, but the inverse takes it without a warning. The same in 1.8.5.',
    outcome: 'fail',
    explains: /^filter.* on w4$/,
    code: `suppressMessages(library(waveslim))
print(idwt(dwt(rep(1, 8), "w4", 1)))`,
    prints: /^\[1\]( 0.125){8}$/,
  },
  {
    title: 'fk22 leaves detail of 1e-5 on a constant',
    status:
      'Not documented. The manual cites Nielsen for the family, and states no accuracy. The same in 1.8.5.',
    outcome: 'fail',
    explains: /^filter.low-pass on fk22$/,
    code: `suppressMessages(library(waveslim))
print(signif(max(abs(dwt(rep(1, 64), "fk22", 1)$d1)), 2))`,
    prints: /9.7e-06/,
  },
  {
    title: 'idwt.2d rounds its result to about 7 digits',
    status:
      "On purpose, but not documented: the function ends in a call of `zapsmall`, which rounds to R's option `digits`. Raising that option gives more. The same in 1.8.5.",
    outcome: 'imprecise',
    explains: /^transform.two-dimensions on/,
    code: `suppressMessages(library(waveslim))
print(idwt.2d(dwt.2d(matrix(pi, 2, 2), "haar", 1))[1, 1], digits = 15)`,
    prints: /^\[1\] 3.1415927$/,
  },
  {
    title: 'Most longer tables have fewer good digits than they print',
    status: 'Not documented; the manual states no accuracy. The same in 1.8.5.',
    outcome: 'imprecise',
    explains: /^filter.* on (d|la|bl|fk)\d+$/,
    code: `suppressMessages(library(waveslim))
print(signif(sum(wave.filter("fk8")$lpf^2) - 1, 2))`,
    prints: /1.6e-09/,
  },
];

const wavethresh: Fault[] = [
  {
    title: 'The coiflets have about 7 good digits',
    status: 'Not documented; the manual states no accuracy. The same in 4.7.3.',
    outcome: 'imprecise',
    explains: /^filter.* on Coiflets/,
    code: `suppressMessages(library(wavethresh))
print(signif(sapply(1:5, function(n) sum(filter.select(n, "Coiflets")$H^2) - 1), 2))`,
    prints: /^\[1\]( +-?\d\.\de-0[78]){5}$/,
  },
  {
    title: 'The taps of the fifth coiflet are right to only 5 digits',
    status:
      'Not documented. The table meets its identities as well as the other coiflets do, and those fix the taps only loosely. The same in 4.7.3.',
    outcome: 'fail',
    explains: /^filter.reference on Coiflets.5$/,
    code: `suppressMessages(library(wavethresh))
exact <- -0.10556315130733723 # this tap of coif5, solved in extended precision
print(signif(min(abs(filter.select(5, "Coiflets")$H - exact)), 2))`,
    prints: /1.1e-05/,
  },
  {
    title: "Daubechies' tables have 9 to 13 good digits",
    status: 'Not documented; the manual states no accuracy. The same in 4.7.3.',
    outcome: 'imprecise',
    explains: /^filter.* on Daub/,
    code: `suppressMessages(library(wavethresh))
print(signif(sum(filter.select(10, "DaubLeAsymm")$H^2) - 1, 2))`,
    prints: /-4.2e-10/,
  },
];

export const LIBRARIES: CheckedLibrary[] = [
  {
    adapter: 'pywt',
    language: 'python',
    scope:
      'Every discrete wavelet and custom banks, in all nine modes: one level, multilevel, stationary, 2-D, along an axis, complex and float32.',
    faults: pywt,
    current: 'WAVECHECK_CURRENT_PYTHON',
  },
  {
    adapter: 'discrete-wavelets',
    language: 'js',
    scope: 'Every wavelet and custom banks, in seven modes: one level and multilevel.',
    faults: discreteWavelets,
  },
  {
    adapter: 'wasmlets',
    language: 'js',
    scope:
      'Every wavelet in both modes: one level and multilevel. The library shows no taps, so they are read from its responses to impulses.',
    faults: wasmlets,
  },
  {
    adapter: 'gsl',
    language: 'c',
    scope:
      'Every wavelet, plain and centered, on powers of two and to full depth. The 2-D transforms are not checked.',
    faults: [],
  },
  {
    adapter: 'waveslim',
    language: 'r',
    scope:
      'Every filter of `wave.filter` with the periodic boundary: `dwt`, `modwt`, `dwt.2d` and their inverses. The `mb` family is declared approximate.',
    faults: waveslim,
  },
  {
    adapter: 'wavethresh',
    language: 'r',
    scope:
      'The families DaubExPhase, DaubLeAsymm and Coiflets with the periodic boundary, decimated and stationary; and the tables of the two multiwavelets.',
    faults: wavethresh,
  },
];
