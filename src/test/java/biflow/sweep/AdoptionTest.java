package biflow.sweep;

import static biflow.sweep.Engines.NETWORK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.Partition;
import biflow.sweep.worker.Search;
import biflow.sweep.worker.Winner;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AdoptionTest {
  private static final SweepSettings SETTINGS = SweepSettings.defaults();

  @Property(seed = "1", tries = 15)
  void skippingScoresFindsWhatScoringEverythingFinds(@ForAll long seed) {
    Random random = new Random(seed);
    Search search = Search.OPTIMIZERS.prepare(NETWORK).get();
    List<GridPoint> grid = SETTINGS.grid();
    SortedMap<Integer, Winner> winners = new TreeMap<>();
    Adoption adoption = new Adoption(SETTINGS);
    for (int round = 0; round < 2; round++) {
      for (int index = 0; index < grid.size(); index++) {
        if (random.nextBoolean()) {
          // A partition found for a nearby memory leaves something to adopt.
          int near = Math.max(0, Math.min(20, index % 21 + random.nextInt(-3, 4)));
          GridPoint other = new GridPoint(grid.get(index).mode(), grid.get(near).objective());
          Partition found = search.trial(other, seed, index, () -> false).partition();
          winners.put(index, Winner.of(NETWORK, found, grid.get(index)));
        }
      }
      SortedMap<Integer, Winner> adopted = adoption.apply(winners);
      SortedMap<Integer, Winner> afterRestart = new Adoption(SETTINGS).apply(winners);
      assertThat(adopted.keySet()).isEqualTo(winners.keySet());
      for (int index : winners.keySet()) {
        GridPoint point = grid.get(index);
        double shortest =
            winners.values().stream()
                .filter(w -> point.mode() == Mode.HIERARCHICAL || w.partition().levels() == 2)
                .mapToDouble(w -> w.flows().codelength(point.objective()))
                .min()
                .orElseThrow();
        assertThat(adopted.get(index).score().codelength()).isCloseTo(shortest, within(1.1e-10));
        assertThat(adopted.get(index).partition()).isEqualTo(afterRestart.get(index).partition());
      }
      winners = adopted;
    }
  }
}
