/**
 * The command line. Results go to standard output; progress, notes and errors go to standard error.
 * {@link biflow.cli.Subcommand} lists the commands.
 */
@NullMarked
package biflow.cli;

import org.jspecify.annotations.NullMarked;
