package biflow.benchmark;

import biflow.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Python's leidenalg, run as a black box. {@code PYTHON} names an interpreter that has it. */
final class LeidenPeer {
  private static final Path SCRIPT = Workbench.ROOT.resolve("src/test/python/leiden_peer.py");

  private LeidenPeer() {}

  /** A module for each node. */
  static int[] modules(Network network) throws IOException, InterruptedException {
    Path file = Files.createTempFile("biflow-benchmark", ".net");
    try {
      Workbench.write(network, file);
      String python = System.getenv().getOrDefault("PYTHON", "python3");
      return Usage.of(List.of(python, SCRIPT, file))
          .output()
          .lines()
          .filter(line -> line.matches("\\d+"))
          .mapToInt(Integer::parseInt)
          .toArray();
    } finally {
      Files.delete(file);
    }
  }
}
