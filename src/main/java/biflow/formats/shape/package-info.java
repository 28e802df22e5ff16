/**
 * Decides how a table is laid out, from its first rows. It opens no file. Internal: no part of the
 * supported API.
 *
 * <p>Start at {@link biflow.formats.shape.ShapeFinder}, which puts the questions in order. Each
 * question is a short list of named rules in a class called {@code ...Rules}. A rule is a pure
 * function of measured facts, such as a {@code TopRow} or a {@code Column}; it calls no other rule
 * and throws nothing. It offers evidence of a stated {@code Strength}, and {@code Decision} alone
 * chooses or asks. The order of the rules in a list means nothing.
 */
@NullMarked
package biflow.formats.shape;

import org.jspecify.annotations.NullMarked;
