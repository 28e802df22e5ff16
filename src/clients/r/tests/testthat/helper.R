# Three guilds of unequal size, with some links between them and a plant that nobody visits.
web <- local({
  set.seed(1)
  rate <- ifelse(outer(rep(1:3, c(10, 7, 4)), rep(1:3, c(11, 9, 5)), "=="), 1.5, 0.08)
  counts <- matrix(stats::rpois(length(rate), rate), nrow(rate))
  counts[4, ] <- 0
  `dimnames<-`(counts, list(paste("plant", 1:21), paste("bee", 1:25)))
})
links <- as.data.frame(as.table(web), stringsAsFactors = FALSE)

small_sweep <- function(x, ...) {
  cluster_biflow(x, seed = 3, information = c(0, 0.5), trials = 2, ...)
}

delayedAssign("result", small_sweep(web, null = "degrees", null_copies = 3))

by_id <- function(table) {
  `rownames<-`(table[order(table$id), ], NULL)
}
