package biflow;

/** The release of biflow that is running. */
public final class Version {
  private Version() {}

  /** Such as "0.1.0". A test keeps it equal to the version in pom.xml. */
  public static String number() {
    return "0.1.0";
  }
}
