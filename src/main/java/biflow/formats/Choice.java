package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.util.List;
import java.util.stream.IntStream;

/** Finds what --sheet names among the sheets, files, networks or matrices of one file. */
final class Choice {
  private Choice() {}

  /** The index of the one with this name, or else with this number from 1. */
  static int among(List<String> names, String wanted, String noun, Place file) {
    long number = Decimals.whole(wanted);
    return IntStream.concat(
            IntStream.range(0, names.size())
                .filter(index -> Text.tidy(names.get(index)).equalsIgnoreCase(Text.tidy(wanted))),
            IntStream.range(0, names.size()).filter(index -> index + 1 == number))
        .findFirst()
        .orElseThrow(
            () ->
                file.error(
                    "--sheet %s names no %s; there are %s"
                        .formatted(Text.quoted(wanted), noun, Text.quoted(names))));
  }
}
