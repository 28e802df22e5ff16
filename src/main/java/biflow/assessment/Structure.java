package biflow.assessment;

import java.util.Locale;

/** The verdict on whether a network has communities. */
public enum Structure {
  /** The modules predict links that the search did not see. */
  CLEAR,
  /** They do not, but the network compresses better than random copies with the same degrees. */
  WEAK,
  /** Neither. */
  NONE;

  /** The word for this verdict in output. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
