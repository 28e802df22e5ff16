package biflow.assessment;

import java.util.Locale;

/** What a random copy of a network keeps. */
public enum NullModel {
  /** Each node's number of links. All weights become 1. */
  DEGREES,
  /** Each node's total weight. The weights must be whole numbers. */
  STRENGTHS,
  /** Each node's number of links, and the list of weights. */
  SHUFFLED_WEIGHTS;

  /** The word for this model in options and output, such as "shuffled-weights". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
