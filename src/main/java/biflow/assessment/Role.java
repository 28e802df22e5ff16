package biflow.assessment;

import java.util.Locale;

/** What a node does for its module and between modules (Olesen et al., PNAS 104, 19891). */
public enum Role {
  PERIPHERAL,
  /** Spreads its links over several modules. */
  CONNECTOR,
  /** Has far more links inside its module than its peers. */
  MODULE_HUB,
  /** Both. */
  NETWORK_HUB;

  /** A hub's z is above this. */
  public static final double HUB_Z = 2.5;

  /** A connector's c is above this. */
  public static final double CONNECTOR_C = 0.62;

  /** A missing z, given as NaN, counts as low. */
  static Role of(double z, double c) {
    if (z > HUB_Z) {
      return c > CONNECTOR_C ? NETWORK_HUB : MODULE_HUB;
    }
    return c > CONNECTOR_C ? CONNECTOR : PERIPHERAL;
  }

  /** The words for this role in output, such as "module hub". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
