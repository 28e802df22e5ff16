package biflow.report;

import biflow.landscape.GridPoint;
import java.util.List;
import java.util.Map;

/**
 * What a report says about a sweep that the landscape itself does not know.
 *
 * @param source what the user calls the network, such as its file name without the directory
 * @param notes whole sentences on how it was read and changed, for the methods paragraph
 * @param version of the biflow that ran the sweep
 * @param treeFiles each grid point's .tree file, relative to the output directory
 */
public record RunDescription(
    String source, List<String> notes, String version, Map<GridPoint, String> treeFiles) {

  public RunDescription {
    notes = List.copyOf(notes);
    treeFiles = Map.copyOf(treeFiles);
  }

  String treeFile(GridPoint point) {
    return treeFiles.getOrDefault(point, "");
  }
}
