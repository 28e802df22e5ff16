# Saves the invented visits.csv as R does. Run it here, with tibble, data.table, bit64 and Matrix.
links <- read.csv("visits.csv", encoding = "UTF-8")
counts <- xtabs(visits ~ plant + bee, links)
web <- matrix(as.integer(counts), nrow(counts), dimnames = unname(dimnames(counts)))

saveRDS(web, "same/matrix.rds")
saveRDS(counts, "same/table-bzip2.rds", compress = "bzip2")
saveRDS(as.data.frame(web), "same/frame-row-names-version-2.rds", version = 2)
saveRDS(tibble::as_tibble(links), "same/tibble-xz.rds", compress = "xz")
saveRDS(links[order(links$bee), ], "same/frame-reordered.rds")
saveRDS(Matrix::Matrix(web, sparse = TRUE), "same/sparse.rds")
saveRDS(methods::as(Matrix::Matrix(web, sparse = TRUE), "TsparseMatrix"), "same/triplets.rds")
factors <- transform(links, plant = factor(plant), bee = factor(bee))
levels(factors$plant)[grep("pens", levels(factors$plant))] <- iconv("Tamsia r\u00e9pens", "UTF-8", "latin1")
saveRDS(factors, "same/factors-latin-1.rds", compress = FALSE)
table <- data.table::as.data.table(links)
table$visits <- bit64::as.integer64(table$visits)
saveRDS(table, "same/data-table.rds")

# The table comes last, so all else must be passed over exactly.
workspace <- new.env()
local(envir = workspace, {
  compiled <- compiler::cmpfun(function(x, ...) for (i in x) if (i > 1) print(function(y) y + i))
  model <- lm(visits ~ 1, head(links, 3))
  delayedAssign("trap", file.create("trap-was-run"))
  oddments <- list(1i, as.raw(1:3), sum, quote(a + b), asNamespace("stats"), NULL)
  visits <- links
})
save(
  list = c("compiled", "model", "trap", "oddments", "visits"),
  envir = workspace, eval.promises = FALSE, file = "same/workspace.rda", compress = FALSE
)

webs <- list(meadow = web, bog = web[1:2, 1:3])
save(webs, links, file = "other/several.rda", compress = "xz")
saveRDS(unname(web > 5), "other/unnamed.rds")
saveRDS(cbind(from = c(1, 1, 2), to = c(3, 4, 4), weight = c(5, 6, 7)), "other/link-matrix.rds")
saveRDS(workspace$model, "other/model.rds")
saveRDS(web[1:2, 1:2], "other/ascii.rds", ascii = TRUE)
saveRDS(data.frame(from = 1:1e9, to = 1:1e9), "other/endless.rds")
saveRDS(
  tibble::tibble(
    flag = c(TRUE, NA), sequence = 5:6, deferred = as.character(7:8), wrapped = sort(c(2.5, 0.5)),
    factor = factor(c("20", NA)), text = c("NA", NA), day = as.Date(c("1969-05-06", NA)),
    moment = as.POSIXct(c("1969-05-06 07:08:09", NA), tz = "UTC"), list = list(c("a", NA, "b"), NULL)
  ),
  "other/types.rds"
)
