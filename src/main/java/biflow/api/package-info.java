/**
 * The way in for Java programs: {@link biflow.api.Biflow}. docs/java.md lists every type and method
 * that later releases keep; other public classes are public only for biflow's own packages.
 */
@NullMarked
package biflow.api;

import org.jspecify.annotations.NullMarked;
