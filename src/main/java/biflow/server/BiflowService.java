package biflow.server;

import akka.stream.javadsl.Source;
import biflow.network.Network;
import biflow.server.Admission.Order;
import biflow.sweep.SweepEngine;
import biflow.v1.Assessment;
import biflow.v1.BiflowGrpc;
import biflow.v1.CancelSweepRequest;
import biflow.v1.CheckSweepRequest;
import biflow.v1.CheckSweepResponse;
import biflow.v1.ComparePartitionsRequest;
import biflow.v1.Comparison;
import biflow.v1.DeleteNetworkRequest;
import biflow.v1.DeleteSweepRequest;
import biflow.v1.DownloadNetworkRequest;
import biflow.v1.FetchAssessmentRequest;
import biflow.v1.FetchResultsRequest;
import biflow.v1.FetchStableRangesRequest;
import biflow.v1.GetNetworkRequest;
import biflow.v1.GetSweepRequest;
import biflow.v1.ListSweepsRequest;
import biflow.v1.ListSweepsResponse;
import biflow.v1.ListWorkersRequest;
import biflow.v1.ListWorkersResponse;
import biflow.v1.RunSweepRequest;
import biflow.v1.Score;
import biflow.v1.ScorePartitionRequest;
import biflow.v1.StableRange;
import biflow.v1.StartSweepRequest;
import biflow.v1.StoredNetwork;
import biflow.v1.Sweep;
import biflow.v1.SweepUpdate;
import biflow.v1.UploadNetworkRequest;
import biflow.v1.WatchSweepRequest;
import biflow.wire.InvalidFieldException;
import biflow.wire.NetworkPieces;
import com.google.protobuf.Empty;
import io.grpc.stub.StreamObserver;
import java.util.function.Supplier;

/** Hands each call of {@code biflow.v1.Biflow} to the part that does its work. */
record BiflowService(
    Calls calls,
    Admission admission,
    Networks networks,
    Sweeps sweeps,
    Results results,
    ReaderMemory readers,
    Supplier<SweepEngine> engine)
    implements BiflowGrpc.AsyncService {

  static String required(String field, String id) {
    if (id.isEmpty()) {
      throw new InvalidFieldException(field, "is missing; give the id that the server returned");
    }
    return id;
  }

  @Override
  public void runSweep(RunSweepRequest request, StreamObserver<SweepUpdate> caller) {
    calls.send(
        caller,
        permit -> {
          Order order =
              admission.order(
                  request.getSettings(), request.getAnnotationsMap(), request.getRequestId());
          Network network = networks.assemble(request.getNetwork(), permit.memory());
          String id = sweeps.start(network, order).id();
          if (!request.getKeepRunning()) {
            sweeps.live(id).ifPresent(live -> permit.ifAbandoned(live::hangUp));
          }
          readers.keepForResults(permit, id, !request.getSummariesOnly());
          return results.watch(id, !request.getSummariesOnly());
        });
  }

  @Override
  public StreamObserver<UploadNetworkRequest> uploadNetwork(StreamObserver<StoredNetwork> caller) {
    return calls.receive(caller, permit -> networks.upload(permit.memory()));
  }

  @Override
  public void getNetwork(GetNetworkRequest request, StreamObserver<StoredNetwork> caller) {
    calls.answer(caller, () -> networks.get(request.getNetworkId()));
  }

  @Override
  public void downloadNetwork(
      DownloadNetworkRequest request, StreamObserver<biflow.v1.Network> caller) {
    calls.send(
        caller,
        permit -> {
          Network network = networks.load(request.getNetworkId(), permit.memory(), 0);
          return Source.fromIterator(() -> new NetworkPieces(network));
        });
  }

  @Override
  public void deleteNetwork(DeleteNetworkRequest request, StreamObserver<Empty> caller) {
    calls.answer(
        caller,
        () -> {
          networks.delete(request.getNetworkId());
          return Empty.getDefaultInstance();
        });
  }

  @Override
  public void checkSweep(CheckSweepRequest request, StreamObserver<CheckSweepResponse> caller) {
    calls.answer(
        caller,
        () -> CheckSweepResponse.newBuilder().setMemoryBytes(admission.check(request)).build());
  }

  @Override
  public void startSweep(StartSweepRequest request, StreamObserver<Sweep> caller) {
    calls.answer(
        caller,
        () -> {
          Order order =
              admission.order(
                  request.getSettings(), request.getAnnotationsMap(), request.getRequestId());
          return UpdateMessages.of(
              sweeps.start(required("network_id", request.getNetworkId()), order));
        });
  }

  @Override
  public void watchSweep(WatchSweepRequest request, StreamObserver<SweepUpdate> caller) {
    calls.send(
        caller,
        permit -> {
          String id = sweepId(request.getSweepId());
          readers.drawForResults(permit, id, !request.getSummariesOnly());
          return results.watch(id, !request.getSummariesOnly());
        });
  }

  @Override
  public void getSweep(GetSweepRequest request, StreamObserver<Sweep> caller) {
    calls.answer(caller, () -> UpdateMessages.of(sweeps.get(sweepId(request.getSweepId()))));
  }

  @Override
  public void listSweeps(ListSweepsRequest request, StreamObserver<ListSweepsResponse> caller) {
    calls.answer(caller, () -> Pages.ofSweeps(sweeps, request, admission.engine().heap()));
  }

  @Override
  public void cancelSweep(CancelSweepRequest request, StreamObserver<Sweep> caller) {
    calls.answer(caller, () -> UpdateMessages.of(sweeps.cancel(sweepId(request.getSweepId()))));
  }

  @Override
  public void deleteSweep(DeleteSweepRequest request, StreamObserver<Empty> caller) {
    calls.answer(
        caller,
        () -> {
          sweeps.delete(sweepId(request.getSweepId()));
          return Empty.getDefaultInstance();
        });
  }

  @Override
  public void fetchResults(FetchResultsRequest request, StreamObserver<SweepUpdate> caller) {
    calls.send(
        caller,
        permit -> {
          String id = sweepId(request.getSweepId());
          admission.limits().require(Limit.GRID_POINTS, request.getGridIndexesCount());
          readers.drawForResults(permit, id, !request.getSummariesOnly());
          return results.fetch(id, request.getGridIndexesList(), !request.getSummariesOnly());
        });
  }

  @Override
  public void fetchStableRanges(
      FetchStableRangesRequest request, StreamObserver<StableRange> caller) {
    calls.send(
        caller,
        permit ->
            Source.from(results.stableRanges(sweepId(request.getSweepId()), permit.memory())));
  }

  @Override
  public void fetchAssessment(FetchAssessmentRequest request, StreamObserver<Assessment> caller) {
    calls.send(
        caller,
        permit -> {
          String id = sweepId(request.getSweepId());
          readers.drawForAssessment(permit, id);
          return results.assessment(id);
        });
  }

  @Override
  public StreamObserver<ScorePartitionRequest> scorePartition(StreamObserver<Score> caller) {
    return calls.receive(caller, permit -> networks.score(permit.memory()));
  }

  @Override
  public StreamObserver<ComparePartitionsRequest> comparePartitions(
      StreamObserver<Comparison> caller) {
    return calls.receive(
        caller, permit -> new ComparisonReceiver(admission.limits(), permit.memory()));
  }

  @Override
  public void listWorkers(ListWorkersRequest request, StreamObserver<ListWorkersResponse> caller) {
    calls.answer(caller, () -> Pages.ofWorkers(engine.get().workers(), request));
  }

  private static String sweepId(String id) {
    return required("sweep_id", id);
  }
}
