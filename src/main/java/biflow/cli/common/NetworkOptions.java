package biflow.cli.common;

import biflow.formats.InputException;
import biflow.formats.LoadedNetwork;
import biflow.formats.NetworkFiles;
import biflow.formats.NetworkFormat;
import biflow.formats.ReadOptions;
import biflow.network.Network;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The network argument and the reading options that every command with a network shares. */
public final class NetworkOptions {
  private static final String STANDARD_INPUT = "-";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description = "The network's file, or - for standard input.")
  private String file = STANDARD_INPUT;

  private ReadOptions options = ReadOptions.defaults();

  @Option(
      names = "--format",
      order = 101,
      paramLabel = "NAME",
      description =
          "links, matrix, groups, infomap, pajek, ucinet, konect, matrix-market, graphml, gexf, gml, hif or"
              + " biom."
              + " Default: recognised from the content.")
  void format(String name) {
    try {
      options = options.withFormat(NetworkFormat.named(name));
    } catch (InputException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  @Option(
      names = "--left",
      order = 102,
      paramLabel = "COLUMN",
      description = "The column of left nodes in a link list: its name, or its number from 1.")
  void left(String column) {
    options = options.withLeft(column);
  }

  @Option(
      names = "--right",
      order = 103,
      paramLabel = "COLUMN",
      description = "The column of right nodes.")
  void right(String column) {
    options = options.withRight(column);
  }

  @Option(
      names = "--weight",
      order = 104,
      paramLabel = "COLUMN",
      description = "The column of weights, or none to count each row as 1.")
  void weight(String column) {
    options = options.withWeight(column);
  }

  @Option(
      names = "--sheet",
      order = 105,
      paramLabel = "NAME",
      description =
          "The sheet of a workbook, file of a zip archive or network of a Pajek project:"
              + " its name, or its number from 1.")
  void sheet(String name) {
    options = options.withSheet(name);
  }

  @Option(
      names = "--header",
      order = 108,
      paramLabel = "yes|no",
      description = "Whether a table's first row names its columns.")
  void header(String answer) {
    options = options.withHeader(choose("--header", answer, "yes", "no"));
  }

  @Option(
      names = "--skip",
      order = 109,
      paramLabel = "N",
      description = "Pass over a table's first N lines.")
  void skip(int lines) {
    if (lines < 0) {
      throw new ParameterException(
          command.commandLine(), "--skip is " + lines + "; give 0 or more");
    }
    options = options.withSkippedLines(lines);
  }

  @Option(
      names = "--delimiter",
      order = 110,
      paramLabel = "TEXT",
      description =
          "What separates a table's cells: tab, space, comma, semicolon or the text itself.")
  void delimiter(String name) {
    String delimiter =
        switch (name) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          case "comma" -> ",";
          case "semicolon" -> ";";
          default -> name;
        };
    try {
      options = options.withDelimiter(delimiter);
    } catch (InputException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  @Option(
      names = "--decimal",
      order = 111,
      paramLabel = "point|comma",
      description = "The decimal mark.")
  void decimalMark(String mark) {
    boolean point =
        mark.equals(".") || (!mark.equals(",") && choose("--decimal", mark, "point", "comma"));
    options = options.withDecimalMark(point ? '.' : ',');
  }

  @Option(
      names = "--encoding",
      order = 112,
      paramLabel = "NAME",
      description = "The text's encoding, if it is not Unicode or Windows-1252.")
  void encoding(String name) {
    try {
      options = options.withEncoding(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          command.commandLine(),
          "there is no encoding " + name + "; examples are UTF-8, windows-1250, MacRoman and GBK",
          e);
    }
  }

  @Option(names = "--unweighted", order = 106, description = "Give every link the weight 1.")
  void unweighted(boolean unweighted) {
    options = options.withUnweighted(unweighted);
  }

  @Option(
      names = "--largest-component",
      order = 107,
      description = "Keep only the connected component with the most nodes.")
  void largestComponent(boolean largest) {
    options = options.withLargestComponent(largest);
  }

  @Option(
      names = "--split",
      order = 113,
      paramLabel = "SEP",
      description =
          "Split the right-hand cell at SEP, and give each part the row's weight; none keeps it whole.")
  void split(String separator) {
    options = options.withSplit(separator);
  }

  @Option(
      names = "--skip-incomplete",
      order = 114,
      description = "Leave out the rows with an empty or NA name or weight.")
  void skipIncomplete(boolean skip) {
    options = options.withSkipIncomplete(skip);
  }

  @Option(names = "--keep-na", order = 115, description = "Read NA, NULL and the like as names.")
  void keepNa(boolean keep) {
    options = options.withKeepNa(keep);
  }

  @Option(
      names = "--ignore-columns",
      order = 116,
      split = ",",
      paramLabel = "COLUMN",
      description =
          "The columns of a matrix that are not nodes; A:B is a range, and none keeps all.")
  void ignoredColumns(List<String> columns) {
    options = options.withIgnoredColumns(columns.equals(List.of("none")) ? List.of() : columns);
  }

  @Option(
      names = "--one-id-space",
      order = 117,
      description = "Both ends share one set of names: find the sides from the links.")
  void oneIdSpace(boolean one) {
    options = options.withOneIdSpace(one);
  }

  @Option(
      names = "--group-names",
      order = 118,
      description = "With --format groups, a line's first cell names its group.")
  void groupNames(boolean named) {
    options = options.withGroupNames(named);
  }

  /** The file as the user named it. */
  public String name() {
    return file.equals(STANDARD_INPUT) ? "standard input" : file;
  }

  public Network read(boolean quiet) {
    return load(quiet).network();
  }

  /** Reads the network and says what was read; if quiet, only when the reader had to choose. */
  public LoadedNetwork load(boolean quiet) {
    LoadedNetwork loaded =
        file.equals(STANDARD_INPUT)
            ? NetworkFiles.read(System.in, name(), options)
            : NetworkFiles.read(path(), options);
    if (!quiet || !loaded.notes().isEmpty()) {
      PrintWriter err = command.commandLine().getErr();
      err.println(loaded.description());
      err.flush();
    }
    return loaded;
  }

  private Path path() {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InputException(file + ": this is not a file name here; is the locale UTF-8?", e);
    }
  }

  private boolean choose(String option, String given, String yes, String no) {
    if (!given.equalsIgnoreCase(yes) && !given.equalsIgnoreCase(no)) {
      throw new ParameterException(
          command.commandLine(), "%s is %s; give %s or %s".formatted(option, given, yes, no));
    }
    return given.equalsIgnoreCase(yes);
  }
}
