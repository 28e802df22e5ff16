/** The commands that run a server: {@code serve}, {@code worker} and {@code backup}. Internal. */
@NullMarked
package biflow.cli.serve;

import org.jspecify.annotations.NullMarked;
