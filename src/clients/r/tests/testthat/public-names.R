# Prints what the package promises, a line each, for the compatibility record.
space <- asNamespace("biflow")
functions <- c(getNamespaceExports(space), getNamespaceInfo(space, "S3methods")[, 3])
for (name in functions) {
  defaults <- vapply(formals(space[[name]]), deparse1, "")
  # Arguments after the dots have only names, so new ones may go between them.
  by_name <- seq_along(defaults) > match("...", names(defaults), length(defaults))
  place <- ifelse(by_name, "named", seq_along(defaults))
  writeLines(c(name, trimws(paste(name, "argument", place, names(defaults), defaults))))
}
result <- biflow::cluster_biflow(diag(2), quick = TRUE, information = 0)
writeLines(paste0("result$", names(result)))
