package biflow.client;

import biflow.assessment.Assessment;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.v1.CancelSweepRequest;
import biflow.v1.CheckSweepRequest;
import biflow.v1.DeleteSweepRequest;
import biflow.v1.DownloadNetworkRequest;
import biflow.v1.FetchAssessmentRequest;
import biflow.v1.FetchResultsRequest;
import biflow.v1.GetNetworkRequest;
import biflow.v1.GetSweepRequest;
import biflow.v1.ListSweepsRequest;
import biflow.v1.ListSweepsResponse;
import biflow.v1.ListWorkersRequest;
import biflow.v1.ListWorkersResponse;
import biflow.v1.ScorePartitionRequest;
import biflow.v1.StartSweepRequest;
import biflow.v1.UploadNetworkRequest;
import biflow.v1.WatchSweepRequest;
import biflow.v1.Worker;
import biflow.wire.AssessmentMessages;
import biflow.wire.NetworkAssembler;
import biflow.wire.NetworkPieces;
import biflow.wire.PartitionPieces;
import biflow.wire.ResultMessages;
import biflow.wire.SettingsMessages;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Runs sweeps on a server. Calls block, are safe for any thread, and ride through a lost connection
 * or a server's restart.
 *
 * <p>A request that is wrong or past a limit throws {@link biflow.BadInputException}. A server that
 * is out of reach, refuses the token or has no room now throws {@link biflow.FailureException}. A
 * call that only reads waits for the server's memory.
 */
public final class BiflowClient implements AutoCloseable {
  private final Connection connection;

  private BiflowClient(Connection connection) {
    this.connection = connection;
  }

  /** Makes a client. It connects at its first call. */
  public static BiflowClient connect(ConnectOptions options) {
    Optional<TrustedFile> trusted =
        Optional.ofNullable(options.trustedCertificate).map(TrustedFile::new);
    return new BiflowClient(
        new Connection(
            Channels.open(options, trusted),
            trusted,
            "the server at " + options.address,
            options.patience,
            options.reconnectListener));
  }

  /** Makes a client that owns this channel and does not reconnect, for a service in the process. */
  public static BiflowClient over(ManagedChannel channel) {
    return new BiflowClient(
        new Connection(channel, Optional.empty(), "the service", Duration.ZERO, line -> {}));
  }

  /**
   * Starts a sweep, first uploading the network if the server lacks it.
   *
   * @param annotations the caller's own notes, such as {@link SweepInfo#SOURCE}; up to 64 KiB
   */
  public SweepInfo start(Network network, SweepSettings settings, Map<String, String> annotations) {
    settings.requireFitFor(network);
    StartSweepRequest request =
        StartSweepRequest.newBuilder()
            .setNetworkId(network.digest())
            .setSettings(SettingsMessages.encode(settings))
            .putAllAnnotations(annotations)
            .setRequestId(UUID.randomUUID().toString())
            .build();
    return UpdateReader.decode(
        connection.call(
            () -> {
              try {
                return connection.calls().startSweep(request);
              } catch (StatusException e) {
                requireNotFound(e);
                upload(network, request.getSettings());
                return connection.calls().startSweep(request);
              }
            }));
  }

  public SweepInfo get(String id) {
    var request = GetSweepRequest.newBuilder().setSweepId(id).build();
    return UpdateReader.decode(connection.call(() -> connection.calls().getSweep(request)));
  }

  /** All sweeps, newest first. */
  public List<SweepInfo> list() {
    List<SweepInfo> sweeps = new ArrayList<>();
    var request = ListSweepsRequest.newBuilder().setPageSize(Integer.MAX_VALUE);
    do {
      ListSweepsResponse page =
          connection.call(() -> connection.calls().listSweeps(request.build()));
      page.getSweepsList().forEach(sweep -> sweeps.add(UpdateReader.decode(sweep)));
      request.setPageToken(page.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    return sweeps;
  }

  /** Ends a sweep for good, keeping its best results so far. */
  public SweepInfo cancel(String id) {
    var request = CancelSweepRequest.newBuilder().setSweepId(id).build();
    return UpdateReader.decode(connection.call(() -> connection.calls().cancelSweep(request)));
  }

  /** Removes a sweep and its results, cancelling it first if need be. */
  public void delete(String id) {
    var request = DeleteSweepRequest.newBuilder().setSweepId(id).build();
    AtomicBoolean tried = new AtomicBoolean();
    connection.call(
        () -> {
          boolean repeated = tried.getAndSet(true);
          try {
            connection.calls().deleteSweep(request);
          } catch (StatusException e) {
            if (!repeated) {
              throw e;
            }
            // The first attempt got through and only its answer was lost.
            requireNotFound(e);
          }
          return id;
        });
  }

  /**
   * Follows a sweep to its end without partitions, and returns its final state, even a failed one.
   *
   * @throws InterruptedException if the thread is interrupted; the sweep goes on
   */
  public SweepInfo watch(String id, SweepListener listener) throws InterruptedException {
    return follow(id, null, listener);
  }

  /** The same with partitions, for which the sweep's network is needed. */
  public SweepInfo watch(String id, Network network, SweepListener listener)
      throws InterruptedException {
    return follow(id, network, listener);
  }

  /** Downloads a stored network, with its names and ids. */
  public Network network(String networkId) {
    var request = DownloadNetworkRequest.newBuilder().setNetworkId(networkId).build();
    return connection.call(
        connection.whenThereIsMemory(
            () -> {
              NetworkAssembler network = new NetworkAssembler();
              connection.read(connection.streams().downloadNetwork(request), network::add);
              return network.build();
            }));
  }

  /** A sweep's best results as they are now, with their partitions. */
  public Landscape landscape(String id, Network network) {
    var request = FetchResultsRequest.newBuilder().setSweepId(id).build();
    return connection.call(
        connection.whenThereIsMemory(
            () -> {
              UpdateReader reader = new UpdateReader(network, new SweepListener() {});
              connection.read(connection.streams().fetchResults(request), reader);
              SweepInfo status = reader.status();
              Landscape landscape =
                  new Landscape(
                      network,
                      status.settings(),
                      reader.results(),
                      status.searchSeconds(),
                      status.complete());
              return status.settings().assessment() && status.state().hasEnded()
                  ? landscape.assessed(assessment(id, network), status.times().assessment())
                  : landscape;
            }));
  }

  private Optional<Assessment> assessment(String id, Network network)
      throws StatusException, InterruptedException {
    var request = FetchAssessmentRequest.newBuilder().setSweepId(id).build();
    List<biflow.v1.Assessment> pieces = new ArrayList<>();
    try {
      connection.read(connection.streams().fetchAssessment(request), pieces::add);
    } catch (StatusException e) {
      // A server of the first release assesses nothing.
      if (e.getStatus().getCode() != Status.Code.UNIMPLEMENTED) {
        throw e;
      }
    }
    return pieces.isEmpty()
        ? Optional.empty()
        : Optional.of(AssessmentMessages.decode(pieces, network));
  }

  /** Scores a partition on the server, first uploading the network if the server lacks it. */
  public Score score(Network network, Partition partition, NodeTypeMemory memory) {
    var header = ScorePartitionRequest.newBuilder().setNetworkId(network.digest());
    if (SettingsMessages.isGivenByAlpha(memory)) {
      header.setAlpha(memory.alpha());
    } else {
      header.setInformation(memory.information());
    }
    var lookUp = GetNetworkRequest.newBuilder().setNetworkId(network.digest()).build();
    return ResultMessages.decode(
        connection.call(
            () -> {
              try {
                connection.calls().getNetwork(lookUp);
              } catch (StatusException e) {
                requireNotFound(e);
                upload(network);
              }
              return connection.write(
                  connection.streams().scorePartition(),
                  new PartitionPieces(partition),
                  piece -> header.setPartition(piece).build());
            }));
  }

  /** The processes that run trials. */
  public List<WorkerStatus> workers() {
    List<WorkerStatus> workers = new ArrayList<>();
    var request = ListWorkersRequest.newBuilder().setPageSize(Integer.MAX_VALUE);
    do {
      ListWorkersResponse page =
          connection.call(() -> connection.calls().listWorkers(request.build()));
      for (Worker worker : page.getWorkersList()) {
        workers.add(
            new WorkerStatus(
                worker.getAddress(),
                worker.getWorkers(),
                worker.getBusy(),
                worker.getTrialsDone()));
      }
      request.setPageToken(page.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    return workers;
  }

  /** Ends all calls. Sweeps go on. */
  @Override
  public void close() {
    connection.close();
  }

  private SweepInfo follow(String id, @Nullable Network network, SweepListener listener)
      throws InterruptedException {
    var request =
        WatchSweepRequest.newBuilder().setSweepId(id).setSummariesOnly(network == null).build();
    return connection.callInterruptibly(
        connection.whenThereIsMemory(
            () -> {
              UpdateReader reader = new UpdateReader(network, listener);
              connection.read(connection.streams().watchSweep(request), reader);
              return reader.status();
            }));
  }

  private void upload(Network network, biflow.v1.SweepSettings forSweep)
      throws StatusException, InterruptedException {
    connection
        .calls()
        .checkSweep(
            CheckSweepRequest.newBuilder()
                .setNodes(network.nodeCount())
                .setLinks(network.linkCount())
                .setNameBytes(network.nameBytes())
                .setNumbered(true)
                .setSettings(forSweep)
                .build());
    upload(network);
  }

  private void upload(Network network) throws StatusException, InterruptedException {
    NetworkPieces pieces = new NetworkPieces(network);
    connection.write(
        connection.streams().uploadNetwork(),
        pieces,
        piece ->
            UploadNetworkRequest.newBuilder().setPiece(piece).setLast(!pieces.hasNext()).build());
  }

  private void requireNotFound(StatusException error) throws StatusException {
    if (error.getStatus().getCode() != Status.Code.NOT_FOUND) {
      throw error;
    }
    connection.reached();
  }
}
