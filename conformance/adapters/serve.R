# A profile may have set any of these, or turned the output elsewhere.
options(OutDec = ".", scipen = 0, digits = 7, warn = 0, echo = FALSE, verbose = FALSE, error = NULL)
while (sink.number() > 0) sink()

# Stops with advice where a package is missing, and attaches it otherwise.
need <- function(package) {
  if (!suppressMessages(require(package, character.only = TRUE, quietly = TRUE))) {
    message(sprintf('R has no package %1$s. Install it with install.packages("%1$s"), or on Debian r-cran-%1$s', package))
    quit(status = 1)
  }
}
suppressWarnings(need("jsonlite"))

# A list of samples. A bare numeric vector of length 1 would be written as a number.
samples <- function(x) structure(as.double(x), class = "samples")

# jsonlite writes at most 15 digits by default and spells infinity its own way, so numbers are written here.
encode <- function(x) {
  if (inherits(x, "json")) return(unclass(x))
  if (is.list(x)) {
    parts <- vapply(x, encode, "")
    if (is.null(names(x))) return(paste0("[", paste(parts, collapse = ","), "]"))
    return(paste0("{", paste0('"', names(x), '":', parts, collapse = ","), "}"))
  }
  if (!is.double(x)) return(as.character(toJSON(x, auto_unbox = TRUE, null = "null")))
  values <- unclass(x)
  text <- sprintf("%.17g", values)
  text[is.na(values)] <- '"NaN"'
  text[values == Inf] <- '"Infinity"'
  text[values == -Inf] <- '"-Infinity"'
  if (length(x) == 1 && !inherits(x, "samples")) text else paste0("[", paste(text, collapse = ","), "]")
}

# A list of samples in a request, as a vector.
numbers <- function(x) as.double(unlist(x))

# Answers requests until end of input. `operations` names a function of the request for each operation.
serve <- function(hello, operations) {
  answers <- c(operations, hello = function(request) {
    c(list(protocol = 1, operations = as.list(names(operations)), startupOutput = TRUE), hello)
  })
  input <- file("stdin", "r")
  while (length(line <- readLines(input, 1)) > 0) {
    request <- parse_json(line)
    answer <- answers[[request$op]]
    # Whatever the library prints goes to the log, and not among the replies.
    sink(stderr())
    reply <- if (is.null(answer)) {
      list(error = list(kind = "unsupported", message = "unknown operation"))
    } else {
      tryCatch(list(result = answer(request)), error = function(error) {
        list(error = list(kind = "failed", message = conditionMessage(error)))
      })
    }
    sink()
    writeLines(encode(c(list(id = as.double(request$id)), reply)))
    flush(stdout())
  }
}
