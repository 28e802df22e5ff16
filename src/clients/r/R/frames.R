# A data frame has a row for each link, or is a matrix. What could be either is refused.
frame_network <- function(x, format = NULL, left = NULL, right = NULL, weight = NULL,
                          skip_incomplete = FALSE, ignore_columns = NULL) {
  x <- as.data.frame(x)
  if (any(dim(x) == 0)) {
    refuse_empty()
  }
  check_labels(names(x), "columns", "rename them")
  x <- x[setdiff(names(x), vapply(ignore_columns, column_name, "", x, "ignore_columns"))]
  format <- format %||% if (is.null(c(left, right, weight))) frame_format(x) else "links"
  switch(format,
    links = link_network(x, left, right, weight, skip_incomplete),
    matrix = matrix_network(frame_matrix(x, left)),
    refuse("format is %s; for a data frame, give \"links\" or \"matrix\"", quoted(format))
  )
}

# Two sides and a weight.
link_columns <- 3

frame_format <- function(x) {
  text <- text_columns(x)
  wide <- ncol(x) > link_columns
  names_rows <- identical(text, names(x)[1]) && !anyDuplicated(x[[1]]) && ncol(x) >= link_columns
  if (length(text) == 0 && is.character(attr(x, "row.names"))) {
    "matrix"
  } else if (names_rows && wide) {
    "matrix"
  } else if (names_rows || (length(text) == 0 && wide)) {
    refuse(
      paste(
        "the table with the columns %s could be links or a matrix;",
        "name the sides' columns with left and right, or give format = \"matrix\""
      ),
      quoted(names(x))
    )
  } else {
    "links"
  }
}

frame_matrix <- function(x, left) {
  if (is.null(left) && !identical(text_columns(x), names(x)[1])) {
    return(as.matrix(x))
  }
  left <- column_name(left %||% 1, x, "left")
  cells <- as.matrix(x[names(x) != left])
  rownames(cells) <- as_text(x[[left]])
  cells
}

link_network <- function(x, left, right, weight, skip_incomplete) {
  weight <- if (!is.null(weight) && weight != "none") column_name(weight, x, "weight") else weight
  sides <- side_columns(x, left, right, weight)
  weight <- weight_column(x[setdiff(names(x), sides)], weight)
  if (skip_incomplete) {
    complete <- stats::complete.cases(x[c(sides, weight)])
    message("Incomplete rows left out: ", sum(!complete), ".")
    x <- x[complete, ]
  }
  nodes <- lapply(sides, side_labels, x)
  weights <- if (is.null(weight)) rep(1, nrow(x)) else x[[weight]]
  new_network(
    nodes[[1]], nodes[[2]], match(x[[sides[1]]], nodes[[1]]), match(x[[sides[2]]], nodes[[2]]),
    as_weights(weights, paste("column", quoted(weight)))
  )
}

side_columns <- function(x, left, right, weight) {
  rest <- setdiff(names(x), c(weight, "weight"))
  text <- text_columns(x[rest])
  sides <- if (!is.null(c(left, right))) {
    unique(c(column_name(left, x, "left"), column_name(right, x, "right")))
  } else if (length(text) == 2) {
    text
  } else if (length(rest) <= link_columns && all(text %in% rest[1:2])) {
    utils::head(rest, 2)
  }
  if (length(sides) != 2) {
    refuse(
      "which of the columns %s are the two sides? Name both, with left and right",
      quoted(names(x))
    )
  }
  sides
}

weight_column <- function(others, weight) {
  numbers <- names(Filter(is.numeric, others))
  chosen <- weight %||% if ("weight" %in% names(others)) "weight" else numbers
  if (length(chosen) > 1) {
    refuse(
      "the weights could be any of %s; choose with weight, or give weight = \"none\"",
      quoted(numbers)
    )
  }
  if (length(chosen) == 1 && chosen != "none") chosen
}

# In the order of the command's reader, since a seed's result depends on it.
side_labels <- function(column, x) {
  if (anyNA(x[[column]])) {
    refuse(
      "column %s is NA in row %s; fill it in, or give skip_incomplete = TRUE",
      quoted(column), rownames(x)[is.na(x[[column]])][1]
    )
  }
  labels <- unique(if (is.factor(x[[column]])) as.character(x[[column]]) else x[[column]])
  whole <- all(grepl("^(0|[1-9][0-9]*)$", as_text(labels), useBytes = TRUE))
  if (whole) labels[order(as.numeric(labels))] else labels
}

text_columns <- function(x) {
  names(Filter(function(column) is.character(column) || is.factor(column), x))
}

column_name <- function(column, x, option) {
  name <- if (is.numeric(column)) names(x)[column] else column
  if (!all(name %in% names(x))) {
    refuse("%s is %s; give one of the columns %s", option, quoted(column), quoted(names(x)))
  }
  name
}
