/** What a sweep shows to its watchers and saves in its journal. Internal. */
@NullMarked
package biflow.sweep.state;

import org.jspecify.annotations.NullMarked;
