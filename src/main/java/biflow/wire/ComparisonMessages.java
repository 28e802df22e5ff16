package biflow.wire;

import biflow.assessment.comparison.Comparison;
import biflow.assessment.comparison.ModuleMatch;
import java.util.Comparator;
import java.util.List;

/** Maps the comparison of two partitions. */
public final class ComparisonMessages {
  // At 41 bytes each and two lists, the message stays under 4 MiB.
  private static final int MOST_MATCHES = 50_000;

  private ComparisonMessages() {}

  public static biflow.v1.Comparison encode(Comparison comparison) {
    return biflow.v1.Comparison.newBuilder()
        .setAmi(comparison.ami())
        .setFirstModules(comparison.matches().size())
        .setSecondModules(comparison.reverseMatches().size())
        .addAllMatches(largest(comparison.matches()))
        .addAllReverseMatches(largest(comparison.reverseMatches()))
        .build();
  }

  private static List<biflow.v1.Comparison.Match> largest(List<ModuleMatch> matches) {
    return matches.stream()
        .sorted(Comparator.comparingInt(ModuleMatch::nodes).reversed())
        .limit(MOST_MATCHES)
        .sorted(Comparator.comparingInt(ModuleMatch::module))
        .map(
            match ->
                biflow.v1.Comparison.Match.newBuilder()
                    .setModule(match.module())
                    .setNodes(match.nodes())
                    .setOtherModule(match.otherModule())
                    .setOtherNodes(match.otherNodes())
                    .setSharedNodes(match.sharedNodes())
                    .setJaccard(match.jaccard())
                    .build())
        .toList();
  }
}
