package biflow.cli.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.writers.PartitionFormat;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.mapequation.Score;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;

/** Writes landscape.csv. No cell holds a user's text, so none needs quotes. */
final class LandscapeCsv {
  static final String NAME = "landscape.csv";

  private static final String HEADER =
      "mode,information,alpha,codelength,one_level_codelength,extra_compression,"
          + "effective_module_size,levels,top_modules,leaf_modules,trials,tree\n";

  private LandscapeCsv() {}

  static void write(Landscape landscape, PartitionNames names, OutputStream out)
      throws IOException {
    StringBuilder table = new StringBuilder(HEADER);
    for (PointResult result : landscape.points()) {
      Score score = result.score();
      table.append(
          String.join(
              ",",
              result.point().mode().label(),
              number(result.point().memory().information()),
              number(result.point().memory().alpha()),
              number(score.codelength()),
              number(score.oneLevelCodelength()),
              number(score.extraCompression()),
              number(score.effectiveModuleSize()),
              Integer.toString(score.levels()),
              Integer.toString(score.topModules()),
              Integer.toString(score.leafModules()),
              Integer.toString(result.spread().trials()),
              names.file(result.point(), PartitionFormat.TREE)));
      table.append('\n');
    }
    out.write(table.toString().getBytes(UTF_8));
  }

  /** The shortest digits that read back exactly. Double.toString differs between Java versions. */
  static String number(double value) {
    return NumberOutput.toString(value, true);
  }
}
