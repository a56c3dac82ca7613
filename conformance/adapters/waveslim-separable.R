# waveslim's transforms on the filters of wave.filter: trees, packets and multiresolutions in one to three dimensions.

# The transforms of maximal overlap take any length of at least 2^J.
ANY_LENGTH <- list(divisible = FALSE, minCoarseLength = 1)
# Their packets take memory and time that double with each level.
SHALLOW <- c(ANY_LENGTH, max = 6)

# What dwt and modwt return, from its bands with the finest first.
pyramid <- function(bands, class, wavelet, boundary) {
  levels <- length(bands) - 1
  names(bands) <- c(paste0("d", seq_len(levels)), paste0("s", levels))
  structure(bands, class = class, wavelet = wavelet, boundary = boundary, levels = levels)
}

# The name of each band of a tree. Its first letter is for the first axis, but in dwt.2d for the second.
labels_of <- function(tree, kind, letters = "sd") {
  count <- nchar(tree$step[1])
  step <- if (count == 2 && kind == "decimated") sub("(.)(.)", "\\2\\1", tree$step) else tree$step
  paste0(chartr("01", if (count == 1) letters else "LH", step), tree$level)
}

by_path <- function(bands, request, ...) {
  tree <- tree_of(request)
  setNames(unclass(bands)[labels_of(tree, ...)], tree$path)
}

grid_tree <- function(kind, count, forward, inverse, ...) offer(
  kind,
  function(x, r) by_path(forward(x, r$wavelet, r$levels), r, kind),
  function(bands, r) inverse(structure(setNames(bands, labels_of(tree_of(r), kind)), J = r$levels, wavelet = r$wavelet)),
  dimensions = list(count), ...
)

# The bands are those of the signal followed by its mirror image, and so twice as long as they need be.
reflected <- function(kind, class, forward, inverse, ...) offer(
  kind,
  function(x, r) by_path(forward(x, r$wavelet, r$levels, "reflection"), r, kind),
  function(bands, r) inverse(pyramid(rev(bands), class, r$wavelet, "reflection")),
  modes = list("own"), ...
)

multiresolution <- function(method, boundary, counts, ...) {
  of <- if (method == "dwt") "decimated" else "stationary"
  forward <- function(x, r) {
    parts <- list(mra, mra.2d, mra.3d)[[length(r$axes)]](x, r$wavelet, r$levels, method, boundary)
    # mra.2d names its smooth part LL1 at every depth.
    if (length(r$axes) == 2) names(parts)[length(parts)] <- paste0("LL", r$levels)
    by_path(parts, r, of, "SD")
  }
  offer("multiresolution", forward, of = of, dimensions = as.list(counts), ...)
}

# Packets are numbered by frequency, whose Gray code is the path. An image's are named for their column and then their row.
packet_labels <- function(paths, request) {
  digits <- matrix(as.integer(unlist(strsplit(paths, ""))), ncol = length(paths))
  count <- length(request$axes)
  along <- function(axis) {
    number <- 0
    for (row in seq(axis, nrow(digits), count)) number <- 2 * number + (number + digits[row, ]) %% 2
    sprintf("w%d.%d", request$levels, number)
  }
  if (count == 1) along(1) else paste0(along(2), "-", along(1))
}

packets <- function(count, forward, inverse, boundary, ...) offer(
  "packets",
  function(x, r) {
    paths <- words(count * r$levels)
    setNames(forward(x, r$wavelet, r$levels, boundary)[packet_labels(paths, r)], paths)
  },
  if (!is.null(inverse)) function(bands, r) {
    all <- forward(array(0, unlist(r$shape)), r$wavelet, r$levels, boundary)
    leaves <- packet_labels(names(bands), r)
    all[leaves] <- bands
    inverse(all, names(all) %in% leaves)
  },
  dimensions = list(count), ...
)

separable_transforms <- function(wavelets) {
  all <- lapply(wavelets, `[[`, "name")
  orthonormal <- all[vapply(wavelets, function(wavelet) isTRUE(wavelet$claims$orthogonal), TRUE)]
  dyadic <- list(min = 2, powerOfTwo = TRUE)
  mirrored <- list("symmetric")
  transforms <- list(
    dwt.2d = grid_tree("decimated", 2, dwt.2d, idwt.2d),
    dwt.3d = grid_tree("decimated", 3, dwt.3d, idwt.3d),
    modwt.2d = grid_tree("stationary", 2, modwt.2d, imodwt.2d, levels = ANY_LENGTH),
    modwt.3d = grid_tree("stationary", 3, modwt.3d, imodwt.3d, levels = ANY_LENGTH),
    `dwt-reflection` = reflected("decimated", "dwt", dwt, idwt),
    `modwt-reflection` = reflected("stationary", "modwt", modwt, imodwt, levels = ANY_LENGTH),
    # It has no choice of filter or depth: it takes la8 to four levels.
    dwt.nondyadic = offer(
      "linear", function(x, r) unclass(dwt.nondyadic(x)),
      wavelets = list(), signalLengths = list(min = 16), levels = list(max = 1)
    ),
    dwpt = packets(1, dwpt, idwpt, "periodic"),
    dwpt.2d = packets(2, dwpt.2d, idwpt.2d, "periodic", signalLengths = dyadic),
    modwpt = offer(
      "linear", function(x, r) tail(modwpt(x, r$wavelet, r$levels), 2^r$levels),
      wavelets = orthonormal, levels = SHALLOW, claims = list(tight = TRUE)
    ),
    `mra-dwt` = multiresolution("dwt", "periodic", 1:3),
    `mra-modwt` = multiresolution("modwt", "periodic", 1:3, levels = ANY_LENGTH),
    `mra-dwt-reflection` = multiresolution("dwt", "reflection", 1, modes = list("own")),
    `mra-modwt-reflection` = multiresolution("modwt", "reflection", 1, modes = list("own"), levels = ANY_LENGTH),
    # The manual gives these the reflection too. One wavelet shows whether they have it.
    `dwpt-reflection` = packets(1, dwpt, NULL, "reflection", modes = mirrored, wavelets = list("d6")),
    `dwpt.2d-reflection` = packets(
      2, dwpt.2d, NULL, "reflection", modes = mirrored, wavelets = list("d6"), signalLengths = dyadic
    ),
    `mra.2d-reflection` = multiresolution("modwt", "reflection", 2, modes = list("own"), wavelets = list("d6"))
  )
  lapply(transforms, function(transform) {
    if (is.null(transform$declared$wavelets)) transform$declared$wavelets <- all
    transform
  })
}
