package biflow.server;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.client.BiflowClient;
import biflow.testing.BiflowProcess;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

final class LocalServiceIT {
  @Test
  void aLocalSweepLoadsNothingThatOnlyAServerNeeds() {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Xlog:class+load",
            "-cp",
            System.getProperty("java.class.path"),
            OneSweep.class.getName());
    List<String> loaded = BiflowProcess.complete(command).requireSuccess().out().lines().toList();

    assertThat(loaded).anyMatch(line -> line.contains(" io.grpc.inprocess."));
    String heavy = ".*(io.netty|org.flywaydb|org.sqlite|io.micrometer|org.xml.sax)\\..* source: .*";
    assertThat(loaded.stream().filter(line -> line.matches(heavy))).isEmpty();
  }

  public static final class OneSweep {
    private OneSweep() {}

    public static void main(String[] args) throws InterruptedException {
      try (LocalService service = LocalService.start(1);
          BiflowClient client = BiflowClient.over(service.channel())) {
        Examples.sweep(client, Examples.SMALL, Examples.BRIEF);
      }
    }
  }
}
