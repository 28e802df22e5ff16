package biflow.formats;

import biflow.formats.text.Text;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The files in a zip or tar archive. They are read in place, and never written out. */
final class Archive {
  private interface EntryOpener {
    InputStream open(String name) throws IOException;
  }

  private static final int MOST_FILES = 10_000;

  // What macOS, KONECT and Web of Life put beside a network.
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|(readme|licen[cs]e|citation|references|meta\\.|ent\\.|rel\\.)[^/]*"
              + "|thumbs\\.db|[^/]*\\.(md|pdf|html?|png|jpe?g|docx?|bib))");

  private final Input input;
  private final List<String> names;
  private final EntryOpener opener;

  private Archive(Input input, List<String> names, EntryOpener opener) {
    this.input = input;
    this.names = names;
    this.opener = opener;
    if (names.size() > MOST_FILES) {
      throw input.error(
          "it holds more than the limit of "
              + Text.count(MOST_FILES, "file")
              + "; unpack it first");
    }
  }

  static Archive zip(Input input, long limit) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = openZip(input)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
          throw input.error("it is protected by a password; unpack it first");
        } else if (entry.getSize() > limit) {
          throw LimitedStream.exceeded(limit, input);
        } else if (!entry.isDirectory()) {
          names.add(entry.getName());
        }
      }
    }
    if (names.contains("xl/workbook.bin") || names.contains("Index/Document.iwa")) {
      throw input.error("this kind of spreadsheet is not read; save it as .xlsx or CSV");
    } else if (names.contains("word/document.xml")) {
      throw input.error("this is a Word document; copy the table into a spreadsheet");
    }
    return new Archive(input, names, name -> openZipEntry(input, name));
  }

  static Archive tar(Input input) throws IOException {
    List<String> names = new ArrayList<>();
    try (TarArchiveInputStream tar = new TarArchiveInputStream(input.open())) {
      for (TarArchiveEntry entry;
          names.size() <= MOST_FILES && (entry = tar.getNextEntry()) != null; ) {
        if (entry.isFile()) {
          names.add(entry.getName());
        }
      }
    }
    return new Archive(input, names, name -> openTarEntry(input, name));
  }

  List<String> names() {
    return names;
  }

  /** The kind of workbook that this archive is, if it is one. */
  Optional<Container> workbook() {
    if (names.contains("[Content_Types].xml")) {
      return Optional.of(Container.XLSX);
    }
    return names.contains(OdsReader.CONTENT) ? Optional.of(Container.ODS) : Optional.empty();
  }

  /** Unpacks everything once, since a workbook's reader believes the sizes that it is told. */
  void checkUnpackedSize(long limit) throws IOException {
    long total = 0;
    try (ZipFile zip = openZip(input)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream stream = new LimitedStream(checked(zip, entry), limit, input)) {
          total += stream.transferTo(OutputStream.nullOutputStream());
        }
        if (total > limit) {
          throw LimitedStream.exceeded(limit, input);
        }
      }
    }
  }

  /** The files that could be the network. */
  List<String> candidates() {
    List<String> likely =
        names.stream().filter(name -> !COMPANION.matcher(name).matches()).toList();
    return likely.isEmpty() ? names : likely;
  }

  String only() {
    List<String> candidates = candidates();
    if (candidates.isEmpty()) {
      throw input.error("the archive is empty");
    } else if (candidates.size() > 1) {
      throw input.error(
          "the archive holds several files, %s; choose one with --sheet"
              .formatted(Text.quoted(candidates)));
    }
    return candidates.get(0);
  }

  boolean has(String name) {
    return names.stream().anyMatch(entry -> matches(entry, name));
  }

  String named(String name) {
    List<String> found = names.stream().filter(entry -> matches(entry, name)).toList();
    return found.size() == 1
        ? found.get(0)
        : candidates().get(Choice.among(candidates(), name, "file", input));
  }

  InputStream open(String name) throws IOException {
    return opener.open(name);
  }

  private static boolean matches(String entry, String name) {
    return entry.equals(name) || entry.endsWith("/" + name);
  }

  private static ZipFile openZip(Input input) throws IOException {
    if (input.file().isPresent()) {
      return ZipFile.builder().setPath(input.file().get()).get();
    }
    try (InputStream stream = input.open()) {
      return ZipFile.builder()
          .setSeekableByteChannel(new SeekableInMemoryByteChannel(stream.readAllBytes()))
          .get();
    }
  }

  private static InputStream openZipEntry(Input input, String name) throws IOException {
    ZipFile zip = openZip(input);
    try {
      return new FilterInputStream(checked(zip, zip.getEntry(name))) {
        @Override
        public void close() throws IOException {
          try (zip) {
            super.close();
          }
        }
      };
    } catch (IOException e) {
      zip.close();
      throw e;
    }
  }

  // The library does not compare checksums, and a flipped bit may well turn into another link.
  private static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("the checksum of " + Text.quoted(entry.getName()) + " is wrong");
        }
        return read;
      }
    };
  }

  private static InputStream openTarEntry(Input input, String name) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(input.open());
    try {
      for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
        if (entry.isFile() && entry.getName().equals(name)) {
          return tar;
        }
      }
      throw new EOFException();
    } catch (IOException e) {
      tar.close();
      throw e;
    }
  }
}
