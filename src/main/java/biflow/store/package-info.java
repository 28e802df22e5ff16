/**
 * Keeps networks, sweeps and results, in SQLite or in memory. Internal.
 *
 * <p>Every later release must open what this one writes. So never edit a migration or the layout of
 * a blob: add a migration, or a layout with the next version byte.
 */
@NullMarked
package biflow.store;

import org.jspecify.annotations.NullMarked;
