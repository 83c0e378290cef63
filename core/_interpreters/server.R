# R's end of the protocol in __init__.py. It sees base R alone, so the user's code cannot mask what it calls.
local(envir = new.env(parent = baseenv()), {
  options(warn = -1)
  requests <- file("stdin", "r")
  target <- NULL
  argument_names <- NULL
  settings <- NULL

  from_hex <- function(text) {
    codes <- utf8ToInt(text)
    digits <- matrix(codes - 48L - 39L * (codes > 57L), nrow = 2)
    as.raw(16L * digits[1, ] + digits[2, ])
  }
  to_hex <- function(field) {
    bytes <- if (is.character(field)) charToRaw(enc2utf8(field)) else writeBin(field, raw())
    paste(bytes, collapse = "")
  }
  evaluate <- function(code, where = baseenv()) eval(str2lang(rawToChar(code)), where)

  # Return the values of `compute` on the columns, and the seconds that it took.
  measure <- function(fields, compute) {
    columns <- lapply(fields, function(bytes) readBin(bytes, "double", length(bytes) / 8))
    names(columns) <- argument_names
    start <- Sys.time()
    values <- compute(columns)
    end <- Sys.time()
    if (is.list(values)) for (value in values) check(value, 1) else check(values, length(columns[[1]]))
    list(as.double(unlist(values)), as.double(end) - as.double(start))
  }
  check <- function(value, count) {
    if (length(value) != count || !(is.numeric(value) || identical(value, NA)))
      stop("it returned ", class(value)[1], " of length ", length(value), ", and not a real number")
  }

  actions <- list(
    version = function() list(paste("R", getRversion())),
    source = function(path) {
      source(rawToChar(path))
      list()
    },
    # Reply with the function's package, if it has one, its arguments, and all the code that the user defined.
    choose = function(code) {
      target <<- evaluate(code, globalenv())
      if (!is.function(target)) stop(rawToChar(code), " is no function")
      home <- environment(target)
      is_added <- isNamespace(home) && !getNamespaceName(home) %in% c("base", "stats")
      defined <- Filter(is.function, mget(ls(globalenv()), globalenv()))
      list(
        if (is_added) paste(getNamespaceName(home), getNamespaceVersion(home)) else "",
        paste(names(formals(args(target))), collapse = " "),
        paste(deparse(c(target, defined)), collapse = "\n")
      )
    },
    # Take the names under which the columns are passed, and further arguments such as lower.tail.
    arrange = function(names, further) {
      argument_names <<- evaluate(names)
      settings <<- evaluate(further)
      list()
    },
    singly = function(...) measure(list(...), function(columns) .mapply(target, columns, settings)),
    together = function(...) measure(list(...), function(columns) do.call(target, c(columns, settings)))
  )

  while (length(line <- readLines(requests, 1))) {
    words <- strsplit(line, ",", fixed = TRUE)[[1]]
    reply <- tryCatch(
      c("ok", vapply(do.call(actions[[words[1]]], lapply(words[-1], from_hex)), to_hex, "")),
      error = function(error) c("error", to_hex(conditionMessage(error)))
    )
    while (sink.number()) sink()
    cat("\ntailproof-reply ", paste(reply, collapse = ","), "\n", sep = "")
    flush(stdout())
  }
})
