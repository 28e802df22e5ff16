/**
 * The Java client of a biflow server, in domain types. Start at {@link biflow.client.BiflowClient}.
 */
@NullMarked
package biflow.client;

import org.jspecify.annotations.NullMarked;
