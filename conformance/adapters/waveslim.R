# The adapter for the R package waveslim. Its arguments are the path of serve.R, and the user's libraries.
.libPaths(c(commandArgs(TRUE)[-1], .libPaths()))
source(commandArgs(TRUE)[1])
suppressWarnings(need("waveslim"))

# The package lists its filters only in its code. d and la are named for their length.
orthogonal <- function(name, ...) list(name = name, claims = list(orthogonal = TRUE, ...))
named <- function(family, as) function(taps) {
  orthogonal(paste0(family, taps), vanishingMoments = taps / 2, is = paste0(as, taps / 2))
}
wavelets <- c(
  list(orthogonal("haar", vanishingMoments = 1, is = "haar")),
  lapply(c(4, 6, 8, 16), named("d", "db")),
  lapply(c(8, 16, 20), named("la", "sym")),
  lapply(c("bl14", "bl20", paste0("fk", c(4, 6, 8, 14, 22))), orthogonal),
  lapply(paste0("mb", c(4, 8, 16, 24)), orthogonal, approximate = TRUE),
  list(list(name = "bs3.1", claims = list(biorthogonal = TRUE)), list(name = "w4"))
)

filters <- function(request) {
  taps <- wave.filter(request$wavelet)
  bank <- list(dilation = 2, analysis = list(samples(taps$lpf), samples(taps$hpf)))
  if (!is.null(taps$dlpf)) bank$synthesis <- list(samples(taps$dlpf), samples(taps$dhpf))
  list(bank = bank)
}

# waveslim lists the finest band first.
forward <- function(transform) function(request) {
  bands <- transform(numbers(request$signal), request$wavelet, max(1, request$levels))
  list(bands = lapply(rev(unname(unclass(bands))), samples))
}

inverse <- function(transform, class) function(request) {
  bands <- lapply(rev(request$bands), numbers)
  levels <- length(bands) - 1
  names(bands) <- c(paste0("d", seq_len(levels)), paste0("s", levels))
  list(signal = samples(transform(structure(bands, class = class, wavelet = request$wavelet, boundary = "periodic"))))
}

from_rows <- function(rows) do.call(rbind, lapply(rows, numbers))
to_rows <- function(image) lapply(seq_len(nrow(image)), function(i) samples(image[i, ]))
QUARTERS <- c("LL1", "HL1", "LH1", "HH1")

serve(
  list(
    name = "waveslim", version = format(packageVersion("waveslim")), wavelets = wavelets,
    signalLengths = list(min = 2, multipleOf = 2), levels = list(divisible = TRUE)
  ),
  list(
    filters = filters,
    dwt = forward(dwt), idwt = inverse(idwt, "dwt"),
    wavedec = forward(dwt), waverec = inverse(idwt, "dwt"),
    swt = forward(modwt), iswt = inverse(imodwt, "modwt"),
    dwt2 = function(request) {
      list(bands = lapply(unname(dwt.2d(from_rows(request$image), request$wavelet, 1)[QUARTERS]), to_rows))
    },
    idwt2 = function(request) {
      bands <- setNames(lapply(request$bands, from_rows), QUARTERS)
      list(image = to_rows(idwt.2d(structure(bands, J = 1, wavelet = request$wavelet))))
    }
  )
)
