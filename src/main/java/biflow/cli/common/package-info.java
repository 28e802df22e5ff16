/** The options and output that several commands share. Internal. */
@NullMarked
package biflow.cli.common;

import org.jspecify.annotations.NullMarked;
