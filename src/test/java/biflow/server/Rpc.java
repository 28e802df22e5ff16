package biflow.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import biflow.landscape.SweepSettings;
import biflow.testing.PlantedNetwork;
import biflow.v1.BiflowGrpc.BiflowBlockingV2Stub;
import biflow.v1.CheckSweepRequest;
import biflow.v1.Link;
import biflow.v1.Network;
import biflow.v1.StoredNetwork;
import biflow.v1.Sweep;
import biflow.v1.SweepUpdate;
import biflow.v1.UploadNetworkRequest;
import biflow.v1.WatchSweepRequest;
import biflow.wire.NetworkPieces;
import biflow.wire.SettingsMessages;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.ErrorInfo;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.BlockingClientCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Calls as a program without the Java client makes them. */
final class Rpc {
  /** Two plants with two pollinators each, and one visit between the groups. */
  static final Network MEADOW =
      Network.newBuilder()
          .addLinks(link("clover", "bee").setWeight(9))
          .addLinks(link("clover", "bumblebee").setWeight(9))
          .addLinks(link("carrot", "fly").setWeight(9))
          .addLinks(link("carrot", "beetle").setWeight(9))
          .addLinks(link("carrot", "bee"))
          .build();

  private Rpc() {}

  static Link.Builder link(String left, String right) {
    return Link.newBuilder().setLeft(left).setRight(right);
  }

  /** Links between random names, of about 20 bytes each on the wire. */
  static Network namedLinks(int count, long seed) {
    Random random = new Random(seed);
    Network.Builder network = Network.newBuilder();
    for (int index = 0; index < count; index++) {
      int left = random.nextInt(count / 10 + 1);
      network.addLinks(link("pl " + left, "bee " + (left / 10 * 10 + random.nextInt(10))));
    }
    return network.build();
  }

  /** The most links of a planted network for which {@code CheckSweep} agrees, to one percent. */
  static int mostLinksAccepted(BiflowBlockingV2Stub stub, SweepSettings settings, int nameBytes) {
    int links = 10_000_000;
    for (; links > 0; links -= links / 100 + 1) {
      PlantedNetwork.Shape shape = PlantedNetwork.Shape.withLinks(links);
      var request =
          CheckSweepRequest.newBuilder()
              .setNodes(shape.left() + shape.right() + nameBytes / 4000)
              .setLinks(links)
              .setNameBytes(nameBytes)
              .setNumbered(true)
              .setSettings(SettingsMessages.encode(settings));
      if (catchThrowable(() -> stub.checkSweep(request.build())) == null) {
        break;
      }
    }
    return links;
  }

  /** Asserts that a failure is a refusal for lack of memory, which says how much is needed. */
  static void assertNoRoom(Throwable failure) throws InvalidProtocolBufferException {
    assertThat(Status.fromThrowable(failure).getCode())
        .as(failure.toString())
        .isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
    ErrorInfo info = StatusProto.fromThrowable(failure).getDetails(0).unpack(ErrorInfo.class);
    assertThat(info.getMetadataMap()).as(failure.toString()).containsKey("needed_bytes");
  }

  static WatchSweepRequest watch(String id) {
    return WatchSweepRequest.newBuilder().setSweepId(id).build();
  }

  static UploadNetworkRequest piece(Network piece, boolean last) {
    return UploadNetworkRequest.newBuilder().setPiece(piece).setLast(last).build();
  }

  static StoredNetwork upload(BiflowBlockingV2Stub stub, Network whole)
      throws StatusException, InterruptedException {
    return send(stub.uploadNetwork(), List.of(piece(whole, true)));
  }

  static StoredNetwork upload(BiflowBlockingV2Stub stub, biflow.network.Network network)
      throws StatusException, InterruptedException {
    List<UploadNetworkRequest> requests = new ArrayList<>();
    for (NetworkPieces pieces = new NetworkPieces(network); pieces.hasNext(); ) {
      requests.add(piece(pieces.next(), !pieces.hasNext()));
    }
    return send(stub.uploadNetwork(), requests);
  }

  static <Q, R> R send(BlockingClientCall<Q, R> call, List<Q> requests)
      throws StatusException, InterruptedException {
    for (Q request : requests) {
      call.write(request);
    }
    call.halfClose();
    return readAll(call).get(0);
  }

  static <R> List<R> readAll(BlockingClientCall<?, R> call)
      throws StatusException, InterruptedException {
    List<R> messages = new ArrayList<>();
    for (R message = call.read(); message != null; message = call.read()) {
      messages.add(message);
    }
    return messages;
  }

  static Sweep.State lastState(BlockingClientCall<?, SweepUpdate> call)
      throws StatusException, InterruptedException {
    List<SweepUpdate> updates = readAll(call);
    return updates.get(updates.size() - 1).getSweep().getState();
  }

  /** Asserts that a call fails in this way, and returns the error's details. */
  static ErrorInfo refused(Status.Code code, String reason, String words, ThrowingCallable call)
      throws InvalidProtocolBufferException {
    Throwable failure = catchThrowable(call);
    assertThat(failure).as("the call's failure").isNotNull();
    Status status = Status.fromThrowable(failure);
    assertThat(status.getCode()).as(status.toString()).isEqualTo(code);
    assertThat(status.getDescription()).contains(words);
    ErrorInfo info = StatusProto.fromThrowable(failure).getDetails(0).unpack(ErrorInfo.class);
    assertThat(info.getReason()).isEqualTo(reason);
    return info;
  }
}
