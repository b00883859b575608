package io.wispmud.local.web;

import io.micronaut.websocket.WebSocketSession;
import io.netty.channel.Channel;
import io.wispmud.engine.Engine;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Sockets;
import java.net.InetAddress;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The local host's {@link Sockets} port: the WebSockets that are open in this process. It holds no
 * game state.
 */
public final class LocalSockets implements Sockets {
  private final Map<String, OpenSocket> clients = new ConcurrentHashMap<>();
  private final Executor workers;
  private final HelloLimiter helloLimiter;
  private final TrustedProxies trustedProxies;
  private final Supplier<Engine> engine;

  /** The engine is supplied lazily, since it needs this object as one of its ports. */
  public LocalSockets(Executor workers, TrustedProxies trustedProxies, Supplier<Engine> engine) {
    this.trustedProxies = trustedProxies;
    this.workers = workers;
    helloLimiter = new HelloLimiter(workers);
    this.engine = engine;
  }

  @Override
  public Set<String> post(List<Parcel> parcels) {
    Set<String> gone = new HashSet<>();
    for (Parcel parcel : parcels) {
      OpenSocket client = clients.get(parcel.connection());
      if (client == null || !client.send(parcel)) {
        gone.add(parcel.connection());
      }
    }
    return gone;
  }

  @Override
  public Set<String> gone(Collection<String> connections) {
    return connections.stream()
        .filter(connection -> !clients.containsKey(connection))
        .collect(Collectors.toSet());
  }

  /** Tells each client that the server is going away, and gives them a moment to close. */
  public void closeAll() {
    CompletableFuture.allOf(
            clients.values().stream().map(OpenSocket::dismiss).toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, 2, TimeUnit.SECONDS)
        .join();
  }

  OpenSocket open(
      WebSocketSession session, Channel channel, InetAddress peer, List<String> forwardedFor) {
    AcceptLimiter.fitTo(channel.parent());
    OpenSocket client =
        new OpenSocket(
            trustedProxies.of(peer, forwardedFor).getHostAddress(),
            session,
            channel,
            workers,
            helloLimiter);
    clients.put(client.id(), client);
    return client;
  }

  void received(OpenSocket client, String frame) {
    client.receive(frame, engine.get()::receive);
  }

  void closed(OpenSocket client) {
    String connection = client.id();
    if (clients.remove(connection) != null) {
      client.enqueue(() -> engine.get().disconnected(connection));
    }
  }
}
