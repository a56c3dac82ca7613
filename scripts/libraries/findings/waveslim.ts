import type { Fault } from '../fault.js';

export const waveslim: Fault[] = [
  {
    title: 'idwt.hilbert and imodwt.hilbert raise an error on every input',
    status:
      'Not documented; the manual lists both as the inverses. They pass the taps of two trees to code that takes one.',
    outcome: 'fail',
    cause: /^the inverse of (mo)?dwt.hilbert raises/,
    code: `suppressMessages(library(waveslim))
cat(try(idwt.hilbert(dwt.hilbert(1:8, "k3l3", 1)), TRUE))
cat(try(imodwt.hilbert(modwt.hilbert(1:8, "k3l3", 1)), TRUE))`,
    prints: /cannot be coerced[^]*non-numeric argument/,
  },
  {
    title: 'cplxdual2D raises an error on every input, and idualtree2D at one level',
    status:
      'Not documented. The first calls `pm` with one argument of two, and the second skips the last stage of one tree.',
    outcome: 'fail',
    cause: /^(cplxdual2D raises|the inverse of dualtree2D raises: non-conformable)/,
    code: `suppressMessages(library(waveslim))
x <- diag(32); first <- FSfarras(); later <- dualfilt1()
for (J in 1:2) cat(try(cplxdual2D(x, J, first$af, later$af), TRUE))
cat(try(idualtree2D(dualtree2D(x, 1, first$af, later$af), 1, first$sf, later$sf), TRUE))`,
    prints: /"b" is missing[^]*subscript out of bounds[^]*non-conformable arrays/,
  },
  {
    title: 'dwpt and dwpt.2d ignore the reflection boundary, and mra.2d refuses it',
    status: 'Against the manual, which describes that boundary for all three.',
    outcome: 'fail',
    cause: /^(dwpt(.2d)?-reflection gives wrong bands|mra.2d-reflection raises: Invalid boundary rule)/,
    code: `suppressMessages(library(waveslim))
x <- matrix(1:64, 8)
print(identical(dwpt(1:8, "d6", 1, "reflection"), dwpt(1:8, "d6", 1)))
print(identical(dwpt.2d(x, "d6", 1, "reflection")[1:4], dwpt.2d(x, "d6", 1)[1:4]))
cat(try(mra.2d(x, "d6", 1, boundary = "reflection"), TRUE))`,
    prints: /^(\[1\] TRUE\n){2}[^]*Invalid boundary rule/,
  },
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
    explains: /^transform.(.* on d4|(?!long-|lengths|linear|tight).* on waveslim)$/,
    code: `suppressMessages(library(waveslim))
print(idwt.2d(dwt.2d(matrix(pi, 2, 2), "haar", 1))[1, 1], digits = 15)`,
    prints: /^\[1\] 3.1415927$/,
  },
  {
    title: 'The dual trees return a signal to about 8 digits',
    status: 'Not documented; the manual states no accuracy.',
    outcome: 'imprecise',
    explains: /^transform.(.* on dualtree.*|(linear|tight) on waveslim)$/,
    code: `suppressMessages(library(waveslim))
x <- sin(1:32); first <- FSfarras(); later <- dualfilt1()
print(signif(max(abs(idualtree(dualtree(x, 2, first$af, later$af), 2, first$sf, later$sf) - x)), 2))`,
    prints: /^\[1\] 2.3e-09$/,
  },
  {
    title: 'afb loses a few digits at some lengths',
    status:
      "Not documented. It filters with R's `fft`, whose error grows with the largest prime factor of the length.",
    outcome: 'imprecise',
    explains: /^transform.(.* on farras|(long-.*|lengths) on waveslim)$/,
    code: `suppressMessages(library(waveslim))
haar <- cbind(c(1, 1), c(1, -1)) / 2
print(signif(max(abs(afb(rep(1, 2002), haar)$lo - 1)), 1))`,
    prints: /e-1[1-4]$/,
  },
  {
    title: 'Most longer tables have fewer good digits than they print',
    status: 'Not documented; the manual states no accuracy. The same in 1.8.5.',
    outcome: 'imprecise',
    explains: /^filter.* on ((d|la|bl|fk)\d+|k\dl\d(-b)?)$/,
    code: `suppressMessages(library(waveslim))
print(signif(sum(wave.filter("fk8")$lpf^2) - 1, 2))`,
    prints: /1.6e-09/,
  },
];
