package biflow.formats;

import biflow.formats.text.Text;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The layouts of a network file. Links and matrices may be text, sheets or data frames. */
public enum NetworkFormat {
  LINKS("links", "link list"),
  MATRIX("matrix", "matrix"),
  GROUPS("groups", "groups"),
  INFOMAP("infomap", "Infomap"),
  PAJEK("pajek", "Pajek"),
  UCINET("ucinet", "UCINET DL"),
  KONECT("konect", "KONECT"),
  MATRIX_MARKET("matrix-market", "Matrix Market"),
  GRAPHML("graphml", "GraphML"),
  GEXF("gexf", "GEXF"),
  GML("gml", "GML"),
  HIF("hif", "HIF"),
  BIOM("biom", "BIOM");

  private final String label;
  private final String title;

  NetworkFormat(String label, String title) {
    this.label = label;
    this.title = title;
  }

  /** The word for this format in options and JSON. */
  public String label() {
    return label;
  }

  public String title() {
    return title;
  }

  /**
   * The format with this label.
   *
   * @throws InputException if there is none
   */
  public static NetworkFormat named(String label) {
    for (NetworkFormat format : values()) {
      if (format.label.equals(label.toLowerCase(Locale.ROOT))) {
        return format;
      }
    }
    throw new InputException(
        "there is no format %s; the formats are %s"
            .formatted(
                Text.quoted(label),
                Arrays.stream(values())
                    .map(NetworkFormat::label)
                    .collect(Collectors.joining(", "))));
  }
}
