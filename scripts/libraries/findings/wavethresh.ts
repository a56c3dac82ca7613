import type { Fault } from '../fault.js';

export const wavethresh: Fault[] = [
  {
    title: 'The stationary transform of an image is wrong from the second level on',
    status:
      'Not documented. `imwd` does not spread its taps at the deeper levels, as `wd` does. For Haar, two levels must give four equal weights along each axis.',
    outcome: 'fail',
    cause: /^imwd-station gives wrong bands/,
    code: `suppressMessages(library(wavethresh))
u <- c(1, rep(0, 7))
print(round(2 * accessC(wd(u, 1, "DaubExPhase", "station"), 1), 9))
print(round(4 * imwd(outer(u, u), 1, "DaubExPhase", "station")$w1L4[1:8], 9))`,
    prints: /^\[1\] 1 0 0 0 0 1 1 1\n\[1\] 1 0 0 0 0 0 1 2$/,
  },
  {
    title: "A tap of Lawton's wavelet is wrong, so its inverse fails",
    status:
      'Not documented. The manual calls it equivalent to LinaMayrand 3.1, whose taps are symmetric. Its fifth tap is the sum of the two parts of its second.',
    outcome: 'fail',
    cause: /^the inverse of (wd|wst)-complex does not return the signal/,
    explains: / on (Lawton.3|wavethresh)$/,
    code: `suppressMessages(library(wavethresh))
print(filter.select(3, "Lawton")$H[c(2, 5)])
print(round(Re(wr(wd(1:4, 3, "Lawton"))), 2))`,
    prints: /^\[1\] 0.110485\+0.085558i 0.196043\+0.000000i\n(?!\[1\] 1 2 3 4)/,
  },
  {
    title: 'With the prefilter Linear, the inverse of Donovan3 does not return the signal',
    status: 'Not documented; the manual lists this prefilter with the others.',
    outcome: 'fail',
    cause: /^the inverse of mwd-Donovan3-Linear does not return the signal/,
    code: `suppressMessages(library(wavethresh))
print(round(mwr(mwd(1:12, "Linear", "Donovan3")), 3))`,
    prints: /\[1\]( 0 0 1){4}$/,
  },
  {
    title: 'The symmetric boundary raises an internal error on a signal shorter than the filter',
    status: 'Not documented; the manual asks only for a power of two.',
    outcome: 'fail',
    cause: /^(im)?wd-symmetric(-level)? raises: This should not happen/,
    code: `suppressMessages(library(wavethresh))
cat(try(wd(1:4, 4, "DaubExPhase", bc = "symmetric"), TRUE))`,
    prints: /This should not happen/,
  },
  {
    title: 'The wavelets on the interval and two prefilters of Geronimo return a signal to about 10 digits',
    status: 'Not documented; the manual states no accuracy.',
    outcome: 'imprecise',
    explains: /^transform.* on (CDV.2|Geronimo|Donovan3|wavethresh)$/,
    code: `suppressMessages(library(wavethresh))
x <- sin(1:16)
print(signif(max(abs(wr.int(wd(x, 2, bc = "interval")) - x)), 1))
print(signif(max(abs(mwr(mwd(x, "Roach1")) - x)), 1))`,
    prints: /^\[1\] \de-(09|1[0-2])\n\[1\] \de-1[01]$/,
  },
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
