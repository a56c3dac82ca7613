# The adapter for the R package waveslim. Its arguments are the path of serve.R, and the user's libraries.
.libPaths(c(commandArgs(TRUE)[-1], .libPaths()))
load_beside <- function(file) source(file.path(dirname(commandArgs(TRUE)[1]), file))
load_beside("serve.R")
load_beside("arrays.R")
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

load_beside("waveslim-separable.R")
load_beside("waveslim-dual.R")
transforms <- c(separable_transforms(wavelets), DUAL_TRANSFORMS)

filters <- function(request) {
  taps <- if (request$wavelet %in% names(DUAL_TABLES)) DUAL_TABLES[[request$wavelet]] else wave.filter(request$wavelet)
  bank <- list(dilation = 2, analysis = list(samples(taps$lpf), samples(taps$hpf)))
  if (!is.null(taps$dlpf)) bank$synthesis <- list(samples(taps$dlpf), samples(taps$dhpf))
  list(bank = bank)
}

# waveslim lists the finest band first.
forward <- function(transform) function(request) {
  bands <- transform(unpack(request$signal), request$wavelet, max(1, request$levels))
  list(bands = lapply(rev(unname(unclass(bands))), pack))
}

inverse <- function(transform, class) function(request) {
  list(signal = pack(transform(pyramid(lapply(rev(request$bands), unpack), class, request$wavelet, "periodic"))))
}

from_rows <- function(rows) do.call(rbind, lapply(rows, unpack))
to_rows <- function(image) lapply(seq_len(nrow(image)), function(i) pack(image[i, ]))
QUARTERS <- c("LL1", "HL1", "LH1", "HH1")

serve(
  list(
    name = "waveslim", version = format(packageVersion("waveslim")), packed = TRUE,
    wavelets = c(wavelets, DUAL_WAVELETS), transforms = declarations(transforms),
    signalLengths = list(min = 2), levels = list(divisible = TRUE),
    limits = list(swt = list(levels = ANY_LENGTH), iswt = list(levels = ANY_LENGTH))
  ),
  c(array_operations(transforms), list(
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
  ))
)
