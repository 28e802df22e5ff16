package biflow.formats;

import biflow.formats.text.Decimals;

/** Collects the text of one OpenDocument cell from the XML inside it. */
final class OdsCell implements XmlFile.Visitor {
  private final StringBuilder shown = new StringBuilder();
  private final XmlFile xml;
  private final String value;
  private final String formula;
  private int depth;
  private boolean inParagraph;
  private boolean hasParagraph;

  /** Starts at the cell's own tag. */
  OdsCell(XmlFile xml, ReadOptions options) {
    this.xml = xml;
    formula = xml.attribute("formula");
    // What a number shows is rounded, and a failed formula shows its error but holds 0.
    double number = Decimals.parse(xml.attribute("value"), '.');
    value =
        Double.isNaN(number) || xml.hasAttribute("value-type", "error")
            ? xml.attribute("date-value")
                + xml.attribute("boolean-value")
                + xml.attribute("string-value")
            : Sheet.text(number, false, options);
  }

  /** Whether the next end is that of an element inside the cell, and not the cell's own. */
  boolean isInside() {
    return depth > 0;
  }

  // Comments and drawings have paragraphs too, but further down.
  @Override
  public void start(String element) {
    if (++depth == 1) {
      inParagraph = element.equals("p");
      append(hasParagraph ? " " : "");
      hasParagraph |= inParagraph;
    } else if (element.equals("s")) {
      long spaces = Decimals.whole(xml.attributeOr("c", "1"));
      append(" ".repeat((int) Math.max(0, Math.min(spaces, room()))));
    } else if (element.equals("tab") || element.equals("line-break")) {
      append(" ");
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (inParagraph) {
      shown.append(chars, start, Math.min(length, room()));
    }
  }

  @Override
  public void end(String element, String text) {
    inParagraph &= --depth > 0;
  }

  String text() {
    if (!value.isEmpty()) {
      return value;
    }
    // Scripts write formulas without their results.
    return hasParagraph ? shown.toString() : formula.replaceFirst("^\\w+:=", "=");
  }

  private void append(String text) {
    if (inParagraph && text.length() <= room()) {
      shown.append(text);
    }
  }

  // Enough is kept to refuse it as a name.
  private int room() {
    return ReadLimits.NAME_BYTES + 1 - shown.length();
  }
}
