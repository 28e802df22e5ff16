package biflow.report;

import biflow.assessment.Assessment;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.StableRanges;
import biflow.mapequation.Mode;
import biflow.mapequation.Partition;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The data elements of the page, within a size budget. The figures have a fixed size for each
 * partition, so the budget is kept by listing fewer nodes. Their shapes are declared in types.js.
 */
final class PageData {
  /** Leaves room under 10 MB for d3, the scripts and the text. */
  static final int BUDGET = 9_000_000;

  private static final int LIST_ALL_UP_TO = 150_000;
  // Once some nodes must go, each listed one costs far more: its modules need their own totals.
  private static final int LISTED_OF_MORE = 10_000;
  private static final int FEWEST_LISTED = 100;

  private final Landscape landscape;
  private final RankedNodes ranked;
  private final Optional<Assessment> recommendation;
  private final List<Partition> partitions = new ArrayList<>();
  private final List<Integer> partitionOfPoint = new ArrayList<>();
  private final List<String> elements = new ArrayList<>();
  private int listedNodes;

  /** Takes a landscape with at least one point. */
  PageData(Landscape landscape, RunDescription run, StableRanges ranges, int budget) {
    this.landscape = landscape;
    ranked = new RankedNodes(landscape.network());
    recommendation = new Answer(landscape).recommendation();
    numberPartitions();
    elements.add(element("overview", new Overview(landscape, run, ranges, partitionOfPoint)));
    elements.addAll(
        landscape.settings().modes().parallelStream().map(this::alluvialElement).toList());
    elements.addAll(
        IntStream.range(0, partitions.size())
            .parallel()
            .mapToObj(number -> element("figures-" + number, json -> writeFigures(json, number)))
            .toList());
    landscape
        .assessment()
        .filter(found -> found.heldOut().links() > 0)
        .ifPresent(
            found ->
                elements.add(
                    element(
                        "candidates",
                        new CandidateGains(found, landscape.settings().markovTime()))));
    recommendation.ifPresent(
        found -> elements.add(element("figures-recommended", json -> writeFigures(json, found))));
    addListing(budget - length(elements));
  }

  /** The script elements that hold the data. */
  String html() {
    return String.join("\n", elements);
  }

  /** How many of the linked nodes the page knows by name. */
  int listedNodes() {
    return listedNodes;
  }

  private void numberPartitions() {
    Map<Partition, Integer> numbers = new LinkedHashMap<>();
    for (PointResult result : landscape.points()) {
      partitionOfPoint.add(numbers.computeIfAbsent(result.partition(), unused -> numbers.size()));
    }
    partitions.addAll(numbers.keySet());
  }

  private String alluvialElement(Mode mode) {
    List<PointResult> points =
        landscape.points().stream().filter(result -> result.point().mode() == mode).toList();
    return element("alluvial-" + mode.label(), new Alluvial(landscape.network(), points));
  }

  private void writeFigures(JsonGenerator json, int number) throws IOException {
    Modules modules = new Modules(landscape.network(), partitions.get(number));
    json.writeStartObject();
    json.writeFieldName("matrix");
    new OrderedMatrix(ranked, modules).write(json);
    json.writeFieldName("map");
    new ModuleMap(modules).write(json);
    Codebooks codebooks = new Codebooks(ranked, modules);
    json.writeObjectFieldStart("codebooks");
    for (int point = 0; point < partitionOfPoint.size(); point++) {
      if (partitionOfPoint.get(point) == number) {
        json.writeFieldName(Integer.toString(point));
        codebooks.write(json, landscape.points().get(point).point().objective());
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeFigures(JsonGenerator json, Assessment assessment) throws IOException {
    json.writeStartObject();
    json.writeFieldName("matrix");
    new OrderedMatrix(ranked, new Modules(landscape.network(), assessment.recommended()))
        .write(json);
    json.writeFieldName("roles");
    new RolePlot(ranked, assessment).write(json);
    json.writeEndObject();
  }

  private void addListing(long room) {
    int linked = landscape.network().linkedNodeCount();
    listedNodes = linked <= LIST_ALL_UP_TO ? linked : LISTED_OF_MORE;
    List<String> listing = listingElements();
    while (length(listing) > room && listedNodes > FEWEST_LISTED) {
      long fitting = listedNodes * room / length(listing) / 2;
      listedNodes = (int) Math.max(FEWEST_LISTED, Math.min(LISTED_OF_MORE, fitting));
      listing = listingElements();
    }
    elements.addAll(listing);
  }

  private List<String> listingElements() {
    // The middle of the first mode is the partition most like all the others.
    int modes = landscape.settings().modes().size();
    Partition typical = landscape.points().get(landscape.points().size() / modes / 2).partition();
    NamedNodes listing = new NamedNodes(ranked, listedNodes, typical);
    Map<String, Supplier<Json.Value>> values = new LinkedHashMap<>();
    values.put("nodes", () -> listing);
    recommendation.ifPresent(
        found ->
            values.put(
                "recommended",
                () -> new ListedRecommendation(landscape.network(), found, listing)));
    for (int number = 0; number < partitions.size(); number++) {
      Partition partition = partitions.get(number);
      values.put("tree-" + number, () -> new ListedTree(landscape.network(), partition, listing));
    }
    return List.copyOf(values.entrySet()).parallelStream()
        .map(value -> element(value.getKey(), value.getValue().get()))
        .toList();
  }

  private static String element(String name, Json.Value value) {
    return "<script type=\"application/json\" id=\"data-%s\">%s</script>"
        .formatted(name, Json.embedded(value));
  }

  private static long length(List<String> elements) {
    return elements.stream().mapToLong(String::length).sum();
  }
}
