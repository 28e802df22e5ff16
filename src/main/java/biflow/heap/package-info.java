/**
 * The one account of the heap, from which every large holder draws before it allocates. Internal.
 */
@NullMarked
package biflow.heap;

import org.jspecify.annotations.NullMarked;
