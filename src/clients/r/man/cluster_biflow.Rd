\name{cluster_biflow}
\alias{cluster_biflow}
\alias{biflow}
\title{Find the Communities of a Bipartite Network}
\description{
  Searches for modules at every scale with the bipartite map equation, tests them on held-out links,
  and recommends one partition. The \command{biflow} command does the work; the package holds it,
  and it needs Java 17 or later.
}
\usage{
cluster_biflow(x, quick = FALSE, seed = NULL, ..., out = NULL, quiet = !interactive())
}
\arguments{
  \item{x}{The path of a network file; a matrix, dense or sparse, with a row for each left node and
    a column for each right one; a data frame with a row for each link, or shaped like such a
    matrix; or an \pkg{igraph} graph whose vertex attribute \code{type} is \code{TRUE} on the right.}
  \item{quick}{Whether to find nearly the same landscape in a small part of the time.}
  \item{seed}{The same network and seed give the same result. The default is 1.}
  \item{\dots}{Any other flag of \command{biflow sweep}, with underscores. See the options below.}
  \item{out}{The directory for the command's files. The default is a temporary one.}
  \item{quiet}{Whether to leave out the progress. What the reader of a file had to choose is
    always said.}
}
\section{Options}{
  \describe{
    \item{The search}{\code{information} or \code{alpha} (numbers from 0 to 1), \code{mode}
      (\code{"hierarchical"}, \code{"two-level"} or \code{"both"}), \code{trials}, \code{refine},
      \code{independent}, \code{markov_time}, \code{time_limit} (seconds, or text such as
      \code{"10m"}) and \code{workers}.}
    \item{The assessment}{\code{null} (\code{"degrees"}, \code{"strengths"} or
      \code{"shuffled-weights"}), \code{null_copies}, \code{min_module_size} and
      \code{no_assessment}.}
    \item{Reading}{\code{unweighted} and \code{largest_component}. For a data frame, the columns
      \code{left}, \code{right} and \code{weight} (or \code{"none"}), \code{format} (\code{"links"}
      or \code{"matrix"}), \code{ignore_columns} and \code{skip_incomplete}. For a graph, the
      attributes \code{left} and \code{weight}. For a file, all the command's reading flags, such as
      \code{sheet}.}
    \item{A server}{\code{server = "HOST:PORT"}, with \code{tls}, \code{tls_ca} or \code{insecure}.
      The token comes from the environment variable \env{BIFLOW_TOKEN}.}
  }
}
\details{
  An interrupt ends the search, and the best so far is returned with a warning. A sweep on a server
  goes on there, and the warning says how to end it. The environment variables \env{JAVA_HOME} and
  \env{JAVA_OPTS} choose the Java and its options, such as \code{-Xmx8g}.
}
\value{
  A list of class \code{biflow}, with \link[=biflow-methods]{methods}.
  \item{structure}{\code{"clear"} if the modules predict held-out links, \code{"weak"} if the
    network only compresses better than random copies, \code{"none"}, or \code{NA} without an
    assessment.}
  \item{verdict}{A list with the evidence, such as \code{explanation}, \code{held_out_gain} and
    \code{barber_modularity}.}
  \item{recommended}{A row for each linked node, with its module, confidence, z, c and role.}
  \item{modules}{A row for each recommended module.}
  \item{candidates}{A row for each candidate that was tried on held-out links.}
  \item{null}{With \code{null}, a row for each grid point, with z and p.}
  \item{landscape}{A row for each grid point, with its code length.}
  \item{complete}{\code{FALSE} after an interrupt or a time limit.}
  \item{run}{What was run: the version, the settings and the network's size.}
  \item{directory, report}{The paths of the output directory and of its \file{report.html}.}
}
\references{
  C. \enc{Blöcker}{Bloecker} and M. Rosvall (2020). Mapping flows on bipartite networks.
  \emph{Physical Review E} 102, 052305.
}
\seealso{\code{\link{as_communities}}, \code{\link{as_module_web}}, \code{vignette("biflow")}}
\examples{
web <- kronecker(diag(3), matrix(1, 5, 6))
dimnames(web) <- list(paste("plant", 1:15), paste("bee", 1:18))
result <- cluster_biflow(web, quick = TRUE)
result$structure
head(as.data.frame(result))
}
