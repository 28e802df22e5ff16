matrix_network <- function(x) {
  labels <- lapply(1:2, function(axis) dimnames(x)[[axis]] %||% seq_len(dim(x)[axis]))
  check_labels(labels[[1]], "rows", "rename them, or add them up with rowsum()")
  check_labels(labels[[2]], "columns", "rename them, or add them up with t(rowsum(t(x), ...))")
  if (inherits(x, "Matrix")) {
    # A symmetric or triangular matrix stores only some of its cells.
    cells <- Matrix::mat2triplet(methods::as(x, "generalMatrix"))
    weights <- as_weights(cells$x %||% rep(1, length(cells$i)), "the matrix")
    return(new_network(labels[[1]], labels[[2]], cells$i, cells$j, weights))
  }
  values <- as_weights(as.vector(x), "the matrix")
  linked <- which(is.na(values) | values != 0)
  cells <- arrayInd(linked, dim(x))
  new_network(labels[[1]], labels[[2]], cells[, 1], cells[, 2], values[linked])
}

graph_network <- function(x, left = "type", weight = NULL) {
  require_package("igraph")
  labels <- igraph::vertex_attr(x, "name") %||% seq_len(igraph::vcount(x))
  check_labels(labels, "vertices", "give each its own name")
  kinds <- igraph::vertex_attr(x, left)
  is_right <- c("FALSE" = FALSE, "TRUE" = TRUE, "0" = FALSE, "1" = TRUE, left = FALSE, right = TRUE)
  on_right <- unname(is_right[as.character(kinds)])
  if (length(on_right) != length(labels) || anyNA(on_right)) {
    refuse(
      paste(
        "the graph has no sides; set the vertex attribute %s to FALSE on the left and TRUE on the",
        "right, as from igraph::bipartite_mapping(), or name another attribute with left"
      ),
      quoted(left)
    )
  }
  ends <- igraph::as_edgelist(x, names = FALSE)
  within <- which(on_right[ends[, 1]] == on_right[ends[, 2]])[1]
  if (!is.na(within)) {
    refuse(
      "the edge between %s and %s lies within one side; remove it, or mend the sides",
      quoted(labels[ends[within, 1]]), quoted(labels[ends[within, 2]])
    )
  }
  ids <- order(order(on_right))
  one <- ids[ends[, 1]]
  other <- ids[ends[, 2]]
  network <- new_network(
    labels[!on_right], labels[on_right],
    pmin(one, other), pmax(one, other) - sum(!on_right), edge_weights(x, weight)
  )
  c(network, list(vertices = ids))
}

edge_weights <- function(graph, weight) {
  values <- if (!identical(weight, "none")) igraph::edge_attr(graph, weight %||% "weight")
  if (is.null(values) && !is.null(weight) && weight != "none") {
    refuse("no edge has the attribute %s; name another, or give weight = \"none\"", quoted(weight))
  }
  as_weights(values %||% rep(1, igraph::ecount(graph)), "the graph")
}
