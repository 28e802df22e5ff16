package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Components;
import biflow.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads a network in any {@link NetworkFormat}, packed or not. Every method throws an {@link
 * InputException} when the input is missing, damaged or ambiguous.
 */
public final class NetworkFiles {
  private NetworkFiles() {}

  public static LoadedNetwork read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  public static LoadedNetwork read(Path file, ReadOptions options) {
    return Input.read(file, input -> load(input, options));
  }

  /** Reads a stream to its end without closing it. Messages call it by the given name. */
  public static LoadedNetwork read(InputStream stream, String name, ReadOptions options) {
    return Input.read(stream, name, input -> load(input, options));
  }

  private static LoadedNetwork load(Input file, ReadOptions options) throws IOException {
    Notes notes = new Notes();
    Unpacked content = Unpacked.of(file, options, notes);
    ParsedNetwork parsed =
        content.container() == Container.TEXT
            ? parseText(content.input(), content.options(), notes)
            : parseBinary(content, notes);
    Network network = parsed.network();
    if (options.unweighted()) {
      network = network.unweighted();
    }
    if (options.unweighted() || options.ignoresWeights()) {
      notes.weightsIgnored();
    }
    if (options.largestComponent()) {
      Network whole = network;
      network = Components.of(whole).largest();
      notes.remark(
          "only the largest component was kept, without "
              + Text.count(whole.nodeCount() - network.nodeCount(), "other node"));
    }
    return new LoadedNetwork(network, content.input().where(), parsed.format(), notes);
  }

  private static ParsedNetwork parseBinary(Unpacked content, Notes notes) throws IOException {
    Optional<NetworkFormat> format = content.options().format();
    if (format.filter(given -> !isTable(given)).isPresent()) {
      throw content
          .input()
          .error(
              "this is a workbook or a data frame, so --format can only be links, matrix or groups");
    }
    return switch (content.container()) {
      case XLS -> XlsReader.read(content.input(), content.options(), notes);
      case XLSX -> XlsxReader.read(content.input(), content.options(), notes);
      case ODS -> OdsReader.read(content, notes);
      case R_DATA -> RDataReader.read(content, notes);
      case PARQUET -> {
        refuseSheet(content.input(), content.options());
        yield ParquetReader.read(content, notes);
      }
      case TEXT, GZIP, BZIP2, XZ, ZIP, TAR -> throw new AssertionError(content.container());
    };
  }

  private static ParsedNetwork parseText(Input bytes, ReadOptions options, Notes notes)
      throws IOException {
    Input text = Encodings.decoded(bytes, options.encoding(), notes);
    Optional<NetworkFormat> known =
        options.format().isPresent()
            ? options.format()
            : TextFormats.recognise(text, options, notes);
    NetworkFormat format = known.orElse(NetworkFormat.LINKS);
    refuseIdleOptions(text, format, options);
    return switch (format) {
      case LINKS, MATRIX, GROUPS -> {
        TextTable table = TextTable.of(text, options, notes);
        notes.detail(table.delimiter().description());
        yield TableReader.read(table, options, notes);
      }
      case INFOMAP -> new ParsedNetwork(InfomapReader.read(text, options, notes), format);
      case PAJEK -> new ParsedNetwork(PajekReader.read(text, options, notes), format);
      case UCINET -> new ParsedNetwork(UcinetReader.read(text, options, notes), format);
      case KONECT -> new ParsedNetwork(KonectReader.read(text, options, notes), format);
      case MATRIX_MARKET ->
          new ParsedNetwork(MatrixMarketReader.read(text, options, notes), format);
      case GRAPHML, GEXF -> {
        XmlFile xml = XmlFile.of(text, text.equals(bytes), notes);
        GraphFile graph =
            format == NetworkFormat.GEXF ? new GexfFile(xml, notes) : new GraphmlFile(xml);
        yield new ParsedNetwork(GraphReader.read(graph, options, notes), format);
      }
      case GML ->
          new ParsedNetwork(GraphReader.read(GmlFile.of(text, notes), options, notes), format);
      case HIF -> new ParsedNetwork(HifReader.read(text, options, notes), format);
      case BIOM -> new ParsedNetwork(BiomReader.read(text, options, notes), format);
    };
  }

  // An option that does nothing means that the file is not what its user takes it for.
  private static void refuseIdleOptions(Input text, NetworkFormat format, ReadOptions options) {
    if (!isTable(format) && format != NetworkFormat.PAJEK && format != NetworkFormat.UCINET) {
      refuseSheet(text, options);
    }
    boolean idle =
        switch (format) {
          case GRAPHML, GEXF, GML -> options.right().isPresent();
          case HIF ->
              options.left().isPresent() || options.right().isPresent() || options.oneIdSpace();
          default -> options.choosesColumns() || options.oneIdSpace();
        };
    if (!isTable(format) && (idle || shapesTable(options))) {
      throw text.error(
          "this is a %s file and no table, so leave out the options that choose columns, header, delimiter or lines or treat cells, or add --format links"
              .formatted(format.title()));
    }
  }

  /**
   * Whether an option is given that only a table can follow, the choice of columns and sides aside.
   */
  static boolean shapesTable(ReadOptions options) {
    return options.header().isPresent()
        || options.delimiter().isPresent()
        || options.skippedLines() > 0
        || options.treatsCells();
  }

  private static void refuseSheet(Input file, ReadOptions options) {
    if (options.sheet().isPresent()) {
      throw file.error("this is no workbook, so leave out --sheet");
    }
  }

  private static boolean isTable(NetworkFormat format) {
    return format == NetworkFormat.LINKS
        || format == NetworkFormat.MATRIX
        || format == NetworkFormat.GROUPS;
  }
}
