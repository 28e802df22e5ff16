as_communities <- function(x, ..., depth = 1) {
  require_package("igraph")
  network <- attr(x, "network")
  nodes <- network$nodes
  modules <- node_modules(x, depth, ...)
  alone <- is.na(modules)
  modules[alone] <- max(modules[!alone]) + seq_len(sum(alone))
  vertices <- network$vertices %||% seq_len(nrow(nodes))
  communities <- igraph::make_clusters(
    igraph::make_empty_graph(length(vertices)), modules[vertices],
    algorithm = "biflow", modularity = FALSE
  )
  # igraph's own functions give names only where the graph has them.
  if (is.null(network$vertices) || !is.integer(nodes$node)) {
    communities$names <- as_text(nodes$node[vertices])
  }
  communities
}

as_module_web <- function(x, ..., depth = 1) {
  require_package("bipartite")
  network <- attr(x, "network")
  modules <- node_modules(x, depth, ...)
  nodes <- network$nodes[!is.na(modules), ]
  modules <- modules[!is.na(modules)]
  on_left <- nodes$side == "left"
  web <- link_matrix(network$links, nodes[on_left, ], nodes[!on_left, ])
  one_sided <- !(modules %in% modules[on_left] & modules %in% modules[!on_left])
  rows <- order(one_sided[on_left], modules[on_left])
  columns <- order(one_sided[!on_left], modules[!on_left])
  corner <- c(rows[length(rows)], length(rows) + columns[length(columns)])
  methods::new(
    methods::getClass("moduleWeb", where = asNamespace("bipartite")),
    originalWeb = web,
    moduleWeb = web[rows, columns, drop = FALSE],
    orderA = rows,
    orderB = columns,
    modules = module_rows(modules, on_left, corner),
    likelihood = if (...length() == 0) x$verdict$barber_modularity else NA_real_
  )
}

# Each node's module, from 1, or NA if it has none. A node above the depth keeps its leaf module.
node_modules <- function(x, depth, ...) {
  if (!inherits(x, "biflow")) {
    refuse("x is a %s; give the result of cluster_biflow()", class(x)[1])
  }
  if (depth < 1 && depth != -1) {
    refuse("depth is %s; give 1 for the top modules, or more, or -1 for the leaves", depth)
  }
  table <- as.data.frame(x, ...)
  modules <- table[["module"]]
  if (is.null(modules)) {
    at_depth <- table[[paste0("module_", depth)]] %||% rep(NA, nrow(table))
    keys <- ifelse(is.na(at_depth), -table$leaf_module, at_depth)
    modules <- match(keys, unique(keys[order(table$leaf_module)]))
  }
  modules[match(attr(x, "network")$nodes$id, table$id)]
}

link_matrix <- function(links, left, right) {
  web <- matrix(0, nrow(left), nrow(right))
  dimnames(web) <- list(as_text(left$node), as_text(right$node))
  links <- links[links$weight != 0, ]
  cells <- match(links$left, left$id) + (match(links$right, right$id) - 1) * nrow(left)
  web[unique(cells)] <- rowsum(links$weight, cells, reorder = FALSE)
  web
}

# bipartite's table: a row for the whole web and one for each module. A row holds its depth, 1 if
# it is the last at that depth, and each member's position among the rows and then the columns.
module_rows <- function(modules, on_left, corner) {
  count <- max(modules)
  members <- matrix(0, count, length(modules))
  members[cbind(modules, seq_along(modules))] <- seq_along(modules)
  # plotModuleWeb fails on a module that lacks a side. A negative entry gives it a place to draw,
  # in the last row or column, and is no member to czvalues and listModuleInformation.
  members[setdiff(modules, modules[on_left]), corner[1]] <- -1
  members[setdiff(modules, modules[!on_left]), corner[2]] <- -1
  if (count == 1) {
    # czvalues refuses a lone module, so it gets a companion without members, drawn over it.
    members <- rbind(members, -1)
  }
  is_last <- seq_len(nrow(members)) == nrow(members)
  rbind(c(0, 1, seq_along(modules)), cbind(1, is_last, members, deparse.level = 0))
}
