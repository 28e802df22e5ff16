package biflow.benchmark;

import biflow.api.Biflow;
import biflow.assessment.Assessment;
import biflow.assessment.Structure;
import biflow.assessment.sampling.Copies;
import biflow.assessment.sampling.Draws;
import biflow.assessment.sampling.NeutralOrder;
import biflow.formats.NetworkFiles;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.network.Network;
import biflow.network.Side;
import biflow.testing.KnownGroups;
import biflow.testing.KnownGroups.Preset;
import biflow.testing.PlantedNetwork;
import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges the assessment of {@code --quick} sweeps, and exits with status 1 if a target is missed.
 * The arguments are any of the parts {@code groups}, {@code noise}, {@code shuffles}, {@code webs}
 * and {@code cost}, and network files to use in place of those beside the checkout. A file {@code
 * NAME.groups.csv} beside a network gives its left nodes' groups, under the header {@code
 * node,group}.
 */
public final class AssessmentBenchmark {
  private static final List<String> PARTS = List.of("groups", "noise", "shuffles", "webs", "cost");
  private static final int PLANTED_SEEDS = 5;
  private static final int NOISE_SEEDS = 50;
  private static final int LINKS_TO_SHUFFLE = 50_000;
  private static final int MOST_SHUFFLES = 10;
  private static final int LARGE = 50_000;

  private final Biflow biflow;
  private final List<Path> files;
  private int missed;

  private AssessmentBenchmark(Biflow biflow, List<Path> files) {
    this.biflow = biflow;
    this.files = files;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = Stream.of(args).filter(PARTS::contains).toList();
    List<Path> files = Stream.of(args).filter(arg -> !PARTS.contains(arg)).map(Path::of).toList();
    int missed;
    try (Biflow biflow = Biflow.local()) {
      var benchmark =
          new AssessmentBenchmark(biflow, files.isEmpty() ? list(Workbench.SHARED) : files);
      for (String part : parts.isEmpty() ? PARTS : parts) {
        switch (part) {
          case "groups" -> benchmark.groups();
          case "noise" -> benchmark.noise();
          case "shuffles" -> benchmark.shuffles();
          case "webs" -> benchmark.webs();
          default -> benchmark.cost();
        }
      }
      missed = benchmark.missed;
    }
    System.out.println(missed + " targets missed");
    System.exit(missed == 0 ? 0 : 1);
  }

  private record Recovery(double ami, double peer) {}

  private void groups() throws IOException, InterruptedException {
    print("network              verdict modules    AMI Leiden  source");
    List<Recovery> real = new ArrayList<>();
    for (Path file : files) {
      Path groups = file.resolveSibling(name(file) + ".groups.csv");
      if (Files.exists(groups)) {
        KnownGroups known = read(file, groups).shuffled(new Random(1));
        real.add(recover(name(file), known, assess(known.network())));
      }
    }
    summarise("real networks", real);
    List<Recovery> planted = new ArrayList<>();
    for (Preset preset : Stream.of(Preset.values()).filter(each -> !each.isNoise()).toList()) {
      for (int seed = 1; seed <= PLANTED_SEEDS; seed++) {
        KnownGroups known = preset.generate(seed);
        Assessment assessment = assess(known.network());
        planted.add(recover(preset.label() + " " + seed, known, assessment));
        require(assessment.structure() == Structure.CLEAR, "planted groups are clear");
        if (preset == Preset.FEW_MIXED) {
          double sure = known.shareInTheirGroup(assessment, confidence -> confidence > 0.9);
          double unsure = known.shareInTheirGroup(assessment, confidence -> confidence < 0.6);
          print("  in their group: %.2f above confidence 0.9, %.2f below 0.6", sure, unsure);
          require(sure > unsure + 0.1, "confident nodes are right more often");
        }
      }
    }
    summarise("planted networks", planted);
  }

  private Recovery recover(String name, KnownGroups known, Assessment assessment)
      throws IOException, InterruptedException {
    double ami = known.compare(assessment.recommended().moduleOfNodes()).ami();
    double peer = known.compare(LeidenPeer.modules(known.network())).ami();
    print(
        "%-20s %-7s %7d %6.3f %6.3f  %s",
        name,
        assessment.structure().label(),
        assessment.moduleCount(),
        ami,
        peer,
        assessment.source().label());
    require(ami >= peer - 0.1, "at most 0.1 below Leiden");
    return new Recovery(ami, peer);
  }

  private void summarise(String name, List<Recovery> all) {
    if (!all.isEmpty()) {
      double ami = all.stream().mapToDouble(Recovery::ami).average().orElseThrow();
      double peer = all.stream().mapToDouble(Recovery::peer).average().orElseThrow();
      print("%-36s %6.3f %6.3f%n", "mean of the " + name, ami, peer);
      require(ami > peer, "a mean above Leiden's");
    }
  }

  private void noise() throws InterruptedException {
    List<Structure> all = new ArrayList<>();
    for (Preset preset : Stream.of(Preset.values()).filter(Preset::isNoise).toList()) {
      all.addAll(verdicts(preset.label(), NOISE_SEEDS, seed -> preset.generate(seed).network()));
    }
    requireChance("all noise", all);
  }

  /** Small networks get more copies, and every other copy of a weighted one has its weights. */
  private void shuffles() throws InterruptedException {
    List<Structure> all = new ArrayList<>();
    for (Path file : files) {
      Network real = NetworkFiles.read(file).network();
      int count = Math.max(1, Math.min(MOST_SHUFFLES, LINKS_TO_SHUFFLE / real.linkCount()));
      all.addAll(verdicts(name(file) + ", shuffled", count, seed -> shuffle(real, seed)));
    }
    requireChance("all shuffles", all);
  }

  private static Network shuffle(Network real, int seed) {
    Network source = seed % 2 == 0 ? real.unweighted() : real;
    // The assessment's own copies come from seed 1.
    Draws draws = new Draws(-seed, Draws.Purpose.COPY, 0);
    return Copies.withShuffledWeights(new NeutralOrder(source).links(), draws, () -> false);
  }

  private List<Structure> verdicts(String name, int count, IntFunction<Network> networks)
      throws InterruptedException {
    List<Structure> verdicts = new ArrayList<>();
    for (int seed = 1; seed <= count; seed++) {
      verdicts.add(assess(networks.apply(seed)).structure());
    }
    printCounts(name, verdicts);
    return verdicts;
  }

  private void requireChance(String name, List<Structure> verdicts) {
    printCounts(name, verdicts);
    require(!verdicts.contains(Structure.CLEAR), "chance is never clear");
    require(
        Collections.frequency(verdicts, Structure.WEAK) <= verdicts.size() / 20,
        "chance is weak at most once in twenty");
  }

  private static void printCounts(String name, List<Structure> verdicts) {
    print(
        "%-32s %3d clear %3d weak %3d none",
        name,
        Collections.frequency(verdicts, Structure.CLEAR),
        Collections.frequency(verdicts, Structure.WEAK),
        Collections.frequency(verdicts, Structure.NONE));
  }

  private void webs() throws IOException, InterruptedException {
    List<Structure> all = new ArrayList<>();
    for (Path file : list(Workbench.SHARED.resolve("webs"))) {
      Network network = NetworkFiles.read(file).network();
      Assessment assessment = assess(network);
      all.add(assessment.structure());
      print(
          "%-16s %4d links  %s%s",
          name(file),
          network.linkCount(),
          assessment.structure().label(),
          assessment.tooSmallToTell() ? ", too small to tell" : "");
    }
    printCounts("all webs", all);
  }

  /** A shuffled network also pays for the copies that tell weak structure from none. */
  private void cost() throws InterruptedException {
    Network planted = PlantedNetwork.generate(PlantedNetwork.Shape.withLinks(LARGE), 1).network();
    sweep(Preset.FEW_MIXED.generate(1).network());
    time("planted", planted);
    time("planted, shuffled", shuffle(planted, 1));
    for (Path file : files) {
      Network network = NetworkFiles.read(file).network();
      if (network.linkCount() >= LARGE) {
        time(name(file), network);
      }
    }
  }

  private void time(String name, Network network) throws InterruptedException {
    Landscape landscape = sweep(network);
    double ratio = landscape.assessmentSeconds() / landscape.searchSeconds();
    print(
        "%-20s %7d links: search %.1f s, assessment %.1f s, ratio %.2f, %s",
        name,
        network.linkCount(),
        landscape.searchSeconds(),
        landscape.assessmentSeconds(),
        ratio,
        landscape.assessment().orElseThrow().structure().label());
    require(ratio <= 1, "at most doubles a quick sweep");
  }

  private Landscape sweep(Network network) throws InterruptedException {
    return biflow.sweep(network, SweepSettings.defaults().withQuick(true));
  }

  private Assessment assess(Network network) throws InterruptedException {
    return sweep(network).assessment().orElseThrow();
  }

  private void require(boolean met, String target) {
    if (!met) {
      missed++;
      print("  MISSED: %s", target);
    }
  }

  private static KnownGroups read(Path file, Path groupsFile) throws IOException {
    Network network = NetworkFiles.read(file).network();
    Map<String, Integer> numbers = new HashMap<>();
    Map<String, Integer> groupOfId = new HashMap<>();
    for (String line : Files.readAllLines(groupsFile)) {
      String[] cells = line.split(",", 2);
      groupOfId.put(cells[0], numbers.computeIfAbsent(cells[1], group -> numbers.size()));
    }
    return new KnownGroups(
        network,
        IntStream.range(0, network.nodeCount(Side.LEFT))
            .mapToObj(node -> groupOfId.getOrDefault(Long.toString(network.id(node)), -1))
            .toList());
  }

  private static List<Path> list(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> file.toString().matches(".*\\.net(\\.gz)?")).sorted().toList();
    }
  }

  private static String name(Path file) {
    return file.getFileName().toString().replaceFirst("\\..*", "");
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
