package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.Saving.Page;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small seeded network with no isolated node, which can be saved in every format. */
final class RandomNetwork {
  private interface LinkText {
    String of(int row, int column, String weight);
  }

  private static final List<String> STEMS =
      List.of("Rosa sp. ", "Åsa, ", "O'Hara #", "=A", "蜂", "a;b ", "x<y & ");
  private static final List<String> WEIGHTS =
      List.of("1", "2", "7", "0.25", "13.5", "1e-05", "0.30000000000000004");

  private final List<String> rows;
  private final List<String> columns;
  private final String[][] cells;

  RandomNetwork(Random random) {
    rows = names(random, "r");
    columns = names(random, "c");
    cells = new String[rows.size()][columns.size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        boolean spanning = row == column % rows.size() || column == row % columns.size();
        cells[row][column] =
            spanning || random.nextInt(3) == 0 ? WEIGHTS.get(random.nextInt(WEIGHTS.size())) : "0";
      }
    }
  }

  /** A tree of any shape, in which modules may hold both nodes and modules. */
  static Partition partition(Network network, Random random) {
    int[] parents =
        IntStream.range(0, 2 + random.nextInt(8))
            .map(module -> module == 0 ? -1 : random.nextInt(module))
            .toArray();
    return Partition.of(
        network, random.ints(network.nodeCount(), 1, parents.length).toArray(), parents);
  }

  Network network() {
    NetworkBuilder builder = Network.builder();
    rows.forEach(name -> builder.addNode(Side.LEFT, name));
    columns.forEach(name -> builder.addNode(Side.RIGHT, name));
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        builder.addLink(row, column, Double.parseDouble(cells[row][column]));
      }
    }
    return builder.build();
  }

  /** The files that keep the names. */
  Map<String, byte[]> namedFiles() throws IOException {
    String vertices =
        IntStream.range(0, nodes())
            .mapToObj(node -> (node + 1) + " \"" + name(node) + "\"\n")
            .collect(Collectors.joining());
    String edges =
        links(
            (row, column, weight) ->
                (rows.size() + column + 1) + " " + (row + 1) + " " + weight + "\n");
    String pajek = "*Vertices " + nodes() + " " + rows.size() + "\n" + vertices;
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("links", bytes(Saving.delimited(linkTable(), ",", "\n")));
    files.put("matrix", bytes(Saving.delimited(matrixTable(), "\t", "\r\n")));
    files.put("xlsx", Saving.xlsx(new Page("A", matrixTable())));
    files.put("xls", Saving.xls(new Page("A", linkTable())));
    files.put(
        "infomap",
        bytes("*Vertices\n" + vertices + "*Bipartite " + (rows.size() + 1) + "\n" + edges));
    files.put("pajek edges", bytes(pajek + "*Edges\n" + edges));
    files.put("pajek matrix", bytes(pajek + "*Matrix\n" + grid()));
    files.put(
        "ucinet",
        bytes(
            "DL NR=%s NC=%s\nROW LABELS:\n%s\nCOLUMN LABELS:\n%s\nDATA:\n%s"
                .formatted(rows.size(), columns.size(), labels(rows), labels(columns), grid())));
    files.put("graphml", bytes(graphml()));
    return files;
  }

  /** The files that number the nodes, in the order of {@link #network()}. */
  Map<String, byte[]> numberedFiles() {
    String entries =
        links((row, column, weight) -> (row + 1) + " " + (column + 1) + " " + weight + "\n");
    String sizes = rows.size() + " " + columns.size() + " " + entries.lines().count();
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("konect", bytes("% bip posweighted\n" + entries));
    files.put(
        "matrix-market",
        bytes("%%MatrixMarket matrix coordinate real general\n" + sizes + "\n" + entries));
    files.put("numbered links", bytes(entries));
    return files;
  }

  private String graphml() {
    String nodes =
        IntStream.range(0, nodes())
            .map(node -> nodes() - 1 - node)
            .mapToObj(
                node ->
                    "<node id=\"%s\"><data key='t'>%s</data></node>\n"
                        .formatted(Saving.escaped(name(node)), node >= rows.size()))
            .collect(Collectors.joining());
    String edges =
        links(
            (row, column, weight) ->
                "<edge source=\"%s\" target=\"%s\"><data key='w'>%s</data></edge>\n"
                    .formatted(
                        Saving.escaped(rows.get(row)),
                        Saving.escaped(columns.get(column)),
                        weight));
    return "<graphml><key id='t' for='node' attr.name='type'/><key id='w' for='edge'"
        + " attr.name='weight'/><graph>\n"
        + nodes
        + edges
        + "</graph></graphml>";
  }

  private List<List<String>> linkTable() {
    return ("kukka|hyonteinen|maara\n"
            + links(
                (row, column, weight) ->
                    rows.get(row) + "|" + columns.get(column) + "|" + weight + "\n"))
        .lines()
        .map(line -> List.of(line.split("\\|", -1)))
        .toList();
  }

  private List<List<String>> matrixTable() {
    List<List<String>> table = new ArrayList<>();
    for (int row = -1; row < rows.size(); row++) {
      List<String> line = new ArrayList<>(row < 0 ? columns : List.of(cells[row]));
      line.add(0, row < 0 ? "" : rows.get(row));
      table.add(line);
    }
    return table;
  }

  private String links(LinkText text) {
    StringBuilder all = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        all.append(cells[row][column].equals("0") ? "" : text.of(row, column, cells[row][column]));
      }
    }
    return all.toString();
  }

  private String grid() {
    return List.of(cells).stream()
        .map(row -> String.join(" ", row) + "\n")
        .collect(Collectors.joining());
  }

  private int nodes() {
    return rows.size() + columns.size();
  }

  private String name(int node) {
    return node < rows.size() ? rows.get(node) : columns.get(node - rows.size());
  }

  private static String labels(List<String> names) {
    return names.stream().map(name -> '"' + name + '"').collect(Collectors.joining("\n"));
  }

  private static List<String> names(Random random, String suffix) {
    return IntStream.range(0, 2 + random.nextInt(8))
        .mapToObj(index -> STEMS.get(random.nextInt(STEMS.size())) + index + suffix)
        .toList();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
