`%||%` <- function(value, otherwise) {
  if (is.null(value)) otherwise else value
}

refuse <- function(template, ...) {
  stop(sprintf(template, ...), call. = FALSE)
}

quoted <- function(text) {
  shown <- encodeString(as.character(utils::head(text, 8)), quote = "\"")
  paste(c(shown, if (length(text) > 8) "..."), collapse = ", ")
}

require_package <- function(name) {
  if (!requireNamespace(name, quietly = TRUE)) {
    refuse("this needs the package %s; get it with install.packages(\"%s\")", name, name)
  }
}

new_folder <- function() {
  folder <- tempfile("biflow-")
  dir.create(folder)
  folder
}

# No command takes such a path for a flag or for standard input.
absolute <- function(path) {
  path <- path.expand(path)
  if (grepl("^([/\\\\]|[A-Za-z]:)", path)) path else file.path(getwd(), path)
}

read_text <- function(file) {
  text <- if (file.exists(file)) rawToChar(readBin(file, "raw", file.size(file))) else ""
  Encoding(text) <- "UTF-8"
  text
}
