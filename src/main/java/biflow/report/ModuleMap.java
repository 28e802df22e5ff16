package biflow.report;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/**
 * The largest modules and the flow between them, drawn in place of a network with too many nodes. A
 * module with much of the flow gives way to its submodules, since a deep tree has few top modules.
 */
final class ModuleMap implements Json.Value {
  private static final int MOST_MODULES = 40;
  private static final double OPENED_FROM_FLOW = 0.12;

  private final Modules modules;
  private final int[] shown;
  private final double[][] crossing;

  ModuleMap(Modules modules) {
    this.modules = modules;
    Partition partition = modules.partition();
    shown = modules.largest(MOST_MODULES, module -> modules.isExposed(module, OPENED_FROM_FLOW));
    int[] positions = modules.positionsIn(shown);
    crossing = new double[shown.length + 1][shown.length + 1];
    Network network = modules.network();
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        int one = positions[partition.moduleOf(left)];
        int other = positions[partition.moduleOf(network.rightEnd(link))];
        crossing[Math.min(one, other)][Math.max(one, other)] += network.linkFlow(link);
      }
    }
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("modules");
    for (int module : shown) {
      json.writeStartObject();
      modules.writeLabel(json, module);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("links");
    for (int one = 0; one < shown.length; one++) {
      for (int other = one + 1; other < shown.length; other++) {
        if (crossing[one][other] > 0) {
          json.writeStartArray();
          json.writeNumber(one);
          json.writeNumber(other);
          json.writeNumber((float) crossing[one][other]);
          json.writeEndArray();
        }
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
