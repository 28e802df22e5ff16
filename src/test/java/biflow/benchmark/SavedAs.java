package biflow.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.network.Network;
import biflow.network.Side;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Saves a network with names and whole weights, in the least that each format requires. */
enum SavedAs {
  CSV,
  GML,
  GEXF,
  HIF,
  BIOM,
  ODS,
  PARQUET,
  RDS;

  /** The ends are counted within their sides. */
  record Link(int left, int right, int weight) {
    List<String> cells() {
      return List.of("user " + left, "item " + right, Integer.toString(weight));
    }
  }

  static final List<String> HEADER = List.of("user", "item", "weight");

  void save(Network network, Path file) throws IOException {
    List<Link> links = links(network);
    List<String> users = names("user ", network.nodeCount(Side.LEFT));
    List<String> items = names("item ", network.nodeCount(Side.RIGHT));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      switch (this) {
        case CSV ->
            write(out, "user,item,weight\n", links, link -> row(link, "", ",", ",", ""), "\n");
        case GML -> {
          write(out, "graph [\n", users, id -> "node [ id \"" + id + "\" bipartite 0 ]", "\n");
          write(out, "\n", items, id -> "node [ id \"" + id + "\" bipartite 1 ]", "\n");
          Function<Link, String> edge =
              link -> row(link, "edge [ source \"", "\" target \"", "\" weight ", " ]");
          write(out, "\n", links, edge, "\n").write(']');
        }
        case GEXF -> {
          String start =
              "<gexf><graph><attributes class='node'><attribute id='0' title='bipartite'>"
                  + "<default>0</default></attribute></attributes><nodes>";
          String right = "'><attvalues><attvalue for='0' value='1'/></attvalues></node>";
          write(out, start, users, id -> "<node id='" + id + "'/>", "\n");
          write(out, "\n", items, id -> "<node id='" + id + right, "\n");
          Function<Link, String> edge =
              link -> row(link, "<edge source='", "' target='", "' weight='", "'/>");
          write(out, "</nodes><edges>", links, edge, "\n").write(bytes("</edges></graph></gexf>"));
        }
        case HIF -> {
          Function<Link, String> incidence =
              link -> row(link, "{\"edge\": \"", "\", \"node\": \"", "\", \"weight\": ", "}");
          write(out, "{\"incidences\": [", links, incidence, ",\n").write(bytes("]}"));
        }
        case BIOM -> {
          Function<String, String> node = id -> "{\"id\": \"" + id + "\"}";
          Function<Link, String> entry =
              link -> List.of(link.left(), link.right(), link.weight()).toString();
          write(out, "{\"matrix_type\": \"sparse\", \"rows\": [", users, node, ",");
          write(out, "], \"columns\": [", items, node, ",");
          write(out, "], \"data\": [", links, entry, ",").write(bytes("]}"));
        }
        case ODS -> saveOds(links, out);
        case PARQUET -> PlainParquet.write(links, out);
        case RDS -> saveRds(links, new DataOutputStream(out));
      }
    }
  }

  private static List<Link> links(Network network) {
    List<Link> links = new ArrayList<>();
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        int right = network.indexInSide(network.rightEnd(link));
        links.add(new Link(left, right, (int) network.weight(link)));
      }
    }
    return links;
  }

  private static List<String> names(String stem, int count) {
    return IntStream.range(0, count).mapToObj(index -> stem + index).toList();
  }

  private static String row(Link link, String start, String first, String second, String end) {
    List<String> cells = link.cells();
    return start + cells.get(0) + first + cells.get(1) + second + cells.get(2) + end;
  }

  private static <T> OutputStream write(
      OutputStream out, String start, List<T> items, Function<T, String> text, String between)
      throws IOException {
    String before = start;
    for (T item : items) {
      out.write(bytes(before + text.apply(item)));
      before = between;
    }
    return out;
  }

  private static void saveOds(List<Link> links, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("content.xml"));
      String open = "<table-row><table-cell><p>";
      String next = "</p></table-cell><table-cell><p>";
      String close = "</p></table-cell></table-row>";
      String start = "<table name='A'>" + open + String.join(next, HEADER) + close;
      OutputStream buffered = new BufferedOutputStream(zip);
      write(buffered, start, links, link -> row(link, open, next, next, close), "");
      buffered.write(bytes("</table>"));
      buffered.flush();
    }
  }

  // The numbers are R's types: a list with attributes (531), integers (13) and the end (254).
  private static void saveRds(List<Link> links, DataOutputStream out) throws IOException {
    out.writeBytes("X\n");
    ints(out, 2, 0, 0, 531, HEADER.size());
    strings(out, links.stream().map(link -> link.cells().get(0)).toList());
    strings(out, links.stream().map(link -> link.cells().get(1)).toList());
    ints(out, 13, links.size());
    ints(out, links.stream().mapToInt(Link::weight).toArray());
    tag(out, "names");
    strings(out, HEADER);
    tag(out, "class");
    strings(out, List.of("data.frame"));
    tag(out, "row.names");
    ints(out, 13, 2, Integer.MIN_VALUE, -links.size(), 254);
  }

  private static void tag(DataOutputStream out, String name) throws IOException {
    ints(out, 1026, 1, 9, name.length());
    out.writeBytes(name);
  }

  private static void strings(DataOutputStream out, List<String> texts) throws IOException {
    ints(out, 16, texts.size());
    for (String text : texts) {
      ints(out, 9, text.length());
      out.write(bytes(text));
    }
  }

  private static void ints(DataOutputStream out, int... values) throws IOException {
    for (int value : values) {
      out.writeInt(value);
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
