package biflow.assessment;

import biflow.assessment.comparison.Agreement;
import biflow.assessment.modularity.SmallModules;
import biflow.assessment.prediction.HeldOutScore;
import biflow.assessment.prediction.Prediction;
import biflow.assessment.sampling.Draws;
import biflow.assessment.sampling.Fold;
import biflow.assessment.sampling.Links;
import biflow.assessment.sampling.NeutralOrder;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Does one probe, on a worker's thread. */
final class Prober {
  private final Network network;
  private final AssessmentSettings settings;
  private final Effort effort;
  private final Searcher.Factory searchers;
  private final BooleanSupplier cancelled;

  Prober(
      Network network,
      AssessmentSettings settings,
      Searcher.Factory searchers,
      BooleanSupplier cancelled) {
    this.network = network;
    this.settings = settings;
    effort = Effort.on(network);
    this.searchers = searchers;
    this.cancelled = cancelled;
  }

  Parcel run(Probe probe) {
    if (probe instanceof Probe.Predict predict) {
      return Parcels.packPredictions(predict(predict.recipes()));
    }
    if (probe instanceof Probe.Rebuild rebuild) {
      return Parcels.packModules(rebuild(rebuild));
    }
    if (probe instanceof Probe.Resample resample) {
      return Parcels.packAgreements(resample(resample));
    }
    return Parcels.packNumbers(compress((Probe.Compress) probe));
  }

  private List<Prediction> predict(List<Recipe> recipes) {
    NeutralOrder order = new NeutralOrder(network);
    List<HeldOutScore> scores =
        recipes.stream().map(recipe -> new HeldOutScore(network.totalWeight())).toList();
    for (int index = 0; index < effort.folds(); index++) {
      Fold fold = fold(order, Effort.PREDICTION_PARTS, index);
      Links decoys =
          fold.decoys(new Draws(settings.seed(), Draws.Purpose.DECOYS, index), cancelled);
      ModuleFinder finder = finder(fold.kept(), index);
      for (int recipe = 0; recipe < recipes.size(); recipe++) {
        scores.get(recipe).add(fold, decoys, finder.quickly(recipes.get(recipe)));
      }
    }
    return scores.stream().map(HeldOutScore::prediction).toList();
  }

  private int[] rebuild(Probe.Rebuild probe) {
    NeutralOrder order = new NeutralOrder(network);
    return order.byNode(
        finder(order.links().network(), 0)
            .thoroughly(probe.recipe(), probe.cutModules().map(order::byPlace), effort.tries()));
  }

  private List<Agreement> resample(Probe.Resample probe) {
    NeutralOrder order = new NeutralOrder(network);
    int[] recommended = order.byPlace(probe.modules());
    List<Agreement> agreements = new ArrayList<>();
    for (int index = probe.from(); index < probe.to(); index++) {
      Network kept = fold(order, Effort.CONFIDENCE_PARTS, index).kept();
      int[] modules = finder(kept, index).quickly(probe.recipe());
      SmallModules.join(kept, modules, settings.minModuleSize());
      Arrays.setAll(modules, place -> kept.isLinked(place) ? modules[place] : Partition.NONE);
      Agreement byPlace = Agreement.of(recommended, modules);
      agreements.add(new Agreement(order.byNode(byPlace.absent()), order.byNode(byPlace.moved())));
    }
    return agreements;
  }

  private double[] compress(Probe.Compress probe) {
    CopyTable table =
        probe.forVerdict() ? CopyTable.forVerdict(settings) : CopyTable.requested(settings, effort);
    return table.search(network, probe.from(), probe.to(), searchers, cancelled);
  }

  // The list of links is made anew for each fold, so that it takes no memory during the search.
  private Fold fold(NeutralOrder order, int parts, int index) {
    return Fold.of(order.links(), settings.seed(), parts, index);
  }

  private ModuleFinder finder(Network searched, int index) {
    return new ModuleFinder(searched, searchers, settings.seed() + index, cancelled);
  }
}
