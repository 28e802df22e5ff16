# A network is a list of `nodes` (node, id, side; the left side first) and `links` (left, right,
# weight), whose ends are ids. One from a graph also has each vertex's id, as `vertices`.
new_network <- function(left, right, left_ends, right_ends, weights) {
  if (!identical(class(left), class(right))) {
    left <- as_text(left)
    right <- as_text(right)
  }
  counts <- c(length(left), length(right))
  list(
    nodes = data.frame(
      node = c(left, right),
      id = seq_len(sum(counts)),
      side = rep(c("left", "right"), counts)
    ),
    links = data.frame(left = left_ends, right = right_ends + counts[1], weight = weights)
  )
}

# as.character would write 100000 as 1e+05.
as_text <- function(labels) {
  if (is.numeric(labels)) sprintf("%.15g", labels) else as.character(labels)
}

as_network <- function(x, options) {
  reader <- if (is.data.frame(x)) {
    frame_network
  } else if (inherits(x, "igraph")) {
    graph_network
  } else if (length(dim(x)) == 2) {
    matrix_network
  } else {
    refuse(
      "cannot take a %s as a network; give a path, a matrix, a data frame or an igraph graph",
      class(x)[1]
    )
  }
  idle <- setdiff(names(options), names(formals(reader)))
  if (length(idle) > 0) {
    refuse("%s does not apply to a %s; leave it out", idle[1], class(x)[1])
  }
  do.call(reader, c(list(x), options))
}

# Refuses what the command would, but in the user's labels.
check_weights <- function(network, allow_negative) {
  weights <- network$links$weight
  bad <- which(!is.finite(weights) | (weights < 0 & !allow_negative))[1]
  if (!is.na(bad)) {
    fault <- if (is.na(weights[bad])) {
      "missing; fill it in, with 0 where there is no link"
    } else {
      paste0(weights[bad], "; weights must be finite and not negative, so mend or drop it")
    }
    ends <- network$nodes$node[c(network$links$left[bad], network$links$right[bad])]
    refuse("the weight between %s and %s is %s", quoted(ends[1]), quoted(ends[2]), fault)
  }
  if (all(weights == 0)) {
    refuse_empty()
  }
}

refuse_empty <- function() {
  refuse("the network is empty; give at least one link of positive weight")
}

check_labels <- function(labels, kind, cure) {
  if (anyNA(labels)) {
    refuse("one of the %s has NA for its name; give it one, or drop it", kind)
  }
  if (anyDuplicated(labels) > 0) {
    refuse("several %s are named %s; %s", kind, quoted(labels[anyDuplicated(labels)]), cure)
  }
}

as_weights <- function(values, place) {
  if (!is.numeric(values) && !is.logical(values)) {
    refuse("the weights in %s must be numbers, not %s", place, class(values)[1])
  }
  as.numeric(values)
}

# Infomap's format keeps the nodes' order. The results are matched by id, so a name may lose its
# line breaks here.
write_network <- function(network, file) {
  nodes <- network$nodes
  links <- network$links[network$links$weight != 0, ]
  names <- iconv(enc2utf8(as_text(nodes$node)), "UTF-8", "UTF-8", sub = "?")
  lines <- c(
    "*Vertices",
    paste0(nodes$id, " \"", gsub("[\r\n]", " ", names), "\""),
    paste("*Bipartite", sum(nodes$side == "left") + 1L),
    sprintf("%d %d %.17g", links$left, links$right, links$weight)
  )
  writeLines(lines, file, useBytes = TRUE)
}

# A file as biflow's own readers see it.
exported_network <- function(file, options) {
  run <- run_biflow(c("export", file, as_flags(options)))
  if (run$status != 0) {
    stop_like(run)
  }
  found <- parse_json(run$out)
  names <- lapply(found[c("left", "right")], function(side) {
    ifelse(nzchar(side$names), side$names, as_text(side$ids))
  })
  links <- found$numbered_links
  network <- new_network(names$left, names$right, links$left + 1, links$right + 1, links$weights)
  ids <- c(found$left$ids, found$right$ids)
  network$nodes$id <- if (max(ids) <= .Machine$integer.max) as.integer(ids) else ids
  network$links$left <- ids[network$links$left]
  network$links$right <- ids[network$links$right]
  network
}
