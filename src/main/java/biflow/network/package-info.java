/** The immutable bipartite graph, its builder, its node labels and its components. */
@NullMarked
package biflow.network;

import org.jspecify.annotations.NullMarked;
