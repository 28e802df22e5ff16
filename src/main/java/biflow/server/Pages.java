package biflow.server;

import static biflow.wire.InvalidFieldException.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.heap.HeapAccount;
import biflow.heap.HeapAccount.Lease;
import biflow.heap.HeapAccount.Use;
import biflow.store.StoredSweep;
import biflow.sweep.WorkerNode;
import biflow.v1.ListSweepsRequest;
import biflow.v1.ListSweepsResponse;
import biflow.v1.ListWorkersRequest;
import biflow.v1.ListWorkersResponse;
import biflow.v1.Sweep;
import biflow.wire.InvalidFieldException;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;

/** Pages the lists. A token holds the last item's key, so changes between pages skip nothing. */
final class Pages {
  private static final int DEFAULT_SIZE = 50;
  private static final int LARGEST_SIZE = 1000;
  private static final int ENOUGH_BYTES = 1 << 20;

  /** Sweeps are read a few at a time, since each may bring 64 KiB of annotations. */
  private static final int BATCH = 8;

  private static final Comparator<String> LOCAL_FIRST =
      Comparator.comparing((String address) -> !address.equals(WorkerNode.LOCAL))
          .thenComparing(Comparator.naturalOrder());

  private Pages() {}

  static ListSweepsResponse ofSweeps(Sweeps sweeps, ListSweepsRequest request, HeapAccount heap)
      throws IOException {
    int size = size(request.getPageSize());
    Instant before = Sweeps.END_OF_TIME;
    try {
      if (!request.getPageToken().isEmpty()) {
        before = Instant.parse(key(request.getPageToken()));
      }
    } catch (DateTimeException e) {
      throw badToken(request.getPageToken());
    }
    ListSweepsResponse.Builder page = ListSweepsResponse.newBuilder();
    int bytes = 0;
    long held = 0;
    try (Lease memory = heap.lease(Use.CALL)) {
      // Each batch adds to the page or ends it.
      for (var batch = sweeps.before(before, BATCH);
          !batch.isEmpty();
          batch = sweeps.before(before, BATCH)) {
        for (StoredSweep sweep : batch) {
          held += 2 * sweep.heapBytes();
          boolean hasRoom = memory.tryGrowTo(held) || page.getSweepsCount() == 0;
          if (page.getSweepsCount() == size || bytes > ENOUGH_BYTES || !hasRoom) {
            return page.setNextPageToken(token(before.toString())).build();
          }
          Sweep message = UpdateMessages.of(sweep);
          page.addSweeps(message);
          bytes += message.getSerializedSize();
          before = sweep.createTime();
        }
      }
      return page.build();
    }
  }

  static ListWorkersResponse ofWorkers(List<WorkerNode> workers, ListWorkersRequest request) {
    int size = size(request.getPageSize());
    String after = key(request.getPageToken());
    List<WorkerNode> rest =
        workers.stream()
            .filter(node -> after.isEmpty() || LOCAL_FIRST.compare(node.address(), after) > 0)
            .sorted(Comparator.comparing(WorkerNode::address, LOCAL_FIRST))
            .toList();
    ListWorkersResponse.Builder page = ListWorkersResponse.newBuilder();
    for (WorkerNode node : rest.subList(0, Math.min(size, rest.size()))) {
      page.addWorkersBuilder()
          .setAddress(node.address())
          .setWorkers(node.workers())
          .setBusy(node.busy())
          .setTrialsDone(node.trialsDone());
    }
    if (rest.size() > size) {
      page.setNextPageToken(token(rest.get(size - 1).address()));
    }
    return page.build();
  }

  private static int size(int asked) {
    if (asked < 0) {
      throw new InvalidFieldException("page_size", "is " + asked + "; give 0 or more");
    }
    return asked == 0 ? DEFAULT_SIZE : Math.min(asked, LARGEST_SIZE);
  }

  private static String token(String key) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(key.getBytes(UTF_8));
  }

  private static String key(String token) {
    try {
      return new String(Base64.getUrlDecoder().decode(token), UTF_8);
    } catch (IllegalArgumentException e) {
      throw badToken(token);
    }
  }

  private static InvalidFieldException badToken(String token) {
    return new InvalidFieldException(
        "page_token", "is " + quote(token) + "; give the next_page_token of the page before");
  }
}
