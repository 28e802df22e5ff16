as.data.frame.biflow <- function(x, row.names = NULL, optional = FALSE, ..., # nolint: object_name.
                                 information = NULL, alpha = NULL, mode = NULL) {
  if (!is.null(c(information, alpha))) {
    return(point_table(x, information, alpha, mode))
  }
  if (!is.null(mode)) {
    refuse("mode chooses among grid points; add information or alpha")
  }
  x$recommended %||% refuse(
    "this sweep has no assessment; %s, or choose a grid point, as with information = 0",
    if (x$complete) "leave out no_assessment" else "let it run to its end"
  )
}

print.biflow <- function(x, ...) {
  network <- x$run$network
  cat(sprintf(
    "biflow: %d left and %d right nodes, %d links, %d grid points%s.\n",
    network$left_nodes, network$right_nodes, network$links, nrow(x$landscape),
    if (x$complete) "" else ", incomplete"
  ))
  if (is.null(x$verdict)) {
    cat("There is no assessment.\n")
  } else {
    sentences <- c(paste0("Structure: ", x$structure, "."), x$verdict$explanation, x$verdict$source)
    writeLines(strwrap(sentences))
  }
  invisible(x)
}

summary.biflow <- function(object, ...) {
  nodes <- object$recommended
  roles <- if (!is.null(nodes)) table(role = nodes$role, side = nodes$side)
  parts <- list(result = object, modules = object$modules, roles = roles)
  structure(parts, class = "summary.biflow")
}

print.summary.biflow <- function(x, modules = 10, ...) {
  print(x$result)
  if (is.null(x$modules)) {
    columns <- c("mode", "information", "codelength", "extra_compression", "leaf_modules")
    print(x$result$landscape[columns], digits = 4, row.names = FALSE)
    return(invisible(x))
  }
  shown <- utils::head(x$modules, modules)
  cat(sprintf("\nBarber's modularity: %.3f\n", x$result$verdict$barber_modularity))
  cat(sprintf("\nModules (%d of %d):\n", nrow(shown), nrow(x$modules)))
  print(shown[names(shown) != "nodes"], digits = 2, row.names = FALSE, right = FALSE)
  cat("\n")
  print(x$roles)
  invisible(x)
}
