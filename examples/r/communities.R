# From a table of links to the verdict, the modules and a figure, with the biflow package.
#
#     Rscript examples/r/communities.R [LINKS.csv [FIGURE.pdf]]

arguments <- commandArgs(trailingOnly = TRUE)
table <- if (length(arguments) >= 1) arguments[1] else "examples/debian-libraries.csv"
figure <- if (length(arguments) >= 2) arguments[2] else "communities.pdf"

links <- read.csv(table, encoding = "UTF-8")
result <- biflow::cluster_biflow(links, quick = TRUE, seed = 1)
print(summary(result))

cat("\nThe nodes that link most among modules:\n")
nodes <- as.data.frame(result)
print(head(nodes[order(-nodes$c), c("node", "side", "module", "c", "role")]), row.names = FALSE)

pdf(figure, width = 7, height = 5)
plot(result)
plot(result, "roles")
invisible(dev.off())
cat("\nThe figures are in", figure, "\n")
