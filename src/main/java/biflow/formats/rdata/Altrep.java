package biflow.formats.rdata;

import biflow.formats.frame.Allowance;
import biflow.formats.rdata.RObject.Content;
import biflow.formats.rdata.RObject.Numbers;
import biflow.formats.rdata.RObject.Texts;
import biflow.formats.text.Decimals;
import biflow.formats.text.Text;

/** Vectors that R saves as a recipe, such as 1:1000. Only base R's own recipes are followed. */
final class Altrep {
  private Altrep() {}

  static Content content(String kind, RObject state, Allowance allowance) {
    if (kind.equals("compact_intseq") || kind.equals("compact_realseq")) {
      allowance.expand((long) state.number(0));
      double first = state.number(1);
      double step = state.number(2);
      return new Numbers((int) state.number(0), index -> first + step * index, false);
    } else if (kind.equals("deferred_string")) {
      RObject numbers = state.item(0);
      return new Texts(
          numbers.length(),
          index ->
              Double.isNaN(numbers.number(index)) ? null : Decimals.format(numbers.number(index)));
    } else if (kind.startsWith("wrap_")) {
      return state.item(0).content();
    }
    throw allowance.error(
        "it holds a vector of the kind %s, which only an R package can unpack; save it with version = 2"
            .formatted(Text.quoted(kind)));
  }
}
