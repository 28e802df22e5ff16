package biflow.assessment;

import java.util.List;

/**
 * Plain data that crosses a cluster and is saved in a checkpoint: a piece of an assessment's work,
 * or what that work found. Only this package knows what the numbers mean. Nobody changes the
 * arrays.
 *
 * @param labels lists of whole numbers, such as a module for each node
 */
public record Parcel(List<Double> numbers, List<int[]> labels) {}
