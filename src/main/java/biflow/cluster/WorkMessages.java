package biflow.cluster;

import biflow.assessment.Parcel;
import biflow.cluster.proto.Failed;
import biflow.cluster.proto.Finished;
import biflow.cluster.proto.NetworkName;
import biflow.cluster.proto.NetworkPiece;
import biflow.cluster.proto.Probe;
import biflow.cluster.proto.Refine;
import biflow.cluster.proto.Run;
import biflow.cluster.proto.ToServer;
import biflow.cluster.proto.ToWorker;
import biflow.cluster.proto.Tree;
import biflow.cluster.proto.Trials;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.Winner;
import biflow.sweep.worker.Work;
import biflow.sweep.worker.WorkResult;
import biflow.wire.NetworkPieces;
import biflow.wire.ParcelBytes;
import biflow.wire.SettingsMessages;
import com.google.protobuf.ByteString;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Work and reports as Protocol Buffers. Those with partitions take a pass over the network. */
final class WorkMessages {
  /** Rises whenever the same work would mean something else to an older build. */
  private static final int PROTOCOL = 2;

  private WorkMessages() {}

  /** What a server and a worker must have in common. */
  static String release(String version) {
    return version + " (cluster protocol " + PROTOCOL + ")";
  }

  static ToWorker encode(Work work) {
    Network network = work.network();
    Run.Builder run =
        Run.newBuilder()
            .setLease(work.lease())
            .setSweep(work.sweep())
            .setNetwork(
                NetworkName.newBuilder()
                    .setDigest(network.digest())
                    .setNodes(network.nodeCount())
                    .setLinks(network.linkCount())
                    .setNameBytes(network.nameBytes()))
            .setSettings(SettingsMessages.encode(work.settings()));
    return ToWorker.newBuilder()
        .setRun(
            work.task()
                .<Run.Builder>match(
                    trials ->
                        run.setTrials(
                            Trials.newBuilder()
                                .setFirst(trials.first())
                                .setCount(trials.count())
                                .setBestTicks(trials.toBeat().ticks())
                                .setBestTrial(trials.toBeat().trial())),
                    refine ->
                        run.setRefine(
                            Refine.newBuilder()
                                .setRound(refine.round())
                                .addAllStarts(
                                    refine.starts().stream().map(WorkMessages::tree).toList())
                                .setToBeat(refine.toBeat())),
                    probe ->
                        run.setProbe(
                            Probe.newBuilder()
                                .setNumber(probe.number())
                                .setParcel(bytes(probe.parcel())))))
        .build();
  }

  static Work decode(Run run, Network network) {
    SweepSettings settings = SettingsMessages.decode(run.getSettings());
    return new Work(run.getLease(), run.getSweep(), network, settings, task(run, network));
  }

  private static Work.Task task(Run run, Network network) {
    return switch (run.getTaskCase()) {
      case TRIALS -> {
        Trials trials = run.getTrials();
        TrialRank best = new TrialRank(trials.getBestTicks(), trials.getBestTrial());
        yield new Work.Trials(trials.getFirst(), trials.getCount(), best);
      }
      case REFINE -> {
        Refine refine = run.getRefine();
        List<Partition> starts =
            refine.getStartsList().stream().map(tree -> partition(tree, network)).toList();
        yield new Work.Refine(refine.getRound(), starts, refine.getToBeat());
      }
      case PROBE -> new Work.Probe(run.getProbe().getNumber(), parcel(run.getProbe().getParcel()));
      case TASK_NOT_SET -> throw new IllegalArgumentException("the work has no task");
    };
  }

  static ToServer encode(WorkResult result) {
    ToServer.Builder message = ToServer.newBuilder();
    return result
        .match(
            finished -> message.setFinished(finished(finished)),
            failed ->
                message.setFailed(
                    Failed.newBuilder().setLease(failed.lease()).setReason(failed.reason())))
        .build();
  }

  private static Finished.Builder finished(WorkResult.Finished finished) {
    Finished.Builder message =
        Finished.newBuilder()
            .setLease(finished.lease())
            .addAllTicks(finished.ticks())
            .setNanos(finished.nanos());
    finished.winner().ifPresent(winner -> message.setWinner(tree(winner.partition())));
    finished.finding().ifPresent(finding -> message.setFinding(bytes(finding)));
    return message;
  }

  /** The server scores a partition itself, so every reported code length is its own. */
  static WorkResult decode(Finished finished, Work work) {
    int trials = work.task().match(Work.Trials::count, refine -> 0, probe -> 0);
    if (finished.getTicksCount() != trials) {
      throw new IllegalArgumentException(
          "it reported %s trials for a range of %s".formatted(finished.getTicksCount(), trials));
    }
    if (finished.hasFinding() != (work.task() instanceof Work.Probe)) {
      throw new IllegalArgumentException("it reported another kind of work than it was given");
    }
    Optional<Winner> winner =
        Optional.of(finished)
            .filter(Finished::hasWinner)
            .map(message -> partition(message.getWinner(), work.network()))
            .map(partition -> Winner.of(work.network(), partition, work.point()));
    Optional<Parcel> finding =
        Optional.of(finished)
            .filter(Finished::hasFinding)
            .map(message -> parcel(message.getFinding()));
    return new WorkResult.Finished(
        work.lease(), finished.getTicksList(), winner, finding, finished.getNanos());
  }

  private static ByteString bytes(Parcel parcel) {
    return ByteString.copyFrom(ParcelBytes.encode(parcel));
  }

  private static Parcel parcel(ByteString bytes) {
    return ParcelBytes.decode(bytes.toByteArray());
  }

  /** Makes each piece when it is asked for. */
  static Iterator<ToWorker> pieces(Network network) {
    NetworkPieces pieces = new NetworkPieces(network);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return pieces.hasNext();
      }

      @Override
      public ToWorker next() {
        NetworkPiece.Builder piece =
            NetworkPiece.newBuilder().setDigest(network.digest()).setPiece(pieces.next());
        return ToWorker.newBuilder().setNetworkPiece(piece.setLast(!pieces.hasNext())).build();
      }
    };
  }

  private static Tree tree(Partition partition) {
    Tree.Builder tree = Tree.newBuilder();
    for (int node = 0; node < partition.nodeCount(); node++) {
      tree.addModuleOfNode(partition.moduleOf(node));
    }
    for (int module = 0; module < partition.moduleCount(); module++) {
      tree.addParentOfModule(partition.parentOf(module));
    }
    return tree.build();
  }

  private static Partition partition(Tree tree, Network network) {
    int[] modules = new int[tree.getModuleOfNodeCount()];
    Arrays.setAll(modules, tree::getModuleOfNode);
    int[] parents = new int[tree.getParentOfModuleCount()];
    Arrays.setAll(parents, tree::getParentOfModule);
    return Partition.of(network, modules, parents);
  }
}
