# Packed samples, and the operations `forward` and `inverse` for a library on R's arrays.

as_json <- function(text) structure(text, class = "json")

unpack <- function(text) {
  bytes <- base64_dec(text)
  readBin(bytes, "double", length(bytes) / 8, endian = "little")
}

pack <- function(x) {
  lines <- base64_enc(writeBin(as.double(x), raw(), endian = "little"))
  as_json(paste0('"', gsub("\n", "", lines, fixed = TRUE, useBytes = TRUE), '"'))
}

# The protocol lists an array row by row, and R column by column.
read_array <- function(sent) {
  values <- unpack(sent$data)
  if (!is.null(sent$imag)) values <- complex(real = values, imaginary = unpack(sent$imag))
  if (length(sent$shape) == 1) values else aperm(array(values, rev(unlist(sent$shape))))
}

array_fields <- function(x) {
  if (is.null(x)) stop("the library gave no array")
  shape <- paste(as.integer(if (is.null(dim(x))) length(x) else dim(x)), collapse = ",")
  if (length(dim(x)) > 1) x <- aperm(x)
  paste0('"shape":[', shape, '],"data":', pack(Re(x)), if (is.complex(x)) paste0(',"imag":', pack(Im(x))))
}

# A path is spelled by its digits, level after level: in two dimensions "0010" is [[0, 0], [1, 0]].
path_fields <- function(paths, count) {
  levels <- gsub(sprintf("(.{%d})(?=.)", count), "\\1],[", paths, perl = TRUE)
  paste0('"path":[[', gsub("(\\d)(?=\\d)", "\\1,", levels, perl = TRUE), "]],")
}

# Every word of so many binary digits, in rising order.
words <- function(digits) if (digits == 0) "" else paste0(rep(words(digits - 1), each = 2), 0:1)

# The bands of a wavelet tree in the order that the runner sends them: the level of each, its last step and its path.
tree_of <- function(request) {
  steps <- words(length(request$axes))
  level <- c(request$levels, rep(request$levels:1, each = length(steps) - 1))
  step <- c(steps[1], rep(steps[-1], request$levels))
  list(level = level, step = step, path = paste0(strrep(steps[1], level - 1), step))
}

# `...` are the fields of its declaration. `forward` maps an array and the request to a list of bands, which is named by
# their paths unless the kind is linear. `inverse` maps such a list and the request to an array.
offer <- function(kind, forward, inverse = NULL, ...) {
  operations <- as.list(c("forward", if (!is.null(inverse)) "inverse"))
  list(declared = list(kind = kind, operations = operations, ...), forward = forward, inverse = inverse)
}

declarations <- function(transforms) {
  unname(Map(function(name, transform) c(list(name = name), transform$declared), names(transforms), transforms))
}

array_operations <- function(transforms) list(
  forward = function(request) {
    transform <- transforms[[request$transform]]
    bands <- transform$forward(read_array(request$array), request)
    paths <- if (transform$declared$kind != "linear") path_fields(names(bands), length(request$axes))
    list(bands = as_json(paste0("[", paste0("{", paths, vapply(bands, array_fields, ""), "}", collapse = ","), "]")))
  },
  inverse = function(request) {
    bands <- lapply(request$bands, read_array)
    if (!is.null(request$bands[[1]]$path)) {
      names(bands) <- vapply(request$bands, function(band) paste(unlist(band$path), collapse = ""), "")
    }
    list(array = as_json(paste0("{", array_fields(transforms[[request$transform]]$inverse(bands, request)), "}")))
  }
)
