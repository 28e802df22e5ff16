package biflow.report;

import biflow.assessment.Assessment;
import biflow.assessment.NodeMeasures;
import biflow.assessment.Role;
import biflow.network.Network;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * z against c for every node, in a bounded number of marks: nodes of one side and role that would
 * cover each other share the mark of the one with most flow.
 */
final class RolePlot implements Json.Value {
  /** The page knows a role by its position here. */
  static final List<Role> ROLES =
      List.of(Role.PERIPHERAL, Role.CONNECTOR, Role.MODULE_HUB, Role.NETWORK_HUB);

  private static final int COLUMNS = 60;
  private static final int ROWS = 40;

  private record Cell(int side, Role role, long column, long row) {}

  private static final class Mark {
    final int node;
    int nodes;

    Mark(int node) {
      this.node = node;
    }
  }

  private final Network network;
  private final Assessment assessment;
  private final int[] nodesWithRole = new int[ROLES.size()];
  private final Map<Cell, Mark> marks = new LinkedHashMap<>();

  RolePlot(RankedNodes ranked, Assessment assessment) {
    network = ranked.network();
    this.assessment = assessment;
    NodeMeasures measures = assessment.nodes();
    DoubleSummaryStatistics z =
        Arrays.stream(ranked.byFlow())
            .mapToDouble(node -> measures.z(node).orElse(0))
            .summaryStatistics();
    double rowHeight = Math.max(Role.HUB_Z, z.getMax() - z.getMin()) / ROWS;
    for (int node : ranked.byFlow()) {
      Role role = measures.role(node);
      nodesWithRole[ROLES.indexOf(role)]++;
      if (measures.z(node).isPresent()) {
        Cell cell =
            new Cell(
                Sides.index(network.side(node)),
                role,
                Math.round(measures.c(node) * COLUMNS),
                Math.round(measures.z(node).getAsDouble() / rowHeight));
        marks.computeIfAbsent(cell, unused -> new Mark(node)).nodes++;
      }
    }
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("hubZ", Role.HUB_Z);
    json.writeNumberField("connectorC", Role.CONNECTOR_C);
    json.writeArrayFieldStart("roles");
    for (Role role : ROLES) {
      json.writeStartObject();
      json.writeStringField("name", role.label());
      json.writeNumberField("nodes", nodesWithRole[ROLES.indexOf(role)]);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("marks");
    for (Mark mark : marks.values()) {
      writeMark(json, mark);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeMark(JsonGenerator json, Mark mark) throws IOException {
    NodeMeasures measures = assessment.nodes();
    json.writeStartObject();
    json.writeStringField("name", Labels.shown(network.name(mark.node)));
    json.writeNumberField("side", Sides.index(network.side(mark.node)));
    json.writeNumberField("module", assessment.recommended().moduleOf(mark.node));
    json.writeNumberField("role", ROLES.indexOf(measures.role(mark.node)));
    json.writeNumberField("z", (float) measures.z(mark.node).orElseThrow());
    json.writeNumberField("c", (float) measures.c(mark.node));
    json.writeNumberField("nodes", mark.nodes);
    json.writeEndObject();
  }
}
