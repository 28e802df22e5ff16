/** What every other package may use: the version and the two errors that users are shown. */
@NullMarked
package biflow;

import org.jspecify.annotations.NullMarked;
