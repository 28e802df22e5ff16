# Reads an output directory whole, so that the result outlasts the session's temporary files.
read_result <- function(directory, network) {
  run <- parse_json(read_text(file.path(directory, "run.json")))
  table <- function(name, ...) {
    if (name %in% run$files) read_table(file.path(directory, name), ...)
  }
  landscape <- table("landscape.csv")
  if (nrow(landscape) == 0) {
    refuse("the sweep ended before its first result; give it more time")
  }
  assessed <- "assessment.json" %in% run$files
  verdict <- if (assessed) parse_json(read_text(file.path(directory, "assessment.json")))
  recommended <- table("recommended.csv", "node")
  if (assessed) {
    recommended$node <- network$nodes$node[match(recommended$id, network$nodes$id)]
  }
  result <- list(
    structure = verdict$structure %||% NA_character_,
    verdict = verdict,
    recommended = recommended,
    modules = table("modules.csv", c("main_left_nodes", "main_right_nodes")),
    candidates = table("candidates.csv"),
    null = table("null.csv"),
    landscape = landscape,
    complete = run$complete,
    run = run,
    directory = directory,
    report = file.path(directory, "report.html")
  )
  paths <- lapply(file.path(directory, landscape$tree), read_paths, network$nodes$id)
  structure(result, network = network, paths = paths, class = "biflow")
}

read_table <- function(file, text_columns = character()) {
  classes <- stats::setNames(rep("character", length(text_columns)), text_columns)
  table <- utils::read.csv(
    file,
    colClasses = if (length(classes) > 0) classes else NA, na.strings = "", encoding = "UTF-8"
  )
  # The apostrophe keeps a spreadsheet from running a name as a formula.
  table[text_columns] <- lapply(table[text_columns], function(text) sub("^'([-=+@])", "\\1", text))
  if (!is.null(table[["chosen"]])) {
    table$chosen <- as.logical(table$chosen)
  }
  if (!is.null(table[["z"]])) {
    table$z <- as.numeric(table$z)
  }
  table
}

# Each node's path through the modules, such as "2:1", as a factor in the file's order.
read_paths <- function(file, ids) {
  rows <- readLines(file)
  rows <- rows[!startsWith(rows, "#")]
  paths <- sub(":?[0-9]+ .*", "", rows, perl = TRUE, useBytes = TRUE)
  listed <- as.numeric(sub(".* ", "", rows, perl = TRUE, useBytes = TRUE))
  factor(paths, unique(paths))[match(ids, listed)]
}

# The linked nodes at one grid point, with a column of modules for each level.
point_table <- function(x, information, alpha, mode) {
  if (!is.null(information) && !is.null(alpha)) {
    refuse("give either information or alpha, not both")
  }
  scale <- if (is.null(alpha)) "information" else "alpha"
  points <- x$landscape
  near <- abs(points[[scale]] - c(information, alpha)) < 1e-12
  point <- which(near & points$mode %in% (mode %||% points$mode))[1]
  if (is.na(point)) {
    refuse(
      "there is no %s point at %s %s; result$landscape lists them",
      mode %||% "grid", scale, c(information, alpha)
    )
  }
  paths <- attr(x, "paths")[[point]]
  table <- attr(x, "network")$nodes
  steps <- strsplit(levels(paths), ":", fixed = TRUE)
  for (level in seq_len(max(lengths(steps)))) {
    above <- vapply(steps, function(step) paste(step[seq_len(level)], collapse = ":"), "")
    numbers <- match(above, unique(above[lengths(steps) >= level]))
    table[[paste0("module_", level)]] <- numbers[as.integer(paths)]
  }
  table$leaf_module <- as.integer(paths)
  table <- table[!is.na(paths), ]
  rownames(table) <- NULL
  table
}
