package biflow.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.FailureException;
import biflow.client.ConnectOptions;
import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.network.Network;
import biflow.testing.BiflowProcess;
import biflow.testing.PlantedNetwork;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

final class BiflowTest {
  private static final Network NETWORK =
      PlantedNetwork.generate(PlantedNetwork.Shape.withLinks(600), 1).network();
  private static final SweepSettings SHORT =
      SweepSettings.defaults()
          .withMemories(List.of(NodeTypeMemory.ofInformation(0), NodeTypeMemory.ofAlpha(0.1)))
          .withTrials(5);
  private static final SweepSettings ENDLESS = SHORT.withTrials(100_000);

  @AutoClose private static final Biflow BIFLOW = Biflow.local(2);

  @Test
  void theLastImprovementIsTheResult() throws InterruptedException {
    Map<GridPoint, PointResult> latest = new HashMap<>();

    Landscape landscape =
        BIFLOW.sweep(
            NETWORK,
            SHORT,
            result -> {
              PointResult before = latest.put(result.point(), result);
              assertThat(before == null ? null : before.partition())
                  .isNotEqualTo(result.partition());
            });

    assertThat(landscape.complete()).isTrue();
    assertThat(landscape.points())
        .hasSize(4)
        .isEqualTo(BIFLOW.sweep(NETWORK, SHORT).points())
        .allMatch(result -> result.partition().equals(latest.get(result.point()).partition()));
  }

  @Test
  void anInterruptEndsTheSweepAndTheNextOneRuns() throws InterruptedException {
    assertThatThrownBy(
            () -> BIFLOW.sweep(NETWORK, ENDLESS, result -> Thread.currentThread().interrupt()))
        .isInstanceOf(InterruptedException.class);

    assertThat(BIFLOW.sweep(NETWORK, SHORT).complete()).isTrue();
  }

  @Test
  void aConsumersExceptionReachesTheCaller() {
    RuntimeException enough = new IllegalStateException("enough");
    Consumer<PointResult> consumer =
        result -> {
          throw enough;
        };

    assertThatThrownBy(() -> BIFLOW.sweep(NETWORK, ENDLESS, consumer))
        .isSameAs(enough)
        .hasNoSuppressedExceptions();
  }

  @Test
  void aServerOutOfReachIsNamed() {
    String address = "127.0.0.1:" + BiflowProcess.freePort();
    try (Biflow remote = Biflow.connect(ConnectOptions.to(address))) {
      assertThatThrownBy(() -> remote.sweep(NETWORK, SHORT))
          .isInstanceOf(FailureException.class)
          .hasMessageContaining(address);
    }
  }
}
