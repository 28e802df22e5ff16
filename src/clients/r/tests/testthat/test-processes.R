skip_if_not(dir.exists("/proc/self"), "these tests find processes in /proc")

await <- function(condition) {
  deadline <- Sys.time() + 120
  while (!condition() && Sys.time() < deadline) Sys.sleep(0.05)
  testthat::expect_true(condition())
}

# Whether a Java process has this text on its command line.
java_runs <- function(text) {
  any(vapply(Sys.glob("/proc/[0-9]*/cmdline"), function(file) {
    bytes <- tryCatch(readBin(file, "raw", 1e5), condition = function(gone) raw())
    length(grepRaw("biflow.cli.Main", bytes)) > 0 && length(grepRaw(text, bytes, fixed = TRUE)) > 0
  }, TRUE))
}

# Starts another R on an endless sweep, and returns its process id once the sweep has a checkpoint.
start_caller <- function(web, folder) {
  saveRDS(web, file.path(folder, "web.rds"))
  writeLines(c(
    sprintf("setwd(%s); cat(Sys.getpid(), file = 'pid')", deparse(folder)),
    "web <- readRDS('web.rds')",
    "found <- biflow::cluster_biflow(web, trials = 1e5, information = 0, out = 'out')",
    "saveRDS(found, 'partial'); file.rename('partial', 'found.rds')"
  ), file.path(folder, "caller.R"))
  rscript <- file.path(R.home("bin"), "Rscript")
  log <- file.path(folder, "log")
  system2(rscript, shQuote(file.path(folder, "caller.R")), log, log, env = "R_TESTS=", wait = FALSE)
  await(function() file.exists(file.path(folder, "out", ".biflow-resume", "biflow.db")))
  scan(file.path(folder, "pid"), quiet = TRUE)
}

test_that("an interrupt keeps the best so far", {
  folder <- new_folder()
  tools::pskill(start_caller(web, folder), tools::SIGINT)
  await(function() file.exists(file.path(folder, "found.rds")))
  found <- readRDS(file.path(folder, "found.rds"))
  expect_false(found$complete)
  expect_gt(max(as.data.frame(found, information = 0)$leaf_module), 1)
  expect_error(as.data.frame(found), "let it run to its end")
  expect_match(read_text(file.path(folder, "log")), "best so far")
})

test_that("no Java outlives a killed caller", {
  folder <- new_folder()
  caller <- start_caller(web, folder)
  expect_true(java_runs(folder))
  tools::pskill(caller, tools::SIGKILL)
  await(function() !java_runs(folder))
})

test_that("a server gives the same result, and one that is gone gets its cure", {
  folder <- new_folder()
  files <- as.list(c(out = "out", log = "log", ended = "ended"))
  files[] <- file.path(folder, files)
  with_variables(c(BIFLOW_TOKEN = "the-secret-of-the-team"), {
    server <- pipe(shell_line(c("serve", "--port=0", "--stop-with-stdin"), files), "w")
    await(function() endsWith(read_text(files$out), "\n"))
    address <- sub("listening on ", "", trimws(read_text(files$out)))
    expect_identical(small_sweep(web, server = address)$recommended, result$recommended)
    close(server)
    expect_error(small_sweep(web, server = address), "biflow serve")
  })
})

test_that("without Java the error says how to get it", {
  folder <- new_folder()
  file.symlink(Sys.which("dirname"), folder)
  with_variables(c(PATH = folder, JAVA_HOME = ""), {
    expect_error(cluster_biflow(web), "^no Java was found; .*apt install")
  })
})
