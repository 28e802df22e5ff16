skip_if_not_installed("bipartite")

expect_same_roles <- function(found, weighted) {
  converted <- as_module_web(found)
  for (side in c("left", "right")) {
    level <- c(left = "lower", right = "higher")[[side]]
    theirs <- bipartite::czvalues(converted, weighted = weighted, level = level)
    ours <- found$recommended[found$recommended$side == side, ]
    testthat::expect_equal(unname(theirs$c[ours$node]), ours$c, tolerance = 1e-9)
    testthat::expect_equal(unname(theirs$z[ours$node]), ours$z, tolerance = 1e-9)
  }
}

test_that("czvalues gives biflow's c and z", {
  expect_same_roles(result, weighted = TRUE)
  expect_same_roles(small_sweep(web, unweighted = TRUE), weighted = FALSE)
  one_module <- small_sweep(outer(1:4, 1:5) + diag(1, 4, 5))
  expect_identical(one_module$structure, "none")
  expect_same_roles(one_module, weighted = TRUE)
})

test_that("plotModuleWeb takes the recommended partition and a grid point's", {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  expect_silent(bipartite::plotModuleWeb(as_module_web(result)))
  expect_silent(bipartite::plotModuleWeb(as_module_web(result, information = 0.5, depth = -1)))
  listed <- bipartite::listModuleInformation(as_module_web(result))[[2]]
  expected <- split(result$recommended$node, result$recommended$module)
  expect_identical(lapply(lapply(listed, unlist), sort), unname(lapply(expected, sort)))
})

test_that("modules with nodes of only one side are kept, and can be drawn", {
  changed <- result
  lone <- match(c("plant 1", "plant 2", "bee 1"), changed$recommended$node)
  changed$recommended$module[lone] <- 4:6
  converted <- as_module_web(changed)
  listed <- lapply(bipartite::listModuleInformation(converted)[[2]], unlist)
  expect_identical(listed[4:6], list("plant 1", "plant 2", "bee 1"))
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  expect_silent(bipartite::plotModuleWeb(converted))
})
