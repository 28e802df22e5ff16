\name{biflow-methods}
\alias{biflow-methods}
\alias{as.data.frame.biflow}
\alias{plot.biflow}
\alias{print.biflow}
\alias{summary.biflow}
\alias{print.summary.biflow}
\title{Look at a Result}
\description{
  \code{print} gives the verdict, and \code{summary} adds the modules and the roles. \code{plot}
  draws the landscape or each node's z against its c. \code{as.data.frame} lists the nodes' modules.
}
\usage{
\method{print}{biflow}(x, ...)
\method{summary}{biflow}(object, ...)
\method{print}{summary.biflow}(x, modules = 10, ...)
\method{plot}{biflow}(x, which = c("landscape", "roles"), ...)
\method{as.data.frame}{biflow}(x, row.names = NULL, optional = FALSE, ...,
  information = NULL, alpha = NULL, mode = NULL)
}
\arguments{
  \item{x, object}{The result of \code{\link{cluster_biflow}}, or its summary.}
  \item{modules}{How many modules to show.}
  \item{which}{The figure. A grey band on the landscape covers the null model's copies, to two
    standard deviations, and a dotted line is the network under the same test.}
  \item{information, alpha}{One of these chooses a grid point in place of the recommended partition.}
  \item{mode}{The grid point's mode. Where both ran, the default is \code{"hierarchical"}.}
  \item{row.names, optional}{Not used.}
  \item{\dots}{For \code{plot}, graphical parameters such as \code{main}.}
}
\value{
  \code{as.data.frame} has a row for each linked node, with \code{node} (its label), \code{id} and
  \code{side}. The recommended partition adds \code{module}, \code{flow}, \code{confidence},
  \code{z}, \code{c} and \code{role}. A grid point adds \code{module_1}, \code{module_2} and so on
  for its levels, and \code{leaf_module}.
}
