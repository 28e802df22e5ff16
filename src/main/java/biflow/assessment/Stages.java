package biflow.assessment;

import biflow.assessment.Assessor.Step;
import biflow.assessment.comparison.Agreement;
import biflow.assessment.modularity.ModuleWeights;
import biflow.assessment.modularity.SmallModules;
import biflow.assessment.prediction.HeldOutEvidence;
import biflow.assessment.prediction.PartitionShape;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The course of an assessment. It is replayed from the start on the findings so far, and stops at
 * the first stage that has none:
 *
 * <ol>
 *   <li>every recipe on the folds;
 *   <li>unless the structure is clear, copies with the same degrees, in two helpings;
 *   <li>unless there is none, the finalists on the whole network;
 *   <li>then the winner on more folds, for each node's confidence;
 *   <li>the null model that the settings ask for.
 * </ol>
 */
final class Stages {
  private static final int FINALISTS = 3;

  /** A recipe's modules on the whole network. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Finalist(Ranking.Entry entry, int[] modules) {}

  private record Recommendation(
      Partition partition,
      Source source,
      HeldOutEvidence evidence,
      IntToDoubleFunction confidence) {}

  private final Network network;
  private final AssessmentSettings settings;
  private final List<Partition> landscape;
  private final Iterator<List<Parcel>> finished;
  private final Effort effort;

  Stages(
      Network network,
      AssessmentSettings settings,
      List<Partition> landscape,
      List<List<Parcel>> finished) {
    this.network = network;
    this.settings = settings;
    this.landscape = landscape;
    this.finished = finished.iterator();
    effort = Effort.on(network);
  }

  /** Takes the network to be as likely to have modules as not. */
  static double expectedTrials(Network network, AssessmentSettings settings) {
    Effort effort = Effort.on(network);
    double withModules = FINALISTS * effort.tries() + 1.5 * effort.resamples();
    double withoutModules = CopyTable.forVerdict(settings).cost(effort.firstDegreeCopies());
    return effort.folds() * Recipes.trials(settings)
        + (withModules + withoutModules) / 2
        + (settings.nullModel().isEmpty()
            ? 0
            : CopyTable.requested(settings, effort).cost(settings.nullCopies()));
  }

  Step next() {
    List<List<Recipe>> batches = Recipes.batches(settings, landscape);
    return after(
        batches.stream().map(Probe.Predict::new).toList(),
        findings -> {
          List<Recipe> recipes = batches.stream().flatMap(List::stream).toList();
          Ranking ranking = new Ranking(recipes, Parcels.predictions(findings));
          return judge(ranking, verdict -> recommend(ranking, verdict));
        });
  }

  /** Asks for a stage's probes, or goes on with its findings if it has run or has nothing to do. */
  private Step after(List<? extends Probe> probes, Function<List<Parcel>, Step> rest) {
    if (probes.isEmpty()) {
      return rest.apply(List.of());
    }
    return finished.hasNext()
        ? rest.apply(finished.next())
        : new Step.Probes(probes.stream().map(Parcels::pack).toList());
  }

  private Step judge(Ranking ranking, Function<Verdict, Step> rest) {
    if (ranking.isClear()) {
      return rest.apply(Verdict.CLEAR);
    }
    CopyTable table = CopyTable.forVerdict(settings);
    int few = effort.firstDegreeCopies();
    return after(
        table.probes(0, few, effort),
        first -> {
          boolean open = Verdict.beatsEveryCopy(table.overall(Parcels.numbers(first)));
          return after(
              table.probes(few + 1, open ? effort.degreeCopies() : few, effort),
              second -> {
                List<Parcel> all = Stream.concat(first.stream(), second.stream()).toList();
                return rest.apply(Verdict.from(table.overall(Parcels.numbers(all)), network));
              });
        });
  }

  private Step recommend(Ranking ranking, Verdict verdict) {
    if (verdict.structure() == Structure.NONE) {
      Source source = new Source(Recipe.ONE_MODULE, 0);
      HeldOutEvidence evidence = ranking.best().prediction().evidence();
      return finish(
          ranking,
          verdict,
          new Recommendation(Partition.oneLevel(network), source, evidence, n -> 1));
    }
    List<Ranking.Entry> entries = finalists(ranking);
    return after(
        entries.stream()
            .map(Ranking.Entry::recipe)
            .filter(recipe -> !isInLandscape(recipe))
            .map(recipe -> new Probe.Rebuild(recipe, cutModules(recipe)))
            .toList(),
        findings -> resample(ranking, verdict, winner(entries, findings.iterator())));
  }

  /** Near a change of scale, a recipe can do on the whole network what it did in no fold. */
  private List<Ranking.Entry> finalists(Ranking ranking) {
    List<Ranking.Entry> finalists = new ArrayList<>();
    for (Ranking.Entry entry : ranking.order()) {
      boolean known = isInLandscape(entry.recipe());
      if (!known || isTrueToFolds(new Finalist(entry, cutModules(entry.recipe()).orElseThrow()))) {
        finalists.add(entry);
        if (known || finalists.size() == FINALISTS) {
          break;
        }
      }
    }
    return finalists.isEmpty() ? ranking.order().subList(0, 1) : finalists;
  }

  private Finalist winner(List<Ranking.Entry> entries, Iterator<Parcel> rebuilt) {
    List<Finalist> finalists = new ArrayList<>();
    for (Ranking.Entry entry : entries) {
      finalists.add(
          new Finalist(
              entry,
              isInLandscape(entry.recipe())
                  ? cutModules(entry.recipe()).orElseThrow()
                  : Parcels.modules(rebuilt.next())));
    }
    return finalists.stream()
        .filter(this::isTrueToFolds)
        .findFirst()
        .or(
            () ->
                finalists.stream()
                    .filter(f -> PartitionShape.of(network, f.modules).divides())
                    .findFirst())
        .orElse(finalists.get(0));
  }

  private boolean isTrueToFolds(Finalist finalist) {
    PartitionShape shape = PartitionShape.of(network, finalist.modules);
    return shape.divides() && shape.resembles(finalist.entry.prediction().shape());
  }

  private static boolean isInLandscape(Recipe recipe) {
    return recipe.kind() == Recipe.Kind.MAP_EQUATION
        && recipe.cut().orElseThrow().gridIndex().isPresent();
  }

  private Optional<int[]> cutModules(Recipe recipe) {
    return recipe
        .cut()
        .filter(cut -> cut.gridIndex().isPresent())
        .map(cut -> ModuleFinder.modulesOf(landscape.get(cut.gridIndex().orElseThrow()), cut));
  }

  private Step resample(Ranking ranking, Verdict verdict, Finalist winner) {
    Recipe recipe = winner.entry.recipe();
    int[] modules = winner.modules.clone();
    Source source =
        new Source(recipe, SmallModules.join(network, modules, settings.minModuleSize()));
    int step = Math.min(effort.resamples() / 4, effort.trialsPerProbe() / 2);
    return after(
        IntStream.iterate(0, from -> from < effort.resamples(), from -> from + step)
            .mapToObj(
                from ->
                    new Probe.Resample(
                        recipe, modules, from, Math.min(effort.resamples(), from + step)))
            .toList(),
        findings -> {
          List<Agreement> agreements = Parcels.agreements(findings);
          return finish(
              ranking,
              verdict,
              new Recommendation(
                  Partition.twoLevel(network, modules),
                  source,
                  winner.entry.prediction().evidence(),
                  node -> Agreement.confidence(agreements, node)));
        });
  }

  private Step finish(Ranking ranking, Verdict verdict, Recommendation recommendation) {
    if (settings.nullModel().isEmpty()) {
      return done(ranking, verdict, recommendation, List.of());
    }
    CopyTable table = CopyTable.requested(settings, effort);
    return after(
        table.probes(0, settings.nullCopies(), effort),
        findings -> done(ranking, verdict, recommendation, table.rows(Parcels.numbers(findings))));
  }

  private Step done(
      Ranking ranking, Verdict verdict, Recommendation recommendation, List<NullRow> nullRows) {
    Partition partition = recommendation.partition;
    NodeRoles roles = new NodeRoles(network, partition.moduleOfNodes());
    double[] flows = new double[network.nodeCount()];
    Arrays.setAll(flows, network::flow);
    double[] confidence = new double[network.nodeCount()];
    Arrays.setAll(
        confidence,
        node -> network.isLinked(node) ? recommendation.confidence.applyAsDouble(node) : 0);
    NodeMeasures nodes =
        new NodeMeasures(flows, confidence, roles.withinModuleDegree(), roles.participation());
    return new Step.Done(
        new Assessment(
            verdict.structure(),
            verdict.tooSmallToTell(),
            verdict.explanation(recommendation.evidence, network),
            recommendation.evidence,
            verdict.degreeCheck(),
            partition,
            recommendation.source,
            ModuleWeights.barberModularity(network, partition),
            nodes,
            ModuleTable.of(network, partition, nodes),
            ranking.candidates(recommendation.source.recipe()),
            nullRows));
  }
}
