package biflow.sweep;

import biflow.assessment.Parcel;
import biflow.sweep.worker.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The stages of an assessment that have begun, and what their probes have found. Probes are
 * numbered through all stages. After a restart the stages begin again, and skip what is known.
 */
final class AssessmentProgress {
  private final Map<Integer, Parcel> findings = new HashMap<>();
  private final List<Integer> stageSizes = new ArrayList<>();
  private int probes;
  private int missing;

  /** Returns the probes that are still to run. */
  List<Work.Probe> beginStage(List<Parcel> stage) {
    List<Work.Probe> toRun = new ArrayList<>();
    for (Parcel probe : stage) {
      if (!findings.containsKey(probes)) {
        toRun.add(new Work.Probe(probes, probe));
      }
      probes++;
    }
    stageSizes.add(stage.size());
    missing = toRun.size();
    return toRun;
  }

  void record(int probe, Parcel finding) {
    findings.put(probe, finding);
    missing--;
  }

  void restore(Map<Integer, Parcel> saved) {
    findings.putAll(saved);
  }

  /** The probes of the current stage that have not answered. */
  int missing() {
    return missing;
  }

  Map<Integer, Parcel> findings() {
    return Map.copyOf(findings);
  }

  /** Only while none is missing. */
  List<List<Parcel>> findingsByStage() {
    List<List<Parcel>> stages = new ArrayList<>();
    int first = 0;
    for (int size : stageSizes) {
      stages.add(IntStream.range(first, first + size).mapToObj(findings::get).toList());
      first += size;
    }
    return stages;
  }
}
