package biflow.report;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;

/**
 * The biadjacency matrix with its rows (left nodes) and columns (right nodes) in tree order. A side
 * with too many nodes is cut into equal runs that share a row or column.
 */
final class OrderedMatrix implements Json.Value {
  private static final int MOST_LINES = 140;
  private static final int SHADES = 6;
  private static final int MOST_BOXES = 150;

  private final Network network;
  private final Modules modules;
  private final int[] ordered;
  private final int rows;
  private final int columns;
  private final double[] cells;

  OrderedMatrix(RankedNodes ranked, Modules modules) {
    network = ranked.network();
    this.modules = modules;
    ordered = RankedNodes.inTreeOrder(ranked.byFlow(), modules.partition());
    rows = lines(Side.LEFT);
    columns = lines(Side.RIGHT);
    int[] lineOf = new int[network.nodeCount()];
    long[] placed = new long[2];
    for (int node : ordered) {
      Side side = network.side(node);
      lineOf[node] =
          (int) (placed[Sides.index(side)]++ * lines(side) / network.linkedNodeCount(side));
    }
    cells = new double[rows * columns];
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        cells[lineOf[left] * columns + lineOf[network.rightEnd(link)]] += network.weight(link);
      }
    }
  }

  private int lines(Side side) {
    return Math.min(MOST_LINES, network.linkedNodeCount(side));
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("rows", rows);
    json.writeNumberField("columns", columns);
    writeNames(json, "rowNames", Side.LEFT);
    writeNames(json, "columnNames", Side.RIGHT);
    writeShades(json);
    writeBoxes(json);
    json.writeEndObject();
  }

  private void writeNames(JsonGenerator json, String field, Side side) throws IOException {
    if (network.linkedNodeCount(side) <= MOST_LINES) {
      json.writeArrayFieldStart(field);
      for (int node : ordered) {
        if (network.side(node) == side) {
          json.writeString(Labels.shown(network.name(node)));
        }
      }
      json.writeEndArray();
    }
  }

  // One digit for each cell: 0 when empty, else its weight's class on a logarithmic scale.
  private void writeShades(JsonGenerator json) throws IOException {
    double lightest = Double.MAX_VALUE;
    double heaviest = 0;
    for (double weight : cells) {
      lightest = weight > 0 ? Math.min(lightest, weight) : lightest;
      heaviest = Math.max(heaviest, weight);
    }
    double lowest = Math.log(lightest);
    double span = Math.log(heaviest) - lowest;
    char[] shades = new char[cells.length];
    Arrays.fill(shades, '0');
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] > 0) {
        double share = span > 0 ? (Math.log(cells[cell]) - lowest) / span : 1;
        shades[cell] = Character.forDigit(Math.min(SHADES, 1 + (int) (share * SHADES)), 10);
      }
    }
    json.writeNumberField("lightest", lightest);
    json.writeNumberField("heaviest", heaviest);
    json.writeStringField("shades", new String(shades));
  }

  // Outlines of the main and the leaf modules that cover at least a cell.
  private void writeBoxes(JsonGenerator json) throws IOException {
    Partition partition = modules.partition();
    int[] firstRows = firstPositions(Side.LEFT);
    int[] firstColumns = firstPositions(Side.RIGHT);
    json.writeArrayFieldStart("boxes");
    for (int module :
        modules.largest(
            MOST_BOXES,
            candidate ->
                (modules.isLeaf(candidate) || modules.isMain(candidate))
                    && extent(candidate, Side.LEFT) * extent(candidate, Side.RIGHT) >= 1)) {
      json.writeStartObject();
      Json.writeInts(json, "path", partition.pathOf(module));
      json.writeBooleanField("main", modules.isMain(module));
      json.writeNumberField("row", inLines(firstRows[module], Side.LEFT));
      json.writeNumberField("column", inLines(firstColumns[module], Side.RIGHT));
      json.writeNumberField("rows", extent(module, Side.LEFT));
      json.writeNumberField("columns", extent(module, Side.RIGHT));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private int[] firstPositions(Side side) {
    int[] first = new int[modules.count()];
    int[] nextInside = new int[modules.count()];
    for (int module = 1; module < first.length; module++) {
      int parent = modules.partition().parentOf(module);
      first[module] = nextInside[parent];
      nextInside[module] = first[module];
      nextInside[parent] += modules.nodeCount(module, side);
    }
    return first;
  }

  private float extent(int module, Side side) {
    return inLines(modules.nodeCount(module, side), side);
  }

  private float inLines(int nodes, Side side) {
    return (float) ((double) nodes * lines(side) / network.linkedNodeCount(side));
  }
}
