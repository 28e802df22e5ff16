package biflow.report;

import static biflow.report.Labels.count;
import static biflow.report.Labels.decimal;
import static biflow.report.Labels.fixed;

import biflow.assessment.Assessment;
import biflow.assessment.NullComparison;
import biflow.assessment.Structure;
import biflow.assessment.prediction.HeldOutEvidence;
import biflow.landscape.Landscape;
import biflow.landscape.StableRanges;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.network.Components;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Text for a paper's methods section, and the works that it cites. */
record Methods(Landscape landscape, RunDescription run, Narrative narrative) {
  private static final List<Reference> REFERENCES =
      List.of(
          new Reference("Blöcker and Rosvall 2020", "Physical Review E 102, 052305"),
          new Reference(
              "Kheirkhahzadeh, Lancichinetti and Rosvall 2016", "Physical Review E 93, 032309"),
          new Reference("Barber 2007", "Physical Review E 76, 066102"),
          new Reference("Guimerà and Amaral 2005", "Nature 433, 895"),
          new Reference("Olesen et al. 2007", "PNAS 104, 19891"));

  private record Reference(String citation, String place) {}

  /** The search, and then any assessment. */
  List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>(List.of(search()));
    landscape.assessment().map(this::assessment).ifPresent(paragraphs::add);
    return paragraphs;
  }

  /** Those that the paragraphs cite. */
  static List<String> references(List<String> paragraphs) {
    return REFERENCES.stream()
        .filter(work -> paragraphs.stream().anyMatch(text -> text.contains(work.citation())))
        .map(work -> work.citation() + ": " + work.place() + ".")
        .toList();
  }

  private String search() {
    SweepSettings settings = landscape.settings();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "We analysed the bipartite network %s, with %s.".formatted(run.source(), narrative.size()));
    sentences.addAll(run.notes());
    sentences.add(connectedness());
    sentences.add(
        "We searched for modules with biflow %s, which minimises the map equation with varying node-type memory (Blöcker and Rosvall 2020)."
            .formatted(run.version()));
    if (settings.markovTime() != 1) {
      sentences.add(
          "The Markov time was %s (Kheirkhahzadeh, Lancichinetti and Rosvall 2016)."
              .formatted(decimal(settings.markovTime(), 6)));
    }
    sentences.add(protocol());
    if (!landscape.complete()) {
      sentences.add("The sweep was stopped early, and the results are the best found until then.");
    } else if (!settings.independent() && settings.refinementRounds().orElse(1) > 0) {
      sentences.add(refinement());
    }
    if (settings.memories().size() > 1) {
      sentences.add(
          "We scored the winners between the grid points to find where one gives way to the next, and counted neighbours as one scale when the adjusted mutual information of their leaf modules was at least %s."
              .formatted(StableRanges.NEARLY_THE_SAME));
    }
    sentences.add(narrative.finding());
    return String.join(" ", sentences);
  }

  private String refinement() {
    int rounds =
        landscape.points().stream().mapToInt(at -> at.convergence().rounds()).max().orElse(0);
    // The last release recorded no rounds.
    return "Each result was refined%s, starting from the winners of the whole grid%s."
        .formatted(
            rounds == 0 ? "" : " in up to " + count(rounds, "round"),
            landscape.settings().quick()
                ? ", with the reduced effort of a quick sweep (--quick)"
                : "");
  }

  private String assessment(Assessment assessment) {
    HeldOutEvidence evidence = assessment.heldOut();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        evidence.links() == 0
            ? "The network had no links that could be hidden and then predicted."
            : "To test the modules, we hid a tenth of the links %s and divided the rest in %s: at levels of the map equation's optima, and by joining modules under Barber's modularity (Barber 2007). The %s one saved %s ± %s bits (standard error) on each of %s, over a prediction from the nodes' strengths alone."
                .formatted(
                    evidence.folds() == 1 ? "once" : "in each of " + evidence.folds() + " folds",
                    count(assessment.candidates().size(), "way"),
                    assessment.structure() == Structure.NONE ? "best" : "chosen",
                    fixed(evidence.gain(), 3),
                    fixed(evidence.standardError(), 3),
                    count(evidence.links(), "hidden link")));
    assessment.degreeCheck().map(Methods::degreeCheck).ifPresent(sentences::add);
    sentences.add(verdict(assessment));
    Answer answer = new Answer(landscape);
    if (answer.recommendation().isPresent()) {
      sentences.add(assessment.source().sentence());
      sentences.add(
          "This partition has %s, and a Barber modularity of %s. A node's confidence is the share of repeated searches, each with some links hidden, that kept it in its module, and its role follows from its within-module degree z and its participation coefficient c (Guimerà and Amaral 2005; Olesen et al. 2007)."
              .formatted(Answer.modules(assessment), fixed(assessment.barberModularity(), 3)));
    }
    if (answer.nullFinding().isPresent()) {
      sentences.add(answer.nullFinding().get());
      sentences.add(
          "For this test the network and each copy got %s at each grid point and no refinement, and p is not corrected for the number of grid points."
              .formatted(count(assessment.nullRows().get(0).trials(), "trial")));
    }
    return String.join(" ", sentences);
  }

  private static String degreeCheck(NullComparison check) {
    return "Without weights the network's mean extra compression in a fixed set of two-level searches was %s bits, against %s ± %s (standard deviation) for %s random copies with the same degrees, searched with the same effort (p = %s)."
        .formatted(
            fixed(check.extraCompression(), 3),
            fixed(check.nullMean(), 3),
            fixed(check.nullStandardDeviation(), 3),
            check.copies(),
            decimal(check.p(), 3));
  }

  private static String verdict(Assessment assessment) {
    return switch (assessment.structure()) {
      case CLEAR, WEAK ->
          "Allowing for the number of ways tried, the evidence for communities is %s."
              .formatted(assessment.structure().label());
      case NONE ->
          "This is no evidence of communities"
              + (assessment.tooSmallToTell() ? ", but the network is too small to tell." : ".");
    };
  }

  private String connectedness() {
    int components = Components.of(landscape.network()).count();
    int isolated = landscape.network().isolatedNodeCount();
    return (components == 1
            ? "The links form one connected component"
            : "The links form " + count(components, "connected component") + ", analysed together")
        + (isolated == 0 ? "." : "; " + count(isolated, "node") + " without links took no part.");
  }

  private String protocol() {
    SweepSettings settings = landscape.settings();
    List<NodeTypeMemory> memories = settings.memories();
    NodeTypeMemory first = memories.get(0);
    NodeTypeMemory last = memories.get(memories.size() - 1);
    String grid =
        memories.size() == 1
            ? "At a node-type information of I = %s bits (flipping rate α = %s)"
                .formatted(decimal(first.information(), 4), decimal(first.alpha(), 4))
            : "At each of %s values of node-type information from I = %s to %s bit (flipping rate α from %s to %s)"
                .formatted(
                    memories.size(),
                    decimal(first.information(), 4),
                    decimal(last.information(), 4),
                    decimal(first.alpha(), 4),
                    decimal(last.alpha(), 4));
    List<Mode> modes = settings.modes();
    String second = modes.size() > 1 ? " and as many of the " + modes.get(1).label() + " one" : "";
    return "%s we ran %s of the %s search%s, with seed %s, and kept the shortest code."
        .formatted(grid, trials(), modes.get(0).label(), second, settings.seed());
  }

  private String trials() {
    IntSummaryStatistics trials =
        landscape.points().stream().mapToInt(point -> point.spread().trials()).summaryStatistics();
    boolean allRan = trials.getCount() == landscape.settings().grid().size();
    return (allRan && trials.getMin() == trials.getMax() ? "" : "up to ")
        + count(trials.getCount() == 0 ? 0 : trials.getMax(), "independent trial");
  }
}
