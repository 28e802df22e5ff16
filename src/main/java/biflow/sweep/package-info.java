/**
 * Runs sweeps on actors. Internal: programs use the client.
 *
 * <p>{@link biflow.sweep.SweepEngine} is the way in. Its scheduler admits sweeps that fit in memory
 * and shares the workers between them. A sweep supervisor owns one sweep, an alpha supervisor owns
 * one grid point, and workers pull ranges of trials. The final result depends on the network and
 * the settings alone, never on the workers or the order in which they answer.
 */
@NullMarked
package biflow.sweep;

import org.jspecify.annotations.NullMarked;
