package biflow.formats;

import biflow.formats.shape.SampleRow;
import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A mothur shared file holds a matrix for each cut-off, whose rows start with its label, the group
 * and the number of OTUs. An OTU of one cut-off is not the OTU of that name in another.
 */
final class CutOffs {
  private static final int LEADING_CELLS = 3;

  private CutOffs() {}

  /** The rows of the one cut-off that there is, or that --sheet chooses. */
  static Table chosen(Table table, Optional<String> wanted, Notes notes) throws IOException {
    Map<String, Integer> widths = new LinkedHashMap<>();
    try (Rows rows = table.open()) {
      while (rows.next()) {
        if (rows.size() > LEADING_CELLS && Decimals.whole(rows.text(2)) >= 0) {
          widths.merge(rows.text(0), rows.copy().reach(), Math::max);
        }
      }
    }
    List<String> labels = List.copyOf(widths.keySet());
    if (wanted.isEmpty() && labels.size() < 2) {
      return table;
    }
    String given =
        wanted.orElseThrow(
            () ->
                table.error(
                    "this mothur file holds a network for each of the cut-offs %s; choose one, as in --sheet %s"
                        .formatted(Text.quoted(labels), Text.oneLine(labels.get(0)))));
    String label = labels.get(Choice.among(labels, given, "cut-off", table));
    int width = widths.getOrDefault(label, 0);
    notes.detail("cut-off " + Text.quoted(label));
    return new EditedTable(
        table, row -> isOfAnother(row, label, widths) ? List.of() : fitted(row, width));
  }

  private static boolean isOfAnother(SampleRow row, String label, Map<String, Integer> widths) {
    return widths.containsKey(row.cell(0)) && !row.cell(0).equals(label);
  }

  // The header names the OTUs of the finest cut-off, which has the most.
  private static List<String> fitted(SampleRow row, int width) {
    return row.cells().subList(0, Math.min(row.size(), width));
  }
}
