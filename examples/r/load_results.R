# Loads the results of `biflow sweep --output csv` with base R.
#
#     Rscript load_results.R DIR

directory <- commandArgs(trailingOnly = TRUE)[1]
landscape <- read.csv(file.path(directory, "landscape.csv"))
print(head(landscape[c("mode", "information", "codelength", "leaf_modules")]))

# Each row's tidy table lies beside its tree, with a row for each node.
chosen <- subset(landscape, mode == "hierarchical" & information == 0)
nodes <- read.csv(file.path(directory, sub("tree$", "csv", chosen$tree)), encoding = "UTF-8")
print(table(module = nodes$module_1, side = nodes$side))
