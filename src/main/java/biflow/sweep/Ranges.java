package biflow.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** An immutable set of numbers from 0 up, held as runs, so its size follows its gaps alone. */
record Ranges(List<Range> runs) {
  static final Ranges NONE = new Ranges(List.of());

  /** From {@code first} up to but not including {@code end}. */
  record Range(int first, int end) {
    int size() {
      return end - first;
    }
  }

  /** Adds a range that shares no number with this set. */
  Ranges plus(Range added) {
    List<Range> merged = new ArrayList<>(runs.size() + 1);
    int first = added.first;
    int end = added.end;
    int position = 0;
    for (Range run : runs) {
      if (run.end < added.first) {
        merged.add(run);
        position++;
      } else if (run.first > added.end) {
        merged.add(run);
      } else if (run.end == added.first) {
        first = run.first;
      } else if (run.first == added.end) {
        end = run.end;
      } else {
        throw new IllegalArgumentException(added + " overlaps " + run);
      }
    }
    merged.add(position, new Range(first, end));
    return new Ranges(merged);
  }

  int size() {
    int size = 0;
    for (Range run : runs) {
      size += run.size();
    }
    return size;
  }

  /** The runs of numbers below {@code end} that are not in this set. */
  List<Range> gapsBelow(int end) {
    List<Range> gaps = new ArrayList<>();
    int next = 0;
    for (Range run : runs) {
      if (run.first > next) {
        gaps.add(new Range(next, run.first));
      }
      next = run.end;
    }
    if (next < end) {
      gaps.add(new Range(next, end));
    }
    return gaps;
  }

  /** Such as {@code 0:40,45:50}, or {@code none}. */
  String text() {
    return runs.isEmpty()
        ? "none"
        : runs.stream().map(run -> run.first + ":" + run.end).collect(Collectors.joining(","));
  }

  static Ranges parse(String text) {
    if (text.equals("none")) {
      return NONE;
    }
    return new Ranges(
        Arrays.stream(text.split(",", -1))
            .map(run -> run.split(":", -1))
            .map(ends -> new Range(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])))
            .toList());
  }
}
