test_that("a matrix and its file give what the command gives", {
  file <- file.path(new_folder(), "-it's a $(web) & more.csv")
  utils::write.csv(web, file)
  out <- new_folder()
  flags <- c("--seed=3", "--information=0,0.5", "--trials=2", "--output=csv", "--out", out)
  expect_equal(run_biflow(c("sweep", file, flags))$status, 0)
  written <- function(name) utils::read.csv(file.path(out, name))

  from_file <- small_sweep(file)
  expect_equal(attr(from_file, "network")$nodes, attr(result, "network")$nodes)
  for (found in list(result, from_file)) {
    expect_identical(found$landscape, written("landscape.csv"))
    expect_identical(as.data.frame(found), written("recommended.csv"))
    for (point in split(found$landscape, found$landscape$tree)) {
      table <- as.data.frame(found, information = point$information, mode = point$mode)
      expected <- by_id(written(sub("tree$", "csv", point$tree)))
      expect_equal(table, expected[!is.na(expected$leaf_module), names(table)], ignore_attr = TRUE)
    }
  }
})

test_that("the result prints, summarises and plots", {
  expect_identical(result$structure, "clear")
  expect_true(result$complete)
  expect_identical(nrow(result$null), 4L)
  expect_identical(sum(result$candidates$chosen), 1L)
  expect_true(file.exists(result$report))
  expect_output(print(result), "Structure: clear")
  expect_output(print(summary(result)), "Modules \\(3 of 3\\).*peripheral")
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  expect_silent(plot(result, main = "a title"))
  expect_silent(plot(result, "roles"))
  expect_error(as.data.frame(result, information = 0.3), "no grid point at information 0.3")
})

test_that("a graph's communities are in the order of its vertices", {
  skip_if_not_installed("igraph")
  graph <- igraph::graph_from_data_frame(
    stats::setNames(links[links$Freq > 0, ], c("from", "to", "weight")),
    directed = FALSE, vertices = c(colnames(web), rownames(web))
  )
  graph <- igraph::set_vertex_attr(graph, "type", value = rep(c(TRUE, FALSE), rev(dim(web))))
  found <- small_sweep(graph)
  expect_identical(as.data.frame(found), as.data.frame(result))

  modules <- igraph::membership(as_communities(found))
  expect_identical(names(modules), igraph::vertex_attr(graph, "name"))
  expect_equal(as.vector(modules[found$recommended$node]), found$recommended$module)
  expect_identical(sum(modules == modules[["plant 4"]]), 1L)
  leaves <- as.data.frame(found, information = 0.5)
  deep <- igraph::membership(as_communities(found, information = 0.5, depth = -1))
  expect_equal(as.vector(deep[leaves$node]), leaves$leaf_module)
})

test_that("odd names come back unchanged", {
  names <- c(
    "say \"hi\"", "it's", "\u00c5sa e\u0301 \U0001F41D", "two\nlines\r\n", "$(touch x); `id` | &",
    "back\\slash", "=1+1", " NA ", "NA", "", "# no comment"
  )
  pairs <- data.frame(name = c(names, names[1]), partner = c(seq_along(names), 1e5))
  found <- small_sweep(pairs, largest_component = FALSE)
  expect_identical(by_id(as.data.frame(found))$node, c(names, seq_along(names), "100000"))
})

test_that("JSON is read", {
  expect_identical(
    parse_json('{"a": [1, 2.5E-3], "b": ["\\u00C5\\uD83D\\uDC1D\\n\\\\u1", "]"], "c": {"d": null},
      "e": [{"f": true}, [ ]], "g": -0.5}'),
    list(
      a = c(1, 0.0025), b = c("\u00c5\U0001F41D\n\\u1", "]"), c = list(d = NA),
      e = list(list(f = TRUE), numeric()), g = -0.5
    )
  )
})
