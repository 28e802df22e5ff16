package biflow.benchmark;

import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.sweep.ActorEngine;
import biflow.sweep.EngineSettings;
import biflow.sweep.Engines;
import biflow.sweep.SweepEngine;
import biflow.sweep.worker.AkkaSetup;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;

/** What the actors cost: the share of the cores' time that goes to trials of a known length. */
public final class EngineBenchmark {
  private record Case(String name, Duration trial, SweepSettings settings) {}

  private EngineBenchmark() {}

  public static void main(String[] args) {
    SweepSettings paper = SweepSettings.defaults();
    SweepSettings few =
        paper.withMemories(List.of(NodeTypeMemory.ofInformation(0))).withIndependent(true);
    List<Case> cases =
        List.of(
            new Case("default sweep, cold JVM", Duration.ofNanos(20_000), paper),
            new Case("10,000 trials a point", Duration.ofNanos(20_000), paper.withTrials(10_000)),
            new Case("default sweep", Duration.ofMillis(2), paper),
            new Case("2 points, 20 trials", Duration.ofMillis(500), few.withTrials(20)));
    int cores = Runtime.getRuntime().availableProcessors();
    SimulatedTrials trials = new SimulatedTrials(true);
    System.out.printf("%-26s %10s %9s %10s%n", "sweep", "trial (ms)", "seconds", "in trials");
    try (SweepEngine engine =
        ActorEngine.start(
            EngineSettings.withWorkers(cores), trials, AkkaSetup.with(ConfigFactory.empty()))) {
      for (Case run : cases) {
        trials.reset(run.trial);
        double seconds =
            Engines.end(Engines.submit(engine, Engines.NETWORK, run.settings))
                .status()
                .searchSeconds();
        System.out.printf(
            "%-26s %10.2f %9.2f %9.1f%%%n",
            run.name,
            run.trial.toNanos() / 1e6,
            seconds,
            100 * trials.secondsInTrials() / cores / seconds);
      }
    }
  }
}
