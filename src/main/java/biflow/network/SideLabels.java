package biflow.network;

import java.util.Arrays;

/** The title of one side and the names and ids of its nodes. Not changed once in a network. */
final class SideLabels {
  static final long NO_ID = -1;

  private String title;
  private NodeNames names = new NodeNames();
  private long[] ids = new long[0];

  SideLabels(String title) {
    this.title = title;
  }

  int add(String name, long id) {
    int index = names.size();
    if (id != NO_ID) {
      if (index >= ids.length) {
        ids = Arrays.copyOf(ids, Capacity.grown(index, index + 1L));
      }
      ids[index] = id;
    }
    names.add(name);
    return index;
  }

  void setTitle(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  int size() {
    return names.size();
  }

  String name(int index) {
    return names.get(index);
  }

  long nameBytes() {
    return names.byteCount();
  }

  long id(int index) {
    return ids.length == 0 ? NO_ID : ids[index];
  }

  SideLabels trimmedCopy() {
    SideLabels copy = new SideLabels(title);
    copy.names = names.trimmedCopy();
    copy.ids = ids.length == 0 ? ids : Arrays.copyOf(ids, size());
    return copy;
  }
}
