package biflow.benchmark;

import biflow.landscape.GridPoint;
import biflow.mapequation.Mode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An Infomap binary, run as a black box on the same objective as biflow. */
record Peer(Path binary, Kind kind) {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?:max] codelength: \\[|Codelength min/avg/max +)([\\d.]+)(?:,| /) ([\\d.]+)");
  private static final Pattern SINGLE =
      Pattern.compile("(?:Per level codelength total:.*sum: |Best codelength +)([\\d.]+)");

  enum Kind {
    /** The paper's program, the only one with α. */
    REFERENCE,
    INFOMAP,
    COLUMNAR
  }

  record Result(double best, double mean, int trials, Usage usage) {}

  /** Tells the kind from the options that the binary lists. */
  static Peer at(Path binary) throws IOException, InterruptedException {
    String help = Usage.of(List.of(binary, "-hh")).output();
    if (help.contains("--node-type-flipping-rate")) {
      return new Peer(binary, Kind.REFERENCE);
    }
    return new Peer(binary, help.contains("--columnar") ? Kind.COLUMNAR : Kind.INFOMAP);
  }

  boolean canRun(GridPoint point) {
    return kind == Kind.REFERENCE || point.memory().information() == 0;
  }

  Result search(Path network, GridPoint point, int trials)
      throws IOException, InterruptedException {
    List<Object> command = command(network);
    command.addAll(List.of("--num-trials", trials));
    if (kind == Kind.REFERENCE) {
      command.addAll(List.of("--node-type-flipping-rate", point.memory().alpha()));
    }
    if (point.mode() == Mode.TWO_LEVEL) {
      command.add("--two-level");
    }
    Usage usage = Usage.of(command);
    Matcher lengths = (trials > 1 ? SUMMARY : SINGLE).matcher(usage.output());
    if (!lengths.find()) {
      throw new IOException("no code length in the output of " + command);
    }
    return new Result(
        Double.parseDouble(lengths.group(1)),
        Double.parseDouble(lengths.group(lengths.groupCount())),
        trials,
        usage);
  }

  /** The CPU time of starting and reading, which does not count as the trials'. */
  double readingSeconds(Path network) throws IOException, InterruptedException {
    List<Object> command = command(network);
    command.add("--no-infomap");
    return Usage.of(command).cpuSeconds();
  }

  private List<Object> command(Path network) {
    List<Object> command =
        new ArrayList<>(List.of(binary, network, network.getParent(), "--no-file-output"));
    if (kind != Kind.REFERENCE) {
      command.add("--skip-adjust-bipartite-flow");
    }
    if (kind == Kind.COLUMNAR) {
      command.add("--columnar");
    }
    return command;
  }
}
