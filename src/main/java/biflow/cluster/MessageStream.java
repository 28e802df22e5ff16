package biflow.cluster;

import akka.NotUsed;
import akka.actor.typed.ActorSystem;
import akka.japi.Pair;
import akka.stream.ActorAttributes;
import akka.stream.BoundedSourceQueue;
import akka.stream.KillSwitches;
import akka.stream.QueueOfferResult;
import akka.stream.SharedKillSwitch;
import akka.stream.StreamRefResolver;
import akka.stream.javadsl.Flow;
import akka.stream.javadsl.Framing;
import akka.stream.javadsl.Keep;
import akka.stream.javadsl.Sink;
import akka.stream.javadsl.Source;
import akka.stream.javadsl.StreamRefs;
import akka.util.ByteString;
import biflow.cluster.proto.Invitation;
import biflow.cluster.proto.ToServer;
import biflow.cluster.proto.ToWorker;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * One end of an ordered stream of messages in both directions, over Akka's stream references.
 * Unlike actor messages these may be of any size, and none is lost silently: a gap ends the link.
 */
final class MessageStream<T extends Message> {
  static final String DISPATCHER = "biflow.link-dispatcher";

  /** A quarter of a remote frame. */
  private static final int CHUNK_BYTES = 64 << 10;

  /** Far more than can wait, which is one message for each worker and each sweep. */
  private static final int QUEUE_LENGTH = 1 << 20;

  /** A gap shows only when a later message arrives, so one is sent at least this often. */
  private static final Duration PULSE = Duration.ofSeconds(3);

  /** For when all that the other end may send ahead has been lost. */
  private static final Duration SILENCE = Duration.ofMinutes(2);

  /**
   * Tells a link's owner that the cluster holds the other end unreachable. One overloaded member
   * can say that of everyone, so the owner believes it only if the link has gone quiet too.
   */
  record Doubt(long atNanos) {
    static final Duration PERIOD = Duration.ofSeconds(1);

    /** What counts as the time of the last word until there is one: a starting JVM is slow. */
    static long beforeFirstWord() {
      return System.nanoTime() + Members.JOIN_TIME.toNanos();
    }

    boolean isBorneOut(long heardAtNanos) {
      return atNanos - heardAtNanos > PULSE.multipliedBy(3).toNanos();
    }
  }

  private final BoundedSourceQueue<T> messages;
  private final BoundedSourceQueue<Iterator<T>> bulk;
  private final SharedKillSwitch killSwitch;

  private MessageStream(
      Pair<BoundedSourceQueue<T>, BoundedSourceQueue<Iterator<T>>> queues,
      SharedKillSwitch killSwitch) {
    messages = queues.first();
    bulk = queues.second();
    this.killSwitch = killSwitch;
  }

  /** Opens the server's end, with the invitation that opens the other. */
  static Pair<MessageStream<ToWorker>, Invitation> invite(
      ActorSystem<?> system, Consumer<ToServer> received, Runnable ended) {
    StreamRefResolver refs = StreamRefResolver.get(system);
    Flow<ByteString, ByteString, Invitation> transport =
        Flow.fromSinkAndSourceCoupledMat(
            StreamRefs.<ByteString>sourceRef(),
            StreamRefs.<ByteString>sinkRef(),
            (toWorker, toServer) ->
                Invitation.newBuilder()
                    .setToWorker(refs.toSerializationFormat(toWorker))
                    .setToServer(refs.toSerializationFormat(toServer))
                    .build());
    return open(
        system, transport, ToWorker.getDefaultInstance(), ToServer.parser(), received, ended);
  }

  /** Opens the worker's end. */
  static MessageStream<ToServer> accept(
      ActorSystem<?> system, Invitation invitation, Consumer<ToWorker> received, Runnable ended) {
    StreamRefResolver refs = StreamRefResolver.get(system);
    Flow<ByteString, ByteString, NotUsed> transport =
        Flow.fromSinkAndSourceCoupled(
            refs.<ByteString>resolveSinkRef(invitation.getToServer()).getSink(),
            refs.<ByteString>resolveSourceRef(invitation.getToWorker()).getSource());
    return open(
            system, transport, ToServer.getDefaultInstance(), ToWorker.parser(), received, ended)
        .first();
  }

  private static <I, O extends Message, M> Pair<MessageStream<O>, M> open(
      ActorSystem<?> system,
      Flow<ByteString, ByteString, M> transport,
      O pulse,
      Parser<I> parser,
      Consumer<I> received,
      Runnable ended) {
    SharedKillSwitch killSwitch = KillSwitches.shared("link");
    Source<O, BoundedSourceQueue<Iterator<O>>> bulk =
        Source.<Iterator<O>>queue(QUEUE_LENGTH)
            .flatMapConcat(all -> Source.fromIterator(() -> all));
    return Source.<O>queue(QUEUE_LENGTH)
        .mergeMat(bulk, Keep.both())
        .mapMaterializedValue(queues -> new MessageStream<>(queues, killSwitch))
        .keepAlive(PULSE, () -> pulse)
        .map(message -> ByteString.fromArrayUnsafe(message.toByteArray()))
        .via(killSwitch.flow())
        .viaMat(
            Framing.simpleFramingProtocol(Integer.MAX_VALUE - Integer.BYTES)
                .join(inChunks(transport), Keep.right()),
            Keep.both())
        .map(frame -> parser.parseFrom(frame.toArrayUnsafe()))
        .to(
            Sink.<I>foreach(received::accept)
                .mapMaterializedValue(done -> done.whenComplete((ok, failure) -> ended.run())))
        .withAttributes(ActorAttributes.dispatcher(DISPATCHER))
        .run(system);
  }

  /** Joins small messages that wait, and cuts large ones. */
  private static <M> Flow<ByteString, ByteString, M> inChunks(
      Flow<ByteString, ByteString, M> transport) {
    return Flow.<ByteString>create()
        .batchWeighted(
            CHUNK_BYTES, bytes -> (long) bytes.size(), bytes -> bytes, ByteString::concat)
        .mapConcat(MessageStream::chunks)
        .viaMat(transport, Keep.right())
        .idleTimeout(SILENCE);
  }

  private static List<ByteString> chunks(ByteString bytes) {
    List<ByteString> chunks = new ArrayList<>();
    for (ByteString rest = bytes; rest.nonEmpty(); rest = rest.drop(CHUNK_BYTES)) {
      chunks.add(rest.take(CHUNK_BYTES));
    }
    return chunks;
  }

  void send(T message) {
    requireTaken(messages.offer(message));
  }

  /** Sends messages as the other end can take them, letting single messages pass. */
  void stream(Iterator<T> many) {
    requireTaken(bulk.offer(many));
  }

  void close() {
    killSwitch.shutdown();
  }

  private void requireTaken(QueueOfferResult result) {
    if (!result.isEnqueued()) {
      close();
    }
  }
}
