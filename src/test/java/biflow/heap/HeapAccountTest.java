package biflow.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.heap.HeapAccount.Lease;
import biflow.heap.HeapAccount.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

final class HeapAccountTest {
  private static final long CAPACITY = 1000;

  @Test
  void callsShareWhatSweepsLeaveAndGiveItBack() {
    HeapAccount heap = new HeapAccount(CAPACITY);
    heap.lease(Use.SWEEP).growTo(700);
    Lease first = heap.lease(Use.CALL);
    Lease second = heap.lease(Use.CALL);
    first.growTo(200);
    second.growTo(100);
    assertThatThrownBy(() -> second.growTo(101))
        .isInstanceOfSatisfying(NoRoomException.class, e -> assertThat(e.isPassing()).isTrue());
    first.close();
    first.growTo(200);
    second.growTo(300);
    assertThat(heap.lentTo(Use.CALL)).isEqualTo(300);
  }

  @Test
  void aHolderWhoseLeasesCanNeverFitTogetherIsToldTheirSum() {
    Lease request = new HeapAccount(CAPACITY).lease(Use.CALL);
    request.growTo(600);
    assertThatThrownBy(() -> request.another(Use.CALL).growTo(500))
        .hasMessageContaining("JAVA_OPTS=-Xmx")
        .isInstanceOfSatisfying(
            NoRoomException.class, e -> assertThat(e.neededBytes()).isEqualTo(1100));
  }

  /** Calls that came before a promise end by themselves. Later ones, and stored data, may stay. */
  @Property(tries = 300, seed = "1")
  void aPromisedSweepFitsOnceOtherSweepsAndEarlierCallsHaveEnded(@ForAll long seed) {
    Random random = new Random(seed);
    HeapAccount heap = new HeapAccount(CAPACITY);
    List<Lease> ending = new ArrayList<>();
    drawAtRandom(
        heap, random, (use, lease) -> ending.addAll(use == Use.STORE ? List.of() : List.of(lease)));
    long most = CAPACITY - heap.lentTo(Use.STORE) - heap.assuredToCalls();
    assertThatThrownBy(() -> heap.lease(Use.STORE).promise(0, most + 1))
        .isInstanceOf(NoRoomException.class);
    long promised = random.nextLong(most + 1);
    heap.lease(Use.STORE).promise(0, promised);
    drawAtRandom(
        heap, random, (use, lease) -> ending.addAll(use == Use.SWEEP ? List.of(lease) : List.of()));

    ending.forEach(Lease::close);
    assertThat(heap.lease(Use.SWEEP).tryGrowTo(promised)).isTrue();
  }

  private static void drawAtRandom(HeapAccount heap, Random random, BiConsumer<Use, Lease> drawn) {
    for (int draws = random.nextInt(20); draws > 0; draws--) {
      Use use = List.of(Use.values()).get(random.nextInt(Use.values().length));
      Lease lease = heap.lease(use);
      lease.tryGrowTo(random.nextLong(CAPACITY / 4));
      drawn.accept(use, lease);
      assertThat(Stream.of(Use.values()).mapToLong(heap::lentTo).sum())
          .isLessThanOrEqualTo(CAPACITY);
    }
  }
}
