cluster_biflow <- function(x, quick = FALSE, seed = NULL, ..., out = NULL, quiet = !interactive()) {
  options <- list(...)
  if (length(options) > 0 && !all(nzchar(names(options) %||% ""))) {
    refuse("give each option its name, as in trials = 10")
  }
  folder <- new_folder()
  on.exit(unlink(folder, recursive = TRUE))
  input <- if (is_path(x)) {
    file_input(x, options)
  } else {
    object_input(x, options, file.path(folder, file_stem(substitute(x))))
  }
  directory <- absolute(out %||% tempfile("biflow-out-"))
  record <- file.path(directory, "run.json")
  before <- file.mtime(record)
  settings <- list(quick = quick, seed = seed, out = directory, quiet = quiet)
  run <- run_biflow(c("sweep", input$file, as_flags(c(input$options, settings))), relay = !quiet)
  # An interrupted or cancelled sweep writes its files and then reports a failure.
  written <- file.exists(record) && !identical(file.mtime(record), before)
  if (run$status != 0 && !written) {
    stop_like(run)
  }
  result <- read_result(directory, input$network)
  if (run$status != 0) {
    warning("the sweep was cut short; this is the best so far\n", run$remarks, call. = FALSE)
  } else if (quiet && nzchar(run$remarks)) {
    message(run$remarks)
  }
  result
}

is_path <- function(x) {
  is.character(x) && length(x) == 1 && is.null(dim(x))
}

# The report is headed with its file's name.
file_stem <- function(expression) {
  name <- if (is.name(expression)) as.character(expression) else ""
  if (grepl("^[A-Za-z][A-Za-z0-9._]{0,99}$", name)) name else "network"
}

file_input <- function(path, options) {
  if (!file.exists(path)) {
    refuse("there is no file %s; the working directory is %s", quoted(path), getwd())
  }
  file <- absolute(path)
  reading <- options[names(options) %in% c(table_options, file_options, network_options)]
  list(file = file, options = options, network = exported_network(file, reading))
}

object_input <- function(x, options, file) {
  idle <- intersect(names(options), file_options)
  if (length(idle) > 0) {
    refuse("%s is for reading a file; leave it out", idle[1])
  }
  shapes_table <- names(options) %in% table_options
  network <- as_network(x, options[shapes_table])
  check_weights(network, allow_negative = isTRUE(options[["unweighted"]]))
  write_network(network, file)
  cutting <- Filter(isTRUE, options[names(options) %in% network_options])
  if (length(cutting) > 0) {
    network$links <- exported_network(file, cutting)$links
  }
  list(file = file, options = options[!shapes_table], network = network)
}

table_options <- c("format", "left", "right", "weight", "skip_incomplete", "ignore_columns")
network_options <- c("unweighted", "largest_component")
file_options <- c(
  "sheet", "header", "skip", "delimiter", "decimal", "encoding", "split", "keep_na",
  "one_id_space", "group_names"
)
