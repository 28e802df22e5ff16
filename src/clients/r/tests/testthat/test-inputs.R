cells <- function(x, ...) {
  network <- as_network(x, list(...))
  nodes <- split(network$nodes, network$nodes$side)
  link_matrix(network$links, nodes$left, nodes$right)
}

test_that("every form of a network has the same nodes, in the same order, and links", {
  expect_equal(cells(web), web)
  expect_equal(cells(as.table(web)), web)
  expect_equal(cells(as.data.frame(web)), web)
  expect_equal(cells(data.frame(name = rownames(web), web, check.names = FALSE)), web)
  expect_equal(cells(links), web)
  expect_equal(cells(as.data.frame(as.table(web))), web)
  expect_equal(cells(cbind(site = "s", links), left = "Var1", right = 3), web)
  expect_equal(cells(cbind(links, year = 2020), ignore_columns = "year"), web)
  expect_equal(cells(rbind(links, links), weight = "none"), web * 0 + 2)
  expect_message(expect_equal(cells(rbind(links, NA), skip_incomplete = TRUE), web), "left out: 1")
  skip_if_not_installed("Matrix")
  expect_equal(cells(Matrix::Matrix(web, sparse = TRUE)), web)
  expect_equal(cells(Matrix::Matrix(diag(2) + 1, sparse = TRUE)), diag(2) + 1, ignore_attr = TRUE)
})

test_that("numbered nodes keep their type and are sorted, as in a file", {
  network <- as_network(data.frame(user = c(10L, 9L), item = c(1L, 9L)), list())
  expect_identical(network$nodes$node, c(9L, 10L, 1L, 9L))
})

test_that("bad data gets its cure", {
  changed <- function(value) replace(web, 2, value)
  expect_error(cluster_biflow(changed(-2)), "\"plant 2\" and \"bee 1\" is -2; .*not negative")
  expect_error(cluster_biflow(changed(NA)), "\"plant 2\" and \"bee 1\" is missing; fill")
  expect_error(cluster_biflow(changed("many")), "must be numbers")
  expect_error(cluster_biflow(web[c(1, 1), ]), "several rows are named \"plant 1\"; rename")
  expect_error(cluster_biflow(web[, c(1, 1)]), "several columns")
  expect_error(cluster_biflow(web * 0), "empty; give at least one link")
  expect_error(cluster_biflow(links[0, ]), "empty; give at least one link")
  expect_error(cluster_biflow(rbind(links, NA)), "NA in row 526; .*skip_incomplete")
  expect_error(cluster_biflow(cbind(links, year = 1)), "choose with weight")
  expect_error(cluster_biflow(cbind(links, site = "s")), "with left and right")
  expect_error(cluster_biflow(as.data.frame(`rownames<-`(web, NULL))), "links or a matrix")
  expect_error(cluster_biflow(list(1)), "give a path, a matrix")
  expect_error(cluster_biflow("absent.csv"), "there is no file")
  skip_if_not_installed("igraph")
  ring <- igraph::make_ring(4)
  expect_error(cluster_biflow(ring), "no sides; set the vertex attribute \"type\"")
  expect_error(cluster_biflow(igraph::set_vertex_attr(ring, "type", value = 0)), "within one side")
})

test_that("a bad option gets its cure", {
  expect_error(cluster_biflow(web, sheet = 2), "for reading a file")
  expect_error(cluster_biflow(web, left = 1), "does not apply to a matrix")
  expect_error(cluster_biflow(web, TRUE, 1, 10), "give each option its name")
  expect_error(cluster_biflow(web, trials = 0), "^--trials is 0; give 1 or more .*argument trials")
})

test_that("arguments become flags", {
  expect_identical(
    as_flags(list(
      information = seq(0.1, 0.15, 0.05), trials = 1e5, time_limit = as.difftime(2, units = "mins"),
      header = FALSE, quick = TRUE, independent = FALSE, seed = NULL
    )),
    c(
      "--information=0.1,0.15", "--trials=100000", "--time-limit=120.000s", "--header=no", "--quick"
    )
  )
})
