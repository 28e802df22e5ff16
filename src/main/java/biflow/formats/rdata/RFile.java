package biflow.formats.rdata;

import biflow.formats.frame.Allowance;
import biflow.formats.rdata.RObject.Items;
import biflow.formats.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the matrices and data frames in what saveRDS or save wrote, also inside plain lists. */
public final class RFile {
  private static final int WITH_ENCODING = 3;

  private final Allowance allowance;
  private final List<RTable> tables = new ArrayList<>();
  private final List<String> otherClasses = new ArrayList<>();

  private RFile(Allowance allowance) {
    this.allowance = allowance;
  }

  /**
   * Reads an unpacked file, and refuses one that has no table.
   *
   * @param encoding of strings that are not marked and not UTF-8, if the file is wrong about it
   */
  public static List<RTable> tables(
      InputStream stream, Optional<Charset> encoding, Allowance allowance) throws IOException {
    XdrInput in = new XdrInput(stream, allowance);
    // An .rds file starts with "X\n", and a workspace has "RDX2\n" or "RDX3\n" before that.
    if (in.text(2, false, Unserializer.LATIN_1).equals("RD")) {
      in.text("X3\nX\n".length(), false, Unserializer.LATIN_1);
    }
    Charset writers = header(in, allowance);
    RFile file = new RFile(allowance);
    file.search("", new Unserializer(in, encoding.orElse(writers), allowance).read());
    if (file.tables.isEmpty()) {
      throw allowance.error(
          "it holds no matrix or data frame%s; save the network as one, for a graph with igraph's as_data_frame"
              .formatted(
                  file.otherClasses.isEmpty()
                      ? ""
                      : ", but the class " + Text.quoted(file.otherClasses.get(0))));
    }
    return file.tables;
  }

  // Returns the encoding that the writer's strings had, if that is not UTF-8.
  private static Charset header(XdrInput in, Allowance allowance) throws IOException {
    int version = in.nextInt();
    if (version != 2 && version != WITH_ENCODING) {
      throw allowance.error(
          "it has version " + version + " of R's format; save it with version = 3");
    }
    // The versions of R that wrote it and that can read it.
    in.nextInt();
    in.nextInt();
    String name =
        version == WITH_ENCODING ? in.text(in.nextInt(), false, Unserializer.LATIN_1) : "";
    return name.matches("(?i)(CP|ISO-?8859-?|GB|EUC-|BIG)[\\w-]+") && Charset.isSupported(name)
        ? Charset.forName(name)
        : Unserializer.LATIN_1;
  }

  // What has a class is not searched: a graph's layout or a model's matrices are not its data.
  private void search(String name, RObject object) {
    Optional<RTable> table = RTable.of(name, object, allowance);
    if (table.isPresent()) {
      tables.add(table.get());
    } else if (object.inherits("phyloseq")) {
      search(part(name, "@otu_table"), object.attribute("otu_table"));
    } else if (object.attributes().containsKey("class")) {
      otherClasses.add(object.attribute("class").text(0));
    } else if (object.content() instanceof Items) {
      for (int index = 0; index < object.length(); index++) {
        String key = object.attribute("names").text(index);
        search(
            part(name, key.isEmpty() ? "[[" + (index + 1) + "]]" : "$" + key), object.item(index));
      }
    }
  }

  private String part(String whole, String selector) {
    String name = whole.isEmpty() ? selector.replaceFirst("^[$@]", "") : whole + selector;
    allowance.hold(name);
    return name;
  }
}
