package biflow.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import biflow.landscape.TrialSpread;
import biflow.sweep.worker.TrialRank;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TrialTallyTest {
  @Test
  void summarisesAWorkedExample() {
    TrialTally tally =
        TrialTally.EMPTY.plus(
            0, List.of(40_000_000_000L, 20_000_000_001L, 20_000_000_000L, 20_000_000_000L));
    TrialSpread spread = tally.spread();
    assertThat(tally.best()).isEqualTo(new TrialRank(20_000_000_000L, 2));
    assertThat(spread.trials()).isEqualTo(4);
    assertThat(spread.reachedBest()).isEqualTo(3);
    assertThat(spread.shortest()).isEqualTo(2);
    assertThat(spread.longest()).isEqualTo(4);
    assertThat(spread.mean()).isCloseTo(2.5, within(1e-10));
    assertThat(spread.standardDeviation()).isCloseTo(Math.sqrt(0.75), within(1e-10));
  }

  @Property(seed = "1", tries = 200)
  void isTheSameForAnyOrderOfArrival(@ForAll long seed) {
    Random random = new Random(seed);
    List<Long> ticks = random.longs(30, 300_000_000_000L, 300_000_000_012L).boxed().toList();
    List<Integer> firsts = new ArrayList<>(IntStream.range(0, 10).map(k -> 3 * k).boxed().toList());
    Collections.shuffle(firsts, random);
    TrialTally shuffled = TrialTally.EMPTY;
    for (int first : firsts) {
      shuffled = shuffled.plus(first, ticks.subList(first, first + 3));
      assertThat(Ranges.parse(shuffled.done().text())).isEqualTo(shuffled.done());
      assertThat(shuffled.done().gapsBelow(30).stream().mapToInt(Ranges.Range::size).sum())
          .isEqualTo(30 - shuffled.count());
    }
    assertThat(shuffled).isEqualTo(TrialTally.EMPTY.plus(0, ticks));
    assertThat(shuffled.done().runs()).hasSize(1);
  }

  @Test
  void refusesToCountATrialTwice() {
    TrialTally tally = TrialTally.EMPTY.plus(3, List.of(5L, 6L));
    assertThatIllegalArgumentException().isThrownBy(() -> tally.plus(4, List.of(6L)));
  }
}
