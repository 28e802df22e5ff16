# Reads the JSON that biflow writes, so that the package needs nothing beyond base R. An array of
# plain values becomes a vector, and is decoded at once, since it may hold millions.
parse_json <- function(text) {
  pattern <- "\"(?:[^\"\\\\]++|\\\\.)*+\"|\\[[-+0-9.eE,\\s]*+\\]|[][{}]|[-+.\\w]++"
  tokens <- regmatches(text, gregexpr(pattern, text, perl = TRUE))[[1]]
  array_ends <- which(tokens == "]")
  at <- 0
  next_value <- function() {
    at <<- at + 1
    switch(substr(tokens[at], 1, 1),
      "{" = members("}"),
      "[" = if (tokens[at] == "[") items() else json_numbers(tokens[at]),
      json_scalars(tokens[at])
    )
  }
  members <- function(end) {
    found <- list()
    while (tokens[at + 1] != end) {
      key <- if (end == "}") next_value() else length(found) + 1
      found[key] <- list(next_value())
    }
    at <<- at + 1
    found
  }
  items <- function() {
    end <- array_ends[array_ends > at][1]
    inside <- tokens[seq(at + 1, end - 1)]
    if (any(substr(inside, 1, 1) %in% c("{", "["))) {
      return(members("]"))
    }
    at <<- end
    json_scalars(inside)
  }
  next_value()
}

json_numbers <- function(array) {
  scan(text = chartr("[],", "   ", array), quiet = TRUE)
}

json_scalars <- function(tokens) {
  if (all(startsWith(tokens, "\""))) {
    json_unescape(substr(tokens, 2, nchar(tokens) - 1))
  } else {
    constants <- c(true = "TRUE", false = "FALSE", null = "NA")
    spelled <- ifelse(tokens %in% names(constants), constants[tokens], tokens)
    utils::type.convert(spelled, as.is = TRUE)
  }
}

json_unescape <- function(texts) {
  escaped <- grepl("\\", texts, fixed = TRUE)
  # Runs of \u, because a character beyond 16 bits takes two.
  places <- gregexpr("(\\\\u[0-9a-fA-F]{4})+|\\\\.", texts[escaped], perl = TRUE)
  regmatches(texts[escaped], places) <- lapply(
    regmatches(texts[escaped], places),
    function(escapes) vapply(escapes, json_character, "", USE.NAMES = FALSE)
  )
  texts
}

json_character <- function(escape) {
  letter <- substr(escape, 2, 2)
  switch(letter,
    u = intToUtf8(
      strtoi(strsplit(escape, "\\u", fixed = TRUE)[[1]][-1], 16L),
      allow_surrogate_pairs = TRUE
    ),
    b = "\b", f = "\f", n = "\n", r = "\r", t = "\t",
    letter
  )
}
