/**
 * Tells whether a network has communities, and recommends one partition. {@code Assessor} is the
 * way in, {@code Stages} the course of the work and {@code Assessment} its result.
 * docs/assessment.md has the method.
 */
@NullMarked
package biflow.assessment;

import org.jspecify.annotations.NullMarked;
