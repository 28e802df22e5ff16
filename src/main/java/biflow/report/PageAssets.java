package biflow.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;

/** The template, style and scripts that go into every page. */
final class PageAssets {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final String IMPORT_END = " from \"./";

  private PageAssets() {}

  static String template() throws IOException {
    return read("report.html");
  }

  static String style() throws IOException {
    return read("page.css") + read("answer.css") + read("tables.css");
  }

  /** The d3 library under its licence, which asks to be kept with every copy. */
  static String library() throws IOException {
    return "/*\n" + read(D3 + "LICENSE") + "*/\n" + read(D3 + "dist/d3.min.js");
  }

  /**
   * main.js and the modules that it imports as one module, since a single file cannot import. Their
   * top-level names must therefore differ.
   */
  static String script() throws IOException {
    StringBuilder script = new StringBuilder();
    append("main.js", new HashSet<>(), script);
    return script.toString();
  }

  private static void append(String file, Set<String> included, StringBuilder script)
      throws IOException {
    if (!included.add(file)) {
      return;
    }
    boolean inImport = false;
    for (String line : read("scripts/" + file).lines().toList()) {
      inImport |= line.startsWith("import ");
      if (!inImport) {
        script.append(line.startsWith("export ") ? line.substring("export ".length()) : line);
        script.append('\n');
      } else if (line.contains(IMPORT_END)) {
        int start = line.indexOf(IMPORT_END) + IMPORT_END.length();
        append(line.substring(start, line.lastIndexOf('"')), included, script);
        inImport = false;
      }
    }
  }

  private static String read(String resource) throws IOException {
    try (InputStream in = PageAssets.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException(resource + " is missing from the class path; reinstall biflow");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
