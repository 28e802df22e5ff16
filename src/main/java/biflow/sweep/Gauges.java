package biflow.sweep;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** The scheduler's numbers, which any thread may read without asking it. */
final class Gauges {
  /** The numbers of one crew. */
  static final class CrewGauge {
    final String address;
    final int workers;
    final AtomicLong trialsDone = new AtomicLong();
    volatile int busy;

    CrewGauge(String address, int workers) {
      this.address = address;
      this.workers = workers;
    }
  }

  final List<CrewGauge> crews = new CopyOnWriteArrayList<>();
  final AtomicLong trialsDone = new AtomicLong();
  final AtomicLong workRetried = new AtomicLong();
  volatile int queuedSweeps;
  volatile int runningSweeps;
  volatile long reservedBytes;

  List<WorkerNode> workers() {
    return crews.stream()
        .map(crew -> new WorkerNode(crew.address, crew.workers, crew.busy, crew.trialsDone.get()))
        .toList();
  }

  EngineMetrics metrics() {
    List<WorkerNode> nodes = workers();
    return new EngineMetrics(
        queuedSweeps,
        runningSweeps,
        nodes.stream().mapToInt(WorkerNode::workers).sum(),
        nodes.stream().mapToInt(WorkerNode::busy).sum(),
        trialsDone.get(),
        workRetried.get(),
        reservedBytes);
  }
}
