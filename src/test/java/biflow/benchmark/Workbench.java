package biflow.benchmark;

import biflow.formats.NetworkFiles;
import biflow.network.Network;
import biflow.network.Side;
import biflow.testing.PlantedNetwork;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A scratch directory, with networks in the one format that every program reads. */
final class Workbench implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("biflow.root", ".")).toAbsolutePath();
  static final Path SHARED = ROOT.resolve("../shared/networks").normalize();
  static final Path BIFLOW = ROOT.resolve("scripts/biflow");

  private final Path directory = Files.createTempDirectory("biflow-benchmark");

  record Subject(String name, Path file, int links) {}

  record Sweep(Usage usage, double searchSeconds) {}

  Workbench() throws IOException {}

  /** The real networks beside the checkout, smallest first, or else three generated ones. */
  static List<String> defaultNetworks() throws IOException {
    if (!Files.isDirectory(SHARED)) {
      return List.of("planted:2000", "planted:20000", "planted:200000");
    }
    try (Stream<Path> files = Files.list(SHARED)) {
      return files
          .filter(file -> file.toString().endsWith(".net.gz"))
          .sorted(Comparator.comparingLong(file -> file.toFile().length()))
          .map(Path::toString)
          .toList();
    }
  }

  /** Takes a file, {@code planted:LINKS}, or {@code largest:FACTOR} for the largest preset. */
  Subject prepare(String source) throws IOException {
    String size = source.substring(source.indexOf(':') + 1);
    Network network;
    if (source.startsWith("planted:")) {
      network = generate(PlantedNetwork.Shape.withLinks(Integer.parseInt(size)));
    } else if (source.startsWith("largest:")) {
      network = generate(PlantedNetwork.Shape.LARGEST.scaled(Double.parseDouble(size)));
    } else {
      network = NetworkFiles.read(Path.of(source)).network();
    }
    String name = Path.of(source).getFileName().toString().replaceFirst("\\.net(\\.gz)?$", "");
    Path file = Files.createTempFile(directory, "network", ".net");
    write(network, file);
    return new Subject(name, file, network.linkCount());
  }

  private static Network generate(PlantedNetwork.Shape shape) {
    return PlantedNetwork.generate(shape, 1).network();
  }

  static void write(Network network, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("*Bipartite " + (network.nodeCount(Side.LEFT) + 1) + "\n");
      for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
        for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
          String weight = Double.toString(network.weight(link)).replaceFirst("\\.0$", "");
          out.write((left + 1) + " " + (network.rightEnd(link) + 1) + " " + weight + "\n");
        }
      }
    }
  }

  /** Where {@link #sweep} writes. */
  Path output() {
    return directory.resolve("out");
  }

  /** Runs the whole command, as a user would. */
  Sweep sweep(Subject subject, String javaOptions, Object... options)
      throws IOException, InterruptedException {
    List<Object> command =
        new ArrayList<>(List.of("env", "JAVA_OPTS=" + javaOptions, BIFLOW, "sweep"));
    command.addAll(List.of(subject.file(), "--out", output(), "--quiet"));
    command.addAll(List.of(options));
    Usage usage = Usage.of(command);
    var run = new ObjectMapper().readTree(output().resolve("run.json").toFile());
    return new Sweep(usage, run.get("search_seconds").asDouble());
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
