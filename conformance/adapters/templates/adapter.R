#!/usr/bin/env Rscript
# A wavecheck adapter. It works as it is: replace the marked parts with calls to your library.
# Check it with `wavecheck run -- Rscript adapter.R`. wavecheck's spec/protocol.md lists all that it may declare.
source("serve.R")

# Your library's wavelets, and what it accepts.
hello <- list(
  name = "my-library",
  version = "0.1.0",
  modes = list("periodization"),
  signalLengths = list(min = 2, multipleOf = 2),
  wavelets = list(list(name = "d4", claims = list(orthogonal = TRUE, vanishingMoments = 2, is = "db2")))
)

low <- (c(1, 3, 3, 1) + c(1, 1, -1, -1) * sqrt(3)) / sqrt(32)
FILTERS <- list(d4 = list(low, rev(low) * c(1, -1)))

# The samples that tap j meets in a periodic signal of length n.
under <- function(j, n) (seq(0, n - 2, by = 2) + j - 1) %% n + 1

# Your library's taps, low-pass first. Add `synthesis` for a biorthogonal wavelet.
filters <- function(request) list(bank = list(dilation = 2, analysis = lapply(FILTERS[[request$wavelet]], samples)))

# Your library's one-level transform, in the mode request$mode.
dwt <- function(request) {
  signal <- numbers(request$signal)
  list(bands = lapply(FILTERS[[request$wavelet]], function(taps) {
    samples(Reduce(`+`, lapply(seq_along(taps), function(j) taps[j] * signal[under(j, length(signal))])))
  }))
}

# Your library's inverse.
idwt <- function(request) {
  signal <- numeric(request$length)
  for (i in 1:2) {
    taps <- FILTERS[[request$wavelet]][[i]]
    for (j in seq_along(taps)) {
      at <- under(j, request$length)
      signal[at] <- signal[at] + taps[j] * numbers(request$bands[[i]])
    }
  }
  list(signal = samples(signal))
}

serve(hello, list(filters = filters, dwt = dwt, idwt = idwt))
