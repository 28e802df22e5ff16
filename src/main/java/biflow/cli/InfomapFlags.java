package biflow.cli;

import java.util.List;
import java.util.Optional;

/** Infomap's flags that biflow lacks, each with what to do about it. */
final class InfomapFlags {
  private record Lack(String advice, String flags) {
    boolean covers(String flag) {
      return List.of(flags.split(" ")).contains(flag);
    }
  }

  private static final List<Lack> LACKS =
      List.of(
          new Lack(
              "biflow's flow is always undirected and without teleportation",
              "-d --directed -f --flow-model -e --recorded-teleportation -p --to-nodes"
                  + " --teleportation-probability --bipartite-teleportation --regularized"
                  + " --regularization-strength --use-node-weights-as-flow --flow-tolerance"
                  + " --min-flow-iterations --max-flow-iterations"),
          new Lack(
              "leave it out, since both sides always keep their flow",
              "--skip-adjust-bipartite-flow"),
          new Lack(
              "to score a partition of your own, use 'biflow score'",
              "-c --cluster-data --no-infomap --assign-to-neighbouring-module"),
          new Lack(
              "biflow varies the scale with --information and --markov-time",
              "--variable-markov-time --variable-markov-damping"
                  + " --variable-markov-min-scale --preferred-number-of-modules"
                  + " --preferred-number-of-levels --preferred-number-of-levels-strength"
                  + " --prefer-modular-solution --entropy-corrected --entropy-correction-strength"),
          new Lack("--output csv lists each node's module at every level", "--clu-level"),
          new Lack(
              "every sweep writes its files, to the directory that --out names",
              "--out-name -0 --no-file-output --no-overwrite --no-final-output"),
          new Lack(
              "run.json, landscape.csv and trust.csv describe the run and its trials",
              "--print-all-trials --trial-results --summary-json --timing-json --manifest-json"
                  + " --memory-report -v --verbose --pretty"),
          new Lack(
              "trials use every core unless --workers says otherwise",
              "--inner-parallelization --parallel-trials --num-threads --threads --trial-offset"),
          new Lack(
              "the search needs no tuning, and --trials or --time-limit sets its effort",
              "-M --core-loop-limit -L --core-level-limit -T --tune-iteration-limit -F"
                  + " --fast-hierarchical-solution --core-loop-codelength-threshold --converge"
                  + " --tune-iteration-relative-threshold --level-aggregation-limit"
                  + " --num-random-moves --max-degree-for-random-moves"),
          new Lack(
              "filter the links before you give biflow the file",
              "--weight-threshold --node-limit"),
          new Lack(
              "leave it out, since a bipartite network has no self-links",
              "-k --include-self-links --no-self-links"),
          new Lack(
              "biflow takes one bipartite network, without layers or metadata",
              "--meta-data --meta-data-rate --meta-data-unweighted --multilayer-relax-rate"
                  + " --multilayer-relax-limit --multilayer-relax-limit-up"
                  + " --multilayer-relax-limit-down --multilayer-relax-by-jsd"
                  + " --multilayer-relax-to-self --matchable-multilayer-ids"));

  private InfomapFlags() {}

  /** The message for an argument that biflow does not know, if it is one of Infomap's flags. */
  static Optional<String> explain(String argument) {
    // A value may be attached: --clu-level=2 or -M10.
    String flag =
        argument.startsWith("--")
            ? argument.split("=", 2)[0]
            : argument.substring(0, Math.min(2, argument.length()));
    return LACKS.stream()
        .filter(lack -> lack.covers(flag))
        .findFirst()
        .map(lack -> flag + " is a flag of Infomap's that biflow lacks; " + lack.advice());
  }
}
