package biflow.formats;

import biflow.formats.shape.Comment;
import biflow.formats.shape.GroupLines;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.regex.Pattern;

/** A table with a group on each line. The groups are the left side, and their members the right. */
final class GroupReader {
  // In this format, the second cell is a description whatever it holds.
  private static final Pattern GMT = Pattern.compile("(?i)\\.gmt(\\.\\w+)?\"?$");

  private final GroupLines shape;
  private final Notes notes;
  private final Gaps gaps;
  private final ListedLinks links;
  private int groups;

  private GroupReader(Table table, GroupLines shape, ReadOptions options, Notes notes) {
    this.shape = shape;
    this.notes = notes;
    gaps = new Gaps(options, notes);
    links = new ListedLinks(table, options, gaps, notes);
  }

  static Network read(Table table, GroupLines found, ReadOptions options, Notes notes)
      throws IOException {
    GroupLines shape = GMT.matcher(table.where()).find() ? found.described() : found;
    if (options.oneIdSpace() && !shape.named()) {
      throw table.error(
          "groups without names share none with their members; leave out --one-id-space, or add --group-names");
    }
    notes.columnsNotUsed(shape.unused());
    GroupReader reader = new GroupReader(table, shape, options, notes);
    try (Rows rows = table.open()) {
      while (rows.next()) {
        if (rows.line() > shape.linesAbove() && !reader.isComment(rows)) {
          reader.readGroup(rows);
        }
      }
    }
    return reader.links.network();
  }

  private boolean isComment(Rows row) {
    boolean doubtful = row.comment() == Comment.MAYBE && !shape.hasTags();
    if (doubtful) {
      notes.remarkOnce(
          "comment", () -> "rows such as line " + row.line() + " were left out as comments");
    }
    return doubtful || row.comment() == Comment.YES;
  }

  private void readGroup(Rows row) {
    String group = shape.named() ? row.text(0) : Integer.toString(++groups);
    if (group.isEmpty() && !gaps.skips()) {
      throw row.error(
          "the group of %s has no name; %s"
              .formatted(Text.quoted(row.copy().firstFilled()), Gaps.CURE));
    } else if (group.isEmpty() || gaps.isUnknown(group, false, row)) {
      gaps.leaveOut(row);
      return;
    }
    links.addNode(Side.LEFT, group, row);
    for (int cell = shape.firstMember(); cell < row.size(); cell++) {
      if (!row.isEmpty(cell) && !gaps.leavesOut(row.text(cell), row)) {
        links.add(group, row.text(cell), 1, row);
      }
    }
  }
}
