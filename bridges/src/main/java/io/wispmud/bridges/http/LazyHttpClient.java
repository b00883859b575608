package io.wispmud.bridges.http;

import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An HTTP/1.1 client that is made on first use, because setting up TLS would slow every start. */
public final class LazyHttpClient {
  private final Optional<Duration> connectTimeout;
  private @Nullable HttpClient client;

  public LazyHttpClient() {
    connectTimeout = Optional.empty();
  }

  public LazyHttpClient(Duration connectTimeout) {
    this.connectTimeout = Optional.of(connectTimeout);
  }

  public synchronized HttpClient get() {
    if (client == null) {
      HttpClient.Builder builder = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
      connectTimeout.ifPresent(builder::connectTimeout);
      client = builder.build();
    }
    return client;
  }
}
