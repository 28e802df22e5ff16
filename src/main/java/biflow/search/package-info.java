/** The stochastic search for short code lengths: a network, α, a mode and a seed in; a tree out. */
@NullMarked
package biflow.search;

import org.jspecify.annotations.NullMarked;
