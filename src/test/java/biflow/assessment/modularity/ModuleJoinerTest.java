package biflow.assessment.modularity;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.assessment.sampling.Draws;
import biflow.network.Network;
import biflow.testing.KnownGroups;
import biflow.testing.KnownGroups.Preset;
import biflow.testing.RandomNetworks;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class ModuleJoinerTest {
  private static final Draws.Purpose PURPOSE = Draws.Purpose.JOINING;

  @Test
  void joiningNeverLowersTheModularityOfAnyStart() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Network network = RandomNetworks.network(random, 40);
      double resolution = StrictMath.exp(random.nextGaussian());
      ModuleJoiner joiner = new ModuleJoiner(network, () -> false);
      int[] modules = random.ints(network.nodeCount(), 0, 1 + random.nextInt(99)).toArray();
      for (int again = 0; again < 2; again++) {
        double before = new ModuleWeights(network, modules).modularity(resolution);

        modules = joiner.join(modules, resolution, 1, new Draws(round, PURPOSE, again));

        assertThat(new ModuleWeights(network, modules).modularity(resolution))
            .isGreaterThan(before - 1e-6);
      }
    }
  }

  @Test
  void aHigherResolutionPartsGroupsThatAreTooSmallForTheUsualOne() {
    KnownGroups known = Preset.MANY_SMALL.generate(1);
    ModuleJoiner joiner = new ModuleJoiner(known.network(), () -> false);
    int[] alone = IntStream.range(0, known.network().nodeCount()).toArray();

    assertThat(known.compare(joiner.join(alone, 1, 3, new Draws(1, PURPOSE, 0))).matches())
        .hasSizeLessThan(50);
    assertThat(known.compare(joiner.join(alone, 8, 3, new Draws(1, PURPOSE, 0))).ami())
        .isGreaterThan(0.88);
  }
}
