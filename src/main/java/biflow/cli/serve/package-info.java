/** The long-running commands, {@code serve} and {@code worker}. Internal. */
@NullMarked
package biflow.cli.serve;

import org.jspecify.annotations.NullMarked;
