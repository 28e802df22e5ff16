package biflow.formats;

import biflow.formats.text.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * What lies inside any layers of compression and archives.
 *
 * @param container one that packs no other file
 * @param options without the sheet, if that named a file of an archive
 * @param packedBytes the size of the outermost file, which sets the limits
 */
record Unpacked(Input input, Container container, ReadOptions options, long packedBytes) {
  private static final int MOST_LAYERS = 4;

  static Unpacked of(Input packed, ReadOptions given, Notes notes) throws IOException {
    long size = Files.size(packed.file().orElseThrow());
    long limit = ReadLimits.unpackedBytes(size);
    Input input = packed;
    ReadOptions options = given;
    for (int layer = 0; layer <= MOST_LAYERS; layer++) {
      Input outer = input;
      Container container = Container.of(outer);
      switch (container) {
        case TEXT, XLS, XLSX, ODS, PARQUET, R_DATA -> {
          return new Unpacked(outer, container, options, size);
        }
        case GZIP ->
            input =
                limited(
                    outer.where(), limit, outer, stream -> new GZIPInputStream(stream, 1 << 16));
        case BZIP2 -> input = limited(outer.where(), limit, outer, Bzip2::open);
        case XZ -> input = limited(outer.where(), limit, outer, stream -> Xz.open(stream, outer));
        case ZIP, TAR -> {
          Archive archive =
              container == Container.ZIP ? Archive.zip(outer, limit) : Archive.tar(outer);
          if (archive.workbook().isPresent()) {
            archive.checkUnpackedSize(limit);
            return new Unpacked(outer, archive.workbook().orElseThrow(), options, size);
          }
          List<String> candidates = archive.candidates();
          boolean chosen =
              options.sheet().isPresent()
                  && (candidates.size() != 1 || archive.has(options.sheet().get()));
          String entry = chosen ? archive.named(options.sheet().orElseThrow()) : archive.only();
          options = chosen ? options.withoutSheet() : options;
          String name = outer.where() + ", file " + Text.quoted(entry);
          input =
              limited(name, limit, new Input(name, () -> archive.open(entry)), stream -> stream);
        }
      }
      notes.detail(Text.lower(container.name()));
    }
    throw packed.error("it is packed more than " + MOST_LAYERS + " times over; unpack it first");
  }

  private interface Decoder {
    InputStream around(InputStream stream) throws IOException;
  }

  private static Input limited(String name, long limit, Input source, Decoder decoder) {
    return new Input(
        name,
        () -> {
          InputStream stream = source.open();
          try {
            return new LimitedStream(decoder.around(stream), limit, () -> name);
          } catch (IOException e) {
            stream.close();
            throw e;
          }
        });
  }

  // A class of its own, so that the library loads only for such files.
  private static final class Bzip2 {
    static InputStream open(InputStream stream) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(stream, 1 << 16), true);
    }
  }

  private static final class Xz {
    // A file says how large a dictionary it needs: 64 MiB at R's level, and up to 1.5 GiB.
    static InputStream open(InputStream stream, Place file) throws IOException {
      int mostKib = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 11);
      return new XZInputStream(new BufferedInputStream(stream, 1 << 16), mostKib) {
        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
          try {
            return super.read(into, offset, length);
          } catch (MemoryLimitException e) {
            throw file.error(
                "unpacking it needs %s MiB, more than half of Java's memory limit; raise that with -Xmx, or unpack it first"
                    .formatted(Text.number(e.getMemoryNeeded() >> 10)));
          }
        }
      };
    }
  }
}
