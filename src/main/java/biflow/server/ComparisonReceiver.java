package biflow.server;

import biflow.assessment.comparison.Comparison;
import biflow.heap.HeapAccount.Lease;
import biflow.v1.ComparePartitionsRequest;
import biflow.wire.ComparisonMessages;
import biflow.wire.InvalidFieldException;
import java.util.stream.IntStream;

/** Takes two lists of modules in pieces, and compares them. */
final class ComparisonReceiver
    implements Calls.Receiver<ComparePartitionsRequest, biflow.v1.Comparison> {
  // Both lists twice over, and a match in each direction should every node stand alone.
  private static final int BYTES_PER_NODE = 160;

  private final Limits limits;
  private final Lease memory;
  private final IntStream.Builder first = IntStream.builder();
  private final IntStream.Builder second = IntStream.builder();
  private long nodes;

  ComparisonReceiver(Limits limits, Lease memory) {
    this.limits = limits;
    this.memory = memory;
  }

  @Override
  public void add(ComparePartitionsRequest request) {
    if (request.getFirstCount() != request.getSecondCount()) {
      throw new InvalidFieldException(
          "second",
          "has %s values, but first has %s; give both a module for the same nodes"
              .formatted(request.getSecondCount(), request.getFirstCount()));
    }
    nodes += request.getFirstCount();
    limits.require(Limit.NODES, nodes);
    memory.growTo(BYTES_PER_NODE * nodes);
    request.getFirstList().forEach(first::add);
    request.getSecondList().forEach(second::add);
  }

  @Override
  public biflow.v1.Comparison finish() {
    try {
      return ComparisonMessages.encode(
          Comparison.of(first.build().toArray(), second.build().toArray()));
    } catch (IllegalArgumentException e) {
      throw new InvalidFieldException("second", "cannot be compared with first: " + e.getMessage());
    }
  }
}
