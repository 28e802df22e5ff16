/** What a sweep is asked for and what it finds, as plain values that every layer shares. */
@NullMarked
package biflow.landscape;

import org.jspecify.annotations.NullMarked;
