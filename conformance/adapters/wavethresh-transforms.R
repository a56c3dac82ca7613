# wavethresh's transforms beyond the periodic wd. Most go to full depth, and return an object that holds every level.

ON_REAL <- lapply(REAL, `[[`, "name")
FULL <- list(full = TRUE)
ONE <- list(max = 1)
TIGHT <- list(tight = TRUE)

with_filter <- function(transform, ...) function(x, r) transform(x, number_of(r), family_of(r), ...)
zeros <- function(r) if (length(r$shape) == 1) numeric(r$shape[[1]]) else array(0, unlist(r$shape))

# A transform whose bands are some `fields` of its object. The inverse gets them in the object of a zero array.
by_fields <- function(forward, fields, inverse, wavelets = ON_REAL, ...) offer(
  "linear",
  function(x, r) {
    all <- forward(x, r)
    unclass(all)[grep(fields, names(all))]
  },
  if (!is.null(inverse)) function(bands, r) {
    all <- forward(zeros(r), r)
    all[grep(fields, names(all))] <- bands
    inverse(all)
  },
  wavelets = as.list(wavelets), levels = ONE, ...
)

# At deeper levels the parity of the first coefficient varies, so only the first is one of a plain wavelet tree.
symmetric_level <- offer(
  "decimated",
  function(x, r) {
    all <- with_filter(wd, bc = "symmetric")(x, r)
    finest <- nlevelsWT(all) - 1
    list(`0` = accessC(all, finest, boundary = TRUE), `1` = accessD(all, finest, boundary = TRUE))
  },
  wavelets = ON_REAL, modes = list("symmetric"), levels = ONE
)

interval <- function(precond, ...) by_fields(
  function(x, r) wd(x, number_of(r), bc = "interval", precond = precond), "^transformed.vector$", wr.int,
  INTERVAL, modes = list("own"), ...
)

packets <- offer(
  "packets",
  function(x, r) {
    all <- with_filter(wp)(x, r)
    packet <- function(index) getpacket(all, nlevelsWT(all) - r$levels, index)
    setNames(lapply(seq_len(2^r$levels) - 1, packet), words(r$levels))
  },
  function(bands, r) {
    all <- with_filter(wp)(zeros(r), r)
    basis <- list(level = rep(nlevelsWT(all) - r$levels, length(bands)), pkt = seq_along(bands) - 1)
    for (k in seq_along(bands)) all <- putpacket(all, basis$level[k], basis$pkt[k], bands[[k]])
    InvBasis(all, pktlist = basis)
  },
  # The time of InvBasis grows as the square of the number of packets.
  wavelets = ON_REAL, levels = list(divisible = TRUE, max = 8)
)

# Its memory grows as the square of the length.
stationary_packets <- offer(
  "linear",
  function(x, r) {
    level <- log2(length(x)) - r$levels
    all <- with_filter(wpst, level)(x, r)
    lapply(seq_len(2^r$levels) - 1, function(index) accessD(all, level, index))
  },
  wavelets = ON_REAL, signalLengths = list(min = 4, max = 256, powerOfTwo = TRUE), claims = TIGHT
)

IMAGE_BANDS <- c(`00` = "CC", `01` = "CD", `10` = "DC", `11` = "DD")
image_fields <- function(all, r) {
  tree <- tree_of(r)
  setNames(mapply(lt.to.name, nlevelsWT(all) - tree$level, IMAGE_BANDS[tree$step]), tree$path)
}

image_tree <- function(kind, type, inverse, ...) offer(
  kind,
  function(x, r) {
    all <- with_filter(imwd, type)(x, r)
    lapply(image_fields(all, r), function(field) matrix(all[[field]], sqrt(length(all[[field]]))))
  },
  if (!is.null(inverse)) function(bands, r) {
    all <- with_filter(imwd, type)(zeros(r), r)
    all[image_fields(all, r)] <- lapply(bands, as.vector)
    all$w0Lconstant <- as.vector(bands[[1]])
    inverse(all)
  },
  wavelets = ON_REAL, dimensions = list(2), square = TRUE, ...
)

# A block is named for its last axis first, with H for the low-pass.
volume_blocks <- function(r) {
  tree <- tree_of(r)
  blocks <- chartr("01", "HG", sub("(.)(.)(.)", "\\3\\2\\1", tree$step))
  setNames(Map(list, lev = r$levels - tree$level, block = blocks), tree$path)
}

volume_tree <- offer(
  "decimated",
  function(x, r) {
    all <- with_filter(wd3D)(x, r)
    lapply(volume_blocks(r), function(place) accessD(all, place$lev, place$block))
  },
  function(bands, r) {
    blocks <- Map(function(place, band) c(place, list(a = band)), volume_blocks(r), bands)
    wr3D(Reduce(putD, blocks, with_filter(wd3D)(zeros(r), r)))
  },
  wavelets = ON_REAL, dimensions = list(3), square = TRUE, levels = FULL
)

multiple <- function(name, prefilters, lengths) {
  one <- function(prefilter) by_fields(
    function(x, r) mwd(x, prefilter, name), "^[CD]$", mwr, name, signalLengths = lengths
  )
  setNames(lapply(prefilters, one), paste("mwd", name, prefilters, sep = "-"))
}

image <- function(...) by_fields(..., dimensions = list(2), square = TRUE)
on_complex <- function(...) by_fields(..., COMPLEX, precisions = list("complex128"))

TRANSFORMS <- c(
  list(
    `wd-symmetric-level` = symmetric_level,
    `wd-symmetric` = by_fields(with_filter(wd, bc = "symmetric"), "^[CD]$", wr, modes = list("own")),
    `wd-interval` = interval(TRUE),
    `wd-interval-unconditioned` = interval(FALSE, claims = TIGHT),
    `wd-complex` = on_complex(with_filter(wd), "^[CD]$", wr),
    wst = by_fields(with_filter(wst), "^(wp|Carray)$", AvBasis),
    `wst-complex` = on_complex(with_filter(wst), "^(wp|Carray)$", AvBasis),
    wp = packets,
    wpst = stationary_packets,
    imwd = image_tree("decimated", "wavelet", imwr, levels = FULL),
    `imwd-station` = image_tree("stationary", "station", NULL),
    `imwd-symmetric` = image(with_filter(imwd, bc = "symmetric"), "^w\\d+L([123]|constant)$", imwr, modes = list("own")),
    wst2D = image(with_filter(wst2D), "^wst2D$", AvBasis),
    # It accepts other shapes too, but then corrupts R's memory, and with it the answers of every other transform.
    tpwd = image(with_filter(tpwd), "^tpwd$", tpwr, claims = TIGHT),
    wd3D = volume_tree
  ),
  multiple(
    "Geronimo", c("Identity", "Interp", "Minimal", "Repeat", "Roach1", "Roach3", "Xia"), list(min = 8, powerOfTwo = TRUE)
  ),
  # It takes three times a power of two, which the protocol can say only of one length.
  multiple("Donovan3", c("Identity", "Interp", "Linear"), list(min = 48, max = 48))
)
