\name{as_communities}
\alias{as_communities}
\alias{as_module_web}
\title{Convert a Result for igraph or bipartite}
\description{
  \code{as_communities} makes \pkg{igraph}'s \code{communities}, and \code{as_module_web} makes
  \pkg{bipartite}'s \code{moduleWeb}, for \code{czvalues} and \code{plotModuleWeb}.
}
\usage{
as_communities(x, ..., depth = 1)
as_module_web(x, ..., depth = 1)
}
\arguments{
  \item{x}{The result of \code{\link{cluster_biflow}}.}
  \item{\dots}{\code{information} or \code{alpha}, and perhaps \code{mode}, to take a grid point in
    place of the recommended partition.}
  \item{depth}{At a grid point, 1 for the top modules, 2 for theirs, and -1 for those that hold the
    nodes.}
}
\value{
  The communities are in the order of the graph's vertices; for other input, the left nodes come
  first. A node without links is a community of its own.

  The \code{moduleWeb} leaves out nodes without links. Its \code{likelihood} is Barber's modularity
  for the recommended partition, and \code{NA} at a grid point. \code{czvalues} gives biflow's own c
  and z: with \code{weighted = TRUE} if any weight is not 1, and otherwise without. \code{plotModuleWeb}
  draws a module with nodes of only one side last, with its box along the last row or column.
  A lone module, as with the verdict \code{"none"}, is joined by one without members, because
  \code{czvalues} needs two.
}
\examples{
\dontrun{
result <- cluster_biflow(bipartite::Safariland, quick = TRUE)
bipartite::plotModuleWeb(as_module_web(result))
igraph::membership(as_communities(result, information = 0.5))
}
}
