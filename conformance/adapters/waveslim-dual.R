# waveslim's transforms on two trees: the Hilbert wavelet pairs and the dual trees, with the tables of each tree.

# The second tree of a pair or set has the suffix -b.
both_trees <- function(name, table_of) setNames(lapply(1:2, table_of), paste0(name, c("", "-b")))

hilbert_tables <- function(name) {
  taps <- hilbert.filter(name)
  both_trees(name, function(tree) list(lpf = taps$lpf[[tree]], hpf = taps$hpf[[tree]]))
}

stage_table <- function(af, sf) list(lpf = af[, 1], hpf = af[, 2], dlpf = sf[, 1], dhpf = sf[, 2])
stage_tables <- function(name) {
  taps <- get(name)()
  both_trees(name, function(tree) stage_table(taps$af[[tree]], taps$sf[[tree]]))
}

# The manual lists four pairs as implemented. Of the other two, only the tables are offered.
PAIRS <- c("k3l3", "k3l5", "k4l2", "k4l4")
HILBERT_TABLES <- do.call(c, lapply(c(PAIRS, "k5l7", "k6l6"), hilbert_tables))
STAGE_TABLES <- c(
  list(farras = do.call(stage_table, farras())),
  do.call(c, lapply(c("FSfarras", "dualfilt1", "AntonB"), stage_tables))
)
DUAL_TABLES <- c(HILBERT_TABLES, STAGE_TABLES)

DUAL_WAVELETS <- lapply(names(DUAL_TABLES), function(name) list(
  name = name,
  operations = as.list(c("filters", if (name %in% c(PAIRS, names(STAGE_TABLES))) c("forward", "inverse"))),
  claims = if (startsWith(name, "AntonB")) list(biorthogonal = TRUE) else list(orthogonal = TRUE)
))

hilbert <- function(forward, inverse, boundary, ...) offer(
  "linear",
  function(x, r) forward(x, r$wavelet, r$levels, boundary),
  if (!is.null(inverse)) function(bands, r) inverse(pyramid(bands, NULL, r$wavelet, boundary)),
  wavelets = as.list(PAIRS), modes = list(if (boundary == "periodic") "periodization" else "own"), ...
)

# These filter with R's fft, whose time grows as the square of a length with a large prime factor.
LONGEST <- 2048

one_stage <- offer(
  "decimated",
  function(x, r) {
    af <- with(STAGE_TABLES[[r$wavelet]], cbind(lpf, hpf))
    setNames(arrays_in(if (is.matrix(x)) afb2D(x, af) else afb(x, af)), words(length(r$axes)))
  },
  function(bands, r) {
    sf <- with(STAGE_TABLES[[r$wavelet]], cbind(dlpf, dhpf))
    if (length(bands) == 2) sfb(bands[[1]], bands[[2]], sf) else sfb2D(bands[[1]], bands[-1], sf)
  },
  wavelets = as.list(names(STAGE_TABLES)), dimensions = list(1, 2),
  signalLengths = list(min = 12, max = LONGEST), levels = list(max = 1, divisible = TRUE)
)

arrays_in <- function(nested) if (is.list(nested)) do.call(c, lapply(unname(nested), arrays_in)) else list(nested)

# Nests a list of arrays as the lists of `like` are nested.
nested_like <- function(like, arrays) {
  taken <- 0
  rapply(like, function(old) arrays[[taken <<- taken + 1]], how = "replace")
}

# `first` has the filters of the first stage. The manual asks that the last stage's input be as long as they are.
dual_tree <- function(count, forward, inverse, first = FSfarras(), ...) {
  later <- dualfilt1()
  offer(
    "linear",
    function(x, r) arrays_in(forward(x, r$levels, first$af, later$af)),
    function(bands, r) {
      zeros <- if (count == 1) numeric(r$shape[[1]]) else array(0, unlist(r$shape))
      inverse(nested_like(forward(zeros, r$levels, first$af, later$af), bands), r$levels, first$sf, later$sf)
    },
    wavelets = list(), dimensions = list(count), signalLengths = list(max = LONGEST),
    levels = list(divisible = TRUE, minCoarseLength = nrow(first$af[[1]]) / 2), ...
  )
}

TIGHT <- list(tight = TRUE)
DUAL_TRANSFORMS <- list(
  dwt.hilbert = hilbert(dwt.hilbert, idwt.hilbert, "periodic", claims = TIGHT),
  `dwt.hilbert-reflection` = hilbert(dwt.hilbert, NULL, "reflection", claims = TIGHT),
  dwt.hilbert.nondyadic = hilbert(dwt.hilbert.nondyadic, NULL, "periodic", levels = ANY_LENGTH),
  modwt.hilbert = hilbert(modwt.hilbert, imodwt.hilbert, "periodic", levels = ANY_LENGTH, claims = TIGHT),
  `modwt.hilbert-reflection` = hilbert(modwt.hilbert, NULL, "reflection", levels = ANY_LENGTH, claims = TIGHT),
  modwpt.hilbert = hilbert(
    function(x, wavelet, levels, boundary) tail(modwpt.hilbert(x, wavelet, levels, boundary), 2^levels), NULL, "periodic",
    levels = SHALLOW, claims = TIGHT
  ),
  afb = one_stage,
  dualtree = dual_tree(1, dualtree, idualtree, claims = TIGHT),
  `dualtree-AntonB` = dual_tree(1, dualtree, idualtree, AntonB()),
  dualtree2D = dual_tree(2, dualtree2D, idualtree2D, claims = TIGHT),
  cplxdual2D = dual_tree(2, cplxdual2D, icplxdual2D, claims = TIGHT)
)
