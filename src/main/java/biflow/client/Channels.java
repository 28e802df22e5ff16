package biflow.client;

import static java.util.concurrent.TimeUnit.SECONDS;

import biflow.BadInputException;
import biflow.wire.AccessToken;
import io.grpc.ChannelCredentials;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.TlsChannelCredentials;
import io.grpc.stub.MetadataUtils;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Optional;

/** Opens the channel that the options describe. */
final class Channels {
  // Pings find a connection that died without a word, as when a laptop sleeps.
  private static final int PING_SECONDS = 30;

  private Channels() {}

  static ManagedChannel open(ConnectOptions options, Optional<TrustedFile> trusted) {
    ManagedChannelBuilder<?> channel =
        Grpc.newChannelBuilder("dns:///" + escaped(options.address), credentials(options, trusted))
            .disableServiceConfigLookUp()
            .keepAliveTime(PING_SECONDS, SECONDS);
    if (options.token != null) {
      if (!options.tls && !options.insecure && isElsewhere(options.host())) {
        throw new BadInputException(
            "the access token would go to %s unencrypted; use --tls or --tls-ca FILE, or --insecure"
                .formatted(options.address));
      }
      Metadata headers = new Metadata();
      headers.put(AccessToken.HEADER, AccessToken.SCHEME + options.token);
      channel.intercept(MetadataUtils.newAttachHeadersInterceptor(headers));
    }
    return channel.build();
  }

  private static String escaped(String address) {
    return address.replace("[", "%5B").replace("]", "%5D");
  }

  private static ChannelCredentials credentials(
      ConnectOptions options, Optional<TrustedFile> trusted) {
    return options.tls
        ? trusted.map(TrustedFile::credentials).orElseGet(TlsChannelCredentials::create)
        : InsecureChannelCredentials.create();
  }

  private static boolean isElsewhere(String host) {
    try {
      return !Arrays.stream(InetAddress.getAllByName(host))
          .allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      return true;
    }
  }
}
