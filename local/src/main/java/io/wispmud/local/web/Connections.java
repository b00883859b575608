package io.wispmud.local.web;

import io.micronaut.websocket.WebSocketSession;
import io.wispmud.engine.Engine;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Sockets;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The sockets that this process holds. They are all that it holds: no game state is here. */
public final class Connections implements Sockets {
  private final Map<String, Client> clients = new ConcurrentHashMap<>();
  private final Executor workers;
  private final Supplier<Engine> engine;

  /** The engine comes later, since it needs this as one of its ports. */
  public Connections(Executor workers, Supplier<Engine> engine) {
    this.workers = workers;
    this.engine = engine;
  }

  @Override
  public Set<String> post(List<Parcel> parcels) {
    Set<String> gone = new HashSet<>();
    for (Parcel parcel : parcels) {
      Client client = clients.get(parcel.connection());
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

  Client open(WebSocketSession session, String address) {
    Client client = new Client(address, session, workers);
    clients.put(client.id(), client);
    return client;
  }

  void received(Client client, String frame) {
    client.receive(frame, engine.get()::receive);
  }

  void closed(Client client) {
    String connection = client.id();
    if (clients.remove(connection) != null) {
      client.enqueue(() -> engine.get().disconnected(connection));
    }
  }
}
