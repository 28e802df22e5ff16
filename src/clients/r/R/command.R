# Runs the biflow command that this package holds, and returns its status and what it printed.
#
# The command's standard input is a pipe from this session. It ends with the session, however that
# ends, and so does the command. A byte on it acts as Ctrl-C, which saves the best so far.
run_biflow <- function(arguments, relay = FALSE) {
  folder <- new_folder()
  on.exit(unlink(folder, recursive = TRUE))
  files <- as.list(stats::setNames(nm = c("out", "log", "ended")))
  files[] <- file.path(folder, files)
  lifeline <- with_variables(java_variables(relay), pipe(shell_line(arguments, files), "w"))
  status <- NULL
  on.exit(if (is.null(status)) close(lifeline), add = TRUE, after = FALSE)
  wait <- waiter(files, relay)
  interrupted <- tryCatch(wait(), interrupt = function(condition) {
    try(suppressWarnings({
      cat("\n", file = lifeline)
      flush(lifeline)
    }), silent = TRUE)
    wait()
    TRUE
  })
  status <- close(lifeline) %||% 0L
  list(
    status = if (status > 255) status %/% 256L else status,
    interrupted = isTRUE(interrupted),
    out = read_text(files$out),
    # What is left on the screen of a line that was drawn over.
    remarks = trimws(gsub("[^\n]*\r(?!\n)", "", read_text(files$log), perl = TRUE))
  )
}

# Makes a function that waits for the command's end, and meanwhile passes on its progress.
waiter <- function(files, relay) {
  shown <- 0
  function() {
    repeat {
      ended <- file.exists(files$ended)
      size <- file.size(files$log)
      if (relay && isTRUE(size > shown)) {
        fresh <- rawToChar(readBin(files$log, "raw", size)[(shown + 1):size])
        Encoding(fresh) <- "UTF-8"
        message(fresh, appendLF = FALSE)
        shown <<- size
      }
      if (ended) {
        return(invisible())
      }
      Sys.sleep(0.05)
    }
  }
}

shell_line <- function(arguments, files) {
  bin <- system.file("runtime", "bin", package = "biflow", mustWork = TRUE)
  if (.Platform$OS.type == "windows") {
    words <- shQuote(c(file.path(bin, "biflow.cmd"), arguments), "cmd")
    template <- "call %s >%s 2>%s && (echo.>%4$s) || (echo.>%4$s & exit 1)"
  } else {
    words <- c("/bin/sh", shQuote(c(file.path(bin, "biflow"), arguments), "sh"))
    # The shell must outlast a Ctrl-C, to say when the command has ended.
    template <- "trap : INT; %s >%s 2>%s; status=$?; : >%s; exit $status"
  }
  do.call(sprintf, c(template, paste(words, collapse = " "), lapply(unname(files), shQuote)))
}

java_variables <- function(relay) {
  terminal <- if (relay && interactive()) "-Dbiflow.terminal=true"
  options <- c(Sys.getenv("JAVA_OPTS"), "-Dbiflow.lifeline=true", terminal)
  c(
    JAVA_OPTS = paste(options, collapse = " "),
    BIFLOW_CACHE = Sys.getenv("BIFLOW_CACHE", tools::R_user_dir("biflow", "cache"))
  )
}

with_variables <- function(variables, code) {
  old <- Sys.getenv(names(variables), unset = NA, names = TRUE)
  on.exit({
    Sys.unsetenv(names(old))
    if (!all(is.na(old))) do.call(Sys.setenv, as.list(old[!is.na(old)]))
  })
  do.call(Sys.setenv, as.list(variables))
  code
}

# Raises the error of a command that failed.
stop_like <- function(run) {
  if (run$interrupted) {
    refuse("interrupted before the first result")
  }
  reason <- sub("(?s)^(.*?\n)??biflow: ", "", run$remarks, perl = TRUE)
  reason <- sub("\nSee 'biflow .* --help'[.]$", "", reason)
  flag <- regmatches(reason, regexpr("(?<![^ '])--[a-z][a-z-]*", reason, perl = TRUE))
  hint <- sprintf(" (in R, %s is the argument %s)", flag, chartr("-", "_", substring(flag, 3)))
  fallback <- if (!nzchar(reason)) paste("Java ended with status", run$status)
  stop(reason, hint, fallback, call. = FALSE)
}

as_flags <- function(options) {
  unlist(Map(as_flag, names(options), options), use.names = FALSE)
}

as_flag <- function(name, value) {
  if (anyNA(value)) {
    refuse("%s is NA; give it a value, or leave it out", name)
  }
  flag <- paste0("--", chartr("_.", "--", name))
  value <- in_words(name, value)
  if (is.null(value) || is.logical(value)) {
    return(if (isTRUE(value)) flag)
  }
  # With 15 digits, seq(0, 1, 0.05) holds 0.15, as the command's 0:1:0.05 does.
  paste0(flag, "=", paste(as_text(value), collapse = ","))
}

# The values that R would spell otherwise than the command does.
in_words <- function(name, value) {
  if (name == "header" && is.logical(value)) {
    ifelse(value, "yes", "no")
  } else if (name == "time_limit" && is.numeric(unclass(value))) {
    sprintf("%.3fs", as.numeric(value, units = "secs"))
  } else {
    value
  }
}
