package biflow.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import biflow.formats.text.Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Named bytes that can be read more than once: first to recognise them, then to parse them. */
final class Input implements Place {
  interface Opener {
    InputStream open() throws IOException;
  }

  interface Reading<T> {
    T from(Input input) throws IOException;
  }

  private final String name;
  private final Opener opener;
  private final Optional<Path> file;

  Input(String name, Opener opener) {
    this(name, opener, Optional.empty());
  }

  private Input(String name, Opener opener, Optional<Path> file) {
    this.name = name;
    this.opener = opener;
    this.file = file;
  }

  /** Reads a file, and turns every failure into a message. */
  static <T> T read(Path file, Reading<T> reading) {
    String name = Text.oneLine(file.toString());
    if (Files.isDirectory(file)) {
      throw new InputException(name + ": this is a directory; give a file in it");
    }
    try {
      if (Files.isRegularFile(file)) {
        return reading.from(of(name, file));
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        return read(pipe, name, reading);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a stream by way of a temporary file, which keeps it out of the heap. */
  static <T> T read(InputStream stream, String name, Reading<T> reading) {
    try {
      Path copy = Files.createTempFile("biflow-input", "");
      try {
        try (OutputStream out = Files.newOutputStream(copy)) {
          stream.transferTo(out);
        }
        return reading.from(of(name, copy));
      } finally {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  InputStream open() throws IOException {
    return opener.open();
  }

  /** The file that holds exactly these bytes, if there is one. */
  Optional<Path> file() {
    return file;
  }

  /** The first bytes, one character for each. */
  String head(int length) throws IOException {
    try (InputStream stream = open()) {
      return new String(stream.readNBytes(length), ISO_8859_1);
    }
  }

  Place at(long line) {
    return () -> name + ", line " + line;
  }

  @Override
  public String where() {
    return name;
  }

  private static Input of(String name, Path file) {
    return new Input(name, () -> Files.newInputStream(file), Optional.of(file));
  }

  private static InputException unreadable(String name, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      problem = "there is no permission to read it";
    } else if (cause instanceof EOFException) {
      problem = "the file is cut off; copy or download it again";
    } else {
      problem =
          "cannot read it, or it is damaged: "
              + Objects.toString(cause.getMessage(), "no reason given");
    }
    return new InputException(name + ": " + Text.oneLine(problem), cause);
  }
}
