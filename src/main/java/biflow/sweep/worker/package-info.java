/** Runs one piece of work, in this process or on a member of the cluster. Internal. */
@NullMarked
package biflow.sweep.worker;

import org.jspecify.annotations.NullMarked;
