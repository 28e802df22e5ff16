/** Runs or follows a sweep, and writes its output directory. Internal. */
@NullMarked
package biflow.cli.sweep;

import org.jspecify.annotations.NullMarked;
