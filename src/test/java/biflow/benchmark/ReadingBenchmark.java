package biflow.benchmark;

import biflow.formats.NetworkFiles;
import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.formats.writers.Provenance;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.network.Network;
import biflow.network.Side;
import biflow.testing.PlantedNetwork;
import biflow.testing.PlantedNetwork.Shape;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Times reading, beside each Infomap binary given with {@code --peer PATH}, and writing. Every
 * reading is a process of its own, timed from its start until it prints how many links it has.
 * Memory is the peak resident size by then, which needs Linux. {@code --formats} instead reads two
 * networks, one ten times the other, in each of several formats.
 */
public final class ReadingBenchmark {
  private static final Pattern LINKS_COUNTED =
      Pattern.compile("links with total weight|^\\s*Links\\s+\\d");
  private static final int TREES = 42;

  private ReadingBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    boolean formats = List.of(args).equals(List.of("--formats"));
    List<String> peers = new ArrayList<>();
    for (int at = formats ? 1 : 0; at < args.length; at += 2) {
      if (!args[at].equals("--peer") || at + 1 == args.length) {
        throw new IllegalArgumentException("give --peer PATH or --formats");
      }
      peers.add(args[at + 1]);
    }
    Path file = Files.createTempFile("biflow-reading", ".net");
    try {
      System.out.println(
          "reader, file | links | seconds | CPU seconds | peak MiB | ns a link | bytes a link");
      if (formats) {
        compareFormats(file);
        return;
      }
      for (double scale : new double[] {0.1, 0.3, 1}) {
        Shape shape = scale == 1 ? Shape.LARGEST : Shape.LARGEST.scaled(scale);
        compare(PlantedNetwork.generate(shape, 1).network(), file, scale == 1 ? peers : List.of());
      }
      timeWriting(file);
    } finally {
      Files.delete(file);
    }
  }

  private static void compareFormats(Path file) throws IOException, InterruptedException {
    Network small = PlantedNetwork.generate(Shape.withLinks(100_000), 1).network();
    Network large = PlantedNetwork.generate(Shape.withLinks(1_000_000), 1).network();
    for (SavedAs format : SavedAs.values()) {
      for (Network network : List.of(small, large)) {
        format.save(network, file);
        measure("biflow, " + format, reading(file), network);
      }
    }
  }

  private static List<String> reading(Path file) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC",
        "-Xmx2g",
        "-cp",
        System.getProperty("java.class.path"),
        Reading.class.getName(),
        file.toString());
  }

  private static void compare(Network network, Path file, List<String> peers)
      throws IOException, InterruptedException {
    List<String> biflow = reading(file);
    save(network, file, "user,item,weight", "user ", ",item ", ",");
    measure("biflow, CSV with names", biflow, network);
    save(network, file, "*Bipartite " + (network.nodeCount(Side.LEFT) + 1), "", " ", " ");
    double own = measure("biflow, Infomap's format", biflow, network);
    for (String peer : peers) {
      // Into a pipe, Infomap would print nothing until it ends.
      List<String> command =
          List.of(
              "stdbuf",
              "-oL",
              peer,
              file.toString(),
              file.getParent().toString(),
              "--no-infomap",
              "--no-file-output");
      double seconds = measure(peer, command, network);
      System.out.printf(
          Locale.ROOT, "biflow reads %.1f times as fast as %s%n", seconds / own, peer);
    }
  }

  private static void save(
      Network network, Path file, String header, String before, String between, String after)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header + "\n");
      for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
        for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
          out.write(
              before
                  + network.id(left)
                  + between
                  + network.id(network.rightEnd(link))
                  + after
                  + (long) network.weight(link)
                  + "\n");
        }
      }
    }
  }

  private static double measure(String label, List<String> command, Network network)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (BufferedReader output = process.inputReader()) {
      if (output.lines().noneMatch(line -> LINKS_COUNTED.matcher(line).find())) {
        throw new IllegalStateException(label + " ended without reading the network");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      double cpu = process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
      double bytes = peakBytes(process);
      int links = network.linkCount();
      System.out.printf(
          Locale.ROOT,
          "%s | %,d | %.2f | %.2f | %.0f | %.0f | %.0f%n",
          label,
          links,
          seconds,
          cpu,
          bytes / (1 << 20),
          seconds * 1e9 / links,
          bytes / links);
      return seconds;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static double peakBytes(Process process) throws IOException {
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("VmHWM"))
            .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
            .findFirst()
            .orElse(Double.NaN);
  }

  private static void timeWriting(Path file) throws IOException {
    PlantedNetwork planted = PlantedNetwork.generate(Shape.withLinks(480_000), 1);
    Provenance provenance =
        new Provenance("0", Mode.HIERARCHICAL, Objective.of(NodeTypeMemory.ofAlpha(0)), 1, 1);
    for (PartitionFormat format : PartitionFormat.values()) {
      long start = System.nanoTime();
      PartitionWriter writer = PartitionWriter.of(planted.network());
      for (int tree = 0; tree < TREES; tree++) {
        // Some file systems flush a file to disk when it is overwritten.
        Files.delete(file);
        try (OutputStream out = Files.newOutputStream(file)) {
          writer.write(format, planted.planted(), provenance, out);
        }
      }
      System.out.printf(
          Locale.ROOT,
          "writing %s .%s files of %,d nodes: %.2f s%n",
          TREES,
          format.label(),
          planted.network().nodeCount(),
          (System.nanoTime() - start) / 1e9);
    }
  }

  /** Reads one file, says so as Infomap does, and waits to be measured. */
  public static final class Reading {
    private Reading() {}

    public static void main(String[] args) throws IOException {
      System.out.println("Links " + NetworkFiles.read(Path.of(args[0])).network().linkCount());
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
