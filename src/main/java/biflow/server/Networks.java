package biflow.server;

import biflow.assessment.modularity.ModuleWeights;
import biflow.heap.HeapAccount.Lease;
import biflow.heap.HeapAccount.Use;
import biflow.heap.NetworkSize;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.store.Store;
import biflow.store.StoredNetwork;
import biflow.v1.ScorePartitionRequest;
import biflow.v1.UploadNetworkRequest;
import biflow.wire.InvalidFieldException;
import biflow.wire.PartitionAssembler;
import biflow.wire.ResultMessages;
import biflow.wire.SettingsMessages;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls on networks. An upload touches the store only once it is whole and valid. */
final class Networks {
  private static final int BYTES_PER_NODE_TO_SCORE = 32;
  private static final long MOST_BYTES_OF_A_PIECE = 4 << 20;

  private final Store store;
  private final Limits limits;

  Networks(Store store, Limits limits) {
    this.store = store;
    this.limits = limits;
  }

  /** The heap that a store would come to hold for a network. */
  static long bytesToKeep(Store store, Network network) throws IOException {
    return store.isInHeap() && store.findNetwork(network.digest()).isEmpty()
        ? NetworkSize.of(network).bytes()
        : 0;
  }

  biflow.v1.StoredNetwork get(String id) throws IOException {
    return message(find(id));
  }

  /** Loads a network for a call that needs a piece of it, and this much more for each node. */
  Network load(String id, Lease memory, long extraBytesPerNode) throws IOException {
    NetworkSize size =
        store
            .measureNetwork(BiflowService.required("network_id", id))
            .orElseThrow(() -> Refusal.noNetwork(id));
    long extra =
        extraBytesPerNode * size.nodes() + Math.min(size.bytesToBuild(), MOST_BYTES_OF_A_PIECE);
    memory.growTo(store.isInHeap() ? extra : Math.max(size.bytesToBuild(), size.bytes() + extra));
    Network network = store.loadNetwork(id).orElseThrow(() -> Refusal.noNetwork(id));
    memory.setTo(store.isInHeap() ? extra : size.bytes() + extra);
    return network;
  }

  void delete(String id) throws IOException {
    if (!store.deleteNetwork(id)) {
      throw Refusal.NETWORK_IN_USE.error(
          "the network " + find(id).id() + " has sweeps; delete those first",
          Map.of("field", "network_id"));
    }
  }

  /** Builds a network that came in one piece. */
  Network assemble(biflow.v1.Network whole, Lease memory) {
    NetworkReceiver receiver = new NetworkReceiver("network", limits, memory);
    receiver.add(whole);
    return receiver.finish();
  }

  Calls.Receiver<UploadNetworkRequest, biflow.v1.StoredNetwork> upload(Lease memory) {
    NetworkReceiver receiver = new NetworkReceiver("piece", limits, memory);
    return new Calls.Receiver<>() {
      private boolean whole;

      @Override
      public void add(UploadNetworkRequest request) {
        if (whole) {
          throw new InvalidFieldException("last", "was set on a request that is not the final one");
        }
        receiver.add(request.getPiece());
        whole = request.getLast();
      }

      @Override
      public biflow.v1.StoredNetwork finish() throws IOException {
        if (!whole) {
          throw new InvalidFieldException(
              "last",
              "was never set, so the upload counts as cut off; set it on the final request");
        }
        Network network = receiver.finish();
        try (Lease room = memory.another(Use.STORE)) {
          room.growTo(bytesToKeep(store, network));
          store.putNetwork(network);
        }
        return message(StoredNetwork.of(network));
      }
    };
  }

  Calls.Receiver<ScorePartitionRequest, biflow.v1.Score> score(Lease lease) {
    record Task(Network network, Objective objective, PartitionAssembler partition) {}
    return new Calls.Receiver<>() {
      private @Nullable Task task;

      @Override
      public void add(ScorePartitionRequest request) throws IOException {
        if (task == null) {
          Objective objective = objectiveOf(request);
          Network network = load(request.getNetworkId(), lease, BYTES_PER_NODE_TO_SCORE);
          task = new Task(network, objective, new PartitionAssembler(network));
        }
        task.partition().add(request.getPartition());
      }

      @Override
      public biflow.v1.Score finish() {
        if (task == null) {
          throw new InvalidFieldException("partition", "is missing; send at least one request");
        }
        Partition partition = task.partition().build();
        return ResultMessages.encode(Score.of(task.network(), partition, task.objective()))
            .toBuilder()
            .setBarberModularity(ModuleWeights.barberModularity(task.network(), partition))
            .build();
      }
    };
  }

  private StoredNetwork find(String id) throws IOException {
    return store
        .findNetwork(BiflowService.required("network_id", id))
        .orElseThrow(() -> Refusal.noNetwork(id));
  }

  private static Objective objectiveOf(ScorePartitionRequest request) {
    NodeTypeMemory memory = memoryOf(request);
    try {
      return Objective.of(memory, request.hasMarkovTime() ? request.getMarkovTime() : 1);
    } catch (IllegalArgumentException e) {
      throw new InvalidFieldException("markov_time", "is out of range: " + e.getMessage());
    }
  }

  private static NodeTypeMemory memoryOf(ScorePartitionRequest request) {
    if (request.hasAlpha()) {
      return NodeTypeMemory.ofAlpha(SettingsMessages.fraction("alpha", request.getAlpha()));
    }
    if (!request.hasInformation()) {
      throw new InvalidFieldException("information", "is missing; give it or alpha");
    }
    return NodeTypeMemory.ofInformation(
        SettingsMessages.fraction("information", request.getInformation()));
  }

  private static biflow.v1.StoredNetwork message(StoredNetwork network) {
    return biflow.v1.StoredNetwork.newBuilder()
        .setId(network.id())
        .setLeftNodes(network.leftNodes())
        .setRightNodes(network.rightNodes())
        .setLinks(network.links())
        .build();
  }
}
