package biflow.cluster;

import biflow.cluster.proto.Failed;
import biflow.cluster.proto.Finished;
import biflow.cluster.proto.NetworkName;
import biflow.cluster.proto.NetworkPiece;
import biflow.cluster.proto.Refine;
import biflow.cluster.proto.Run;
import biflow.cluster.proto.ToServer;
import biflow.cluster.proto.ToWorker;
import biflow.cluster.proto.Tree;
import biflow.cluster.proto.Trials;
import biflow.landscape.GridPoint;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.Winner;
import biflow.sweep.worker.Work;
import biflow.sweep.worker.WorkResult;
import biflow.wire.NetworkPieces;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Work and reports as Protocol Buffers. Those with partitions take a pass over the network. */
final class WorkMessages {
  private WorkMessages() {}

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
                    .setLinks(network.linkCount()))
            .setSeed(work.seed())
            .setHierarchical(work.point().mode() == Mode.HIERARCHICAL)
            .setInformation(work.point().memory().information())
            .setAlpha(work.point().memory().alpha());
    if (work.task() instanceof Work.Trials trials) {
      run.setTrials(
          Trials.newBuilder()
              .setFirst(trials.first())
              .setCount(trials.count())
              .setBestTicks(trials.toBeat().ticks())
              .setBestTrial(trials.toBeat().trial()));
    } else if (work.task() instanceof Work.Refine refine) {
      run.setRefine(
          Refine.newBuilder()
              .setRound(refine.round())
              .addAllStarts(refine.starts().stream().map(WorkMessages::tree).toList())
              .setToBeat(refine.toBeat()));
    }
    return ToWorker.newBuilder().setRun(run).build();
  }

  static Work decode(Run run, Network network) {
    GridPoint point =
        new GridPoint(
            run.getHierarchical() ? Mode.HIERARCHICAL : Mode.TWO_LEVEL,
            Objective.of(new NodeTypeMemory(run.getInformation(), run.getAlpha())));
    return new Work(
        run.getLease(), run.getSweep(), network, run.getSeed(), point, task(run, network));
  }

  private static Work.Task task(Run run, Network network) {
    if (run.hasTrials()) {
      Trials trials = run.getTrials();
      TrialRank best = new TrialRank(trials.getBestTicks(), trials.getBestTrial());
      return new Work.Trials(trials.getFirst(), trials.getCount(), best);
    }
    Refine refine = run.getRefine();
    List<Partition> starts =
        refine.getStartsList().stream().map(tree -> partition(tree, network)).toList();
    return new Work.Refine(refine.getRound(), starts, refine.getToBeat());
  }

  static ToServer encode(WorkResult report) {
    if (report instanceof WorkResult.Finished finished) {
      Finished.Builder message =
          Finished.newBuilder()
              .setLease(finished.lease())
              .addAllTicks(finished.ticks())
              .setNanos(finished.nanos());
      finished.winner().ifPresent(winner -> message.setWinner(tree(winner.partition())));
      return ToServer.newBuilder().setFinished(message).build();
    }
    String reason = ((WorkResult.Failed) report).reason();
    return ToServer.newBuilder()
        .setFailed(Failed.newBuilder().setLease(report.lease()).setReason(reason))
        .build();
  }

  /** The server scores a partition itself, so every reported code length is its own. */
  static WorkResult decode(Finished finished, Work work) {
    int trials = work.task() instanceof Work.Trials range ? range.count() : 0;
    if (finished.getTicksCount() != trials) {
      throw new IllegalArgumentException(
          "it reported %s trials for a range of %s".formatted(finished.getTicksCount(), trials));
    }
    Optional<Winner> winner =
        Optional.of(finished)
            .filter(Finished::hasWinner)
            .map(message -> partition(message.getWinner(), work.network()))
            .map(partition -> Winner.of(work.network(), partition, work.point()));
    return new WorkResult.Finished(
        work.lease(), finished.getTicksList(), winner, finished.getNanos());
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
