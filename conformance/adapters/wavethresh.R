# The adapter for the R package wavethresh. Its arguments are the path of serve.R, and the user's libraries.
.libPaths(c(commandArgs(TRUE)[-1], .libPaths()))
load_beside <- function(file) source(file.path(dirname(commandArgs(TRUE)[1]), file))
load_beside("serve.R")
load_beside("arrays.R")
suppressWarnings(need("wavethresh"))

# A wavelet is named by its family and filter number, as in Coiflets.2 and LinaMayrand.5.4.
family_of <- function(request) sub("[.].*", "", request$wavelet)
number_of <- function(request) as.double(sub("^[^.]*[.]", "", request$wavelet))
declare <- function(family, numbers, claims) lapply(numbers, function(number) {
  list(name = paste0(family, ".", number), claims = c(list(orthogonal = TRUE), claims(number)))
})
REAL <- c(
  declare("DaubExPhase", 1:10, function(n) list(vanishingMoments = n, is = paste0("db", n))),
  declare("DaubLeAsymm", 4:10, function(n) list(vanishingMoments = n, is = paste0("sym", n))),
  declare("Coiflets", 1:5, function(n) list(vanishingMoments = 2 * n, is = paste0("coif", n)))
)
MULTIPLE <- list(
  list(name = "Geronimo", claims = list(orthogonal = TRUE, vanishingMoments = 2)),
  list(name = "Donovan3", claims = list(orthogonal = TRUE))
)
# The protocol has no form for complex taps, and the boundary filters of Cohen, Daubechies and Vial are not exported.
COMPLEX <- c("Lawton.3", paste0("LinaMayrand.", c(3.1, 4.1, 5.1, 5.2, 5.3, 5.4)))
INTERVAL <- paste0("CDV.", 1:8)
wavelets <- c(
  REAL,
  lapply(MULTIPLE, c, list(operations = list("filters", "forward", "inverse"))),
  lapply(c(COMPLEX, INTERVAL), function(name) list(name = name, operations = list("forward", "inverse")))
)

load_beside("wavethresh-transforms.R")

# A multiwavelet's taps are square matrices, stored one after another and row by row.
matrix_filters <- function(name) {
  taps <- mfilter.select(name)
  pieces <- function(x, size) unname(split(x, (seq_along(x) - 1) %/% size))
  matrices <- function(x) lapply(pieces(x, taps$nphi^2), function(tap) lapply(pieces(tap, taps$nphi), samples))
  list(bank = list(dilation = 2, multiplicity = taps$nphi, analysis = list(matrices(taps$H), matrices(taps$G))))
}

# wavethresh stores the low-pass filter, and reads it backward with alternating signs for the high-pass.
filters <- function(request) {
  if (request$wavelet %in% c("Geronimo", "Donovan3")) return(matrix_filters(request$wavelet))
  low <- filter.select(number_of(request), family_of(request))$H
  list(bank = list(dilation = 2, analysis = list(samples(low), samples(rev(low) * c(1, -1)))))
}

# wd goes to full depth and keeps every level, so a lesser depth is read from it.
forward <- function(type) function(request) {
  all <- wd(unpack(request$signal), number_of(request), family_of(request), type)
  levels <- (nlevelsWT(all) - max(1, request$levels)):(nlevelsWT(all) - 1)
  bands <- c(list(accessC(all, levels[1])), lapply(levels, function(level) accessD(all, level)))
  list(bands = lapply(bands, pack))
}

inverse <- function(type, reconstruct) function(request) {
  all <- wd(numeric(request$length), number_of(request), family_of(request), type)
  bands <- lapply(request$bands, unpack)
  coarsest <- nlevelsWT(all) - length(bands) + 1
  all <- putC(all, coarsest, bands[[1]])
  for (i in seq_along(bands)[-1]) all <- putD(all, coarsest + i - 2, bands[[i]])
  list(signal = pack(reconstruct(all, coarsest)))
}

serve(
  list(
    name = "wavethresh", version = format(packageVersion("wavethresh")), packed = TRUE,
    wavelets = wavelets, transforms = declarations(TRANSFORMS),
    signalLengths = list(min = 4, powerOfTwo = TRUE), levels = list(divisible = TRUE),
    limits = list(iswt = list(levels = list(full = TRUE)))
  ),
  c(array_operations(TRANSFORMS), list(
    filters = filters,
    dwt = forward("wavelet"), idwt = inverse("wavelet", wr),
    wavedec = forward("wavelet"), waverec = inverse("wavelet", wr),
    swt = forward("station"), iswt = inverse("station", function(all, coarsest) AvBasis(convert(all)))
  ))
)
