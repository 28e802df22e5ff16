package biflow.formats;

import biflow.formats.shape.SampleRow;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import biflow.network.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds the sheet of a workbook that holds the network, and reads it. */
final class WorkbookReader {
  private static final int GLANCED_ROWS = 200;

  private WorkbookReader() {}

  static ParsedNetwork read(
      Place workbook, String kind, List<Sheet> sheets, ReadOptions options, Notes notes)
      throws IOException {
    List<String> names = sheets.stream().map(Sheet::name).toList();
    if (options.sheet().isPresent()) {
      return read(
          sheets.get(Choice.among(names, options.sheet().get(), "sheet", workbook)),
          kind,
          options,
          notes);
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Rows rows = sheet.open()) {
        if (rows.next()) {
          filled.add(sheet);
        }
      }
    }
    List<Sheet> candidates = new ArrayList<>();
    for (Sheet sheet : filled) {
      if (filled.size() == 1 || (!sheet.hidden() && mayHoldNetwork(sheet, options))) {
        candidates.add(sheet);
      }
    }
    if (filled.isEmpty()) {
      throw workbook.error("there are no links: the workbook is empty");
    } else if (candidates.size() != 1) {
      throw workbook.error(
          "the network could be on any of the sheets %s; choose one with --sheet"
              .formatted(
                  Text.quoted(
                      (candidates.isEmpty() ? filled : candidates)
                          .stream().map(Sheet::name).toList())));
    }
    filled.remove(candidates.get(0));
    if (!filled.isEmpty()) {
      notes.remark("sheets not read: " + Text.quoted(filled.stream().map(Sheet::name).toList()));
    }
    return read(candidates.get(0), kind, options, notes);
  }

  private static ParsedNetwork read(Sheet sheet, String kind, ReadOptions options, Notes notes)
      throws IOException {
    notes.detail(kind + " sheet " + Text.quoted(sheet.name()));
    return TableReader.read(sheet, options, notes);
  }

  // A table of numbers counts even if it has a mistake, or another sheet would be read in its
  // place.
  private static boolean mayHoldNetwork(Sheet sheet, ReadOptions options) throws IOException {
    int rowsWithNumbers = 0;
    int wideRows = 0;
    try (Rows rows = sheet.open()) {
      for (int glanced = 0; glanced < GLANCED_ROWS && rows.next(); glanced++) {
        SampleRow row = rows.copy();
        wideRows += row.filled() > 1 ? 1 : 0;
        rowsWithNumbers +=
            row.filled() > 2 && row.cells().stream().anyMatch(NumberCells::isNumber) ? 1 : 0;
      }
    }
    return rowsWithNumbers >= 2 || (wideRows >= 2 && readsAsLinks(sheet, options));
  }

  // A list that biflow would ask about is a network all the same.
  private static boolean readsAsLinks(Sheet sheet, ReadOptions options) throws IOException {
    ReadOptions settled =
        options.withFormat(NetworkFormat.LINKS).withKeepNa(true).withSplit("none");
    return isMoreThanPairs(sheet, options) || isMoreThanPairs(sheet, settled);
  }

  // A sheet of notes such as "Author, N. N." reads as links that share no node.
  private static boolean isMoreThanPairs(Sheet sheet, ReadOptions options) throws IOException {
    try {
      Network network = TableReader.read(sheet, options, new Notes()).network();
      return network.linkedNodeCount() < 2 * network.linkCount();
    } catch (InputException notANetwork) {
      return false;
    }
  }
}
