package biflow.report;

import static biflow.mapequation.Partition.NONE;

import biflow.landscape.PointResult;
import biflow.mapequation.Partition;
import biflow.network.Network;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the flow of one mode's modules divides and joins from one grid point to the next. Neighbours
 * with the same partition share a column, and the smallest modules of a column share a band.
 */
final class Alluvial implements Json.Value {
  private static final int MOST_BANDS = 24;
  private static final double THINNEST_RIBBON = 2e-4;

  private final Network network;
  private final List<PointResult> points;

  /** Takes the points of one mode, by growing information. */
  Alluvial(Network network, List<PointResult> points) {
    this.network = network;
    this.points = points;
  }

  /** The modules of one column at one level; the band after the last holds all others. */
  private static final class Bands {
    private final Modules modules;
    private final int[] shown;
    private final int[] bandOfModule;

    Bands(Modules modules, boolean leaves) {
      this.modules = modules;
      shown = modules.largest(MOST_BANDS, leaves ? modules::isLeaf : modules::isMain);
      bandOfModule = modules.positionsIn(shown);
    }

    int bandOf(int node) {
      return bandOfModule[modules.partition().moduleOf(node)];
    }
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    boolean nested = points.stream().anyMatch(point -> point.score().levels() > 2);
    Bands[] previous = new Bands[2];
    json.writeStartArray();
    for (int first = 0, end; first < points.size(); first = end) {
      Partition partition = points.get(first).partition();
      end = first + 1;
      while (end < points.size() && points.get(end).partition().equals(partition)) {
        end++;
      }
      Modules modules = new Modules(network, partition);
      json.writeStartObject();
      json.writeNumberField("first", first);
      json.writeNumberField("last", end - 1);
      for (int level = 0; level < (nested ? 2 : 1); level++) {
        Bands bands = new Bands(modules, level == 1);
        json.writeFieldName(level == 1 ? "leaf" : "main");
        writeBands(json, bands, previous[level]);
        previous[level] = bands;
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeBands(JsonGenerator json, Bands bands, @Nullable Bands previous)
      throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("modules");
    for (int module : bands.shown) {
      json.writeStartObject();
      bands.modules.writeLabel(json, module);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("ribbons");
    if (previous != null) {
      writeRibbons(json, previous, bands);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeRibbons(JsonGenerator json, Bands from, Bands to) throws IOException {
    double[][] shared = new double[from.shown.length + 1][to.shown.length + 1];
    for (int node = 0; node < network.nodeCount(); node++) {
      if (from.modules.partition().moduleOf(node) != NONE) {
        shared[from.bandOf(node)][to.bandOf(node)] += network.flow(node);
      }
    }
    for (int source = 0; source < shared.length; source++) {
      for (int target = 0; target < shared[source].length; target++) {
        if (shared[source][target] >= THINNEST_RIBBON) {
          json.writeStartArray();
          json.writeNumber(source);
          json.writeNumber(target);
          json.writeNumber((float) shared[source][target]);
          json.writeEndArray();
        }
      }
    }
  }
}
