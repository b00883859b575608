package io.wispmud.bridges.portal.i2;

import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.NetworkConfig;
import io.wispmud.bridges.portal.supervisor.PeerAddress;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * The UDP socket for Intermud-2. It accepts a message only from a configured peer at that peer's
 * address, and sends only to configured addresses, so a forged request cannot direct replies at a
 * third party.
 */
final class I2Socket implements AutoCloseable {
  private static final int LONGEST_DATAGRAM = 8192;

  private final I2Config plan;
  private final GameAccess game;
  private final BiConsumer<PeerAddress, I2Message> received;
  private final DatagramSocket socket;
  private final Map<PeerAddress, InetSocketAddress> addresses = new ConcurrentHashMap<>();
  private final Map<InetAddress, I2Fragments> fragments = new HashMap<>();
  private int lastId = ThreadLocalRandom.current().nextInt(1 << 30);

  /** Opens the port. {@code received} runs on the supervisor's thread. */
  I2Socket(I2Config plan, GameAccess game, BiConsumer<PeerAddress, I2Message> received) {
    this.plan = plan;
    this.game = game;
    this.received = received;
    boolean nearby =
        plan.peers().stream()
            .allMatch(
                peer -> peer.host().startsWith("127.") && NetworkConfig.isThisMachine(peer.host()));
    try {
      socket = new DatagramSocket(plan.port(), nearby ? InetAddress.getLoopbackAddress() : null);
    } catch (SocketException e) {
      throw GameAccess.outage(
          "UDP port " + plan.port() + " cannot be had (" + e.getMessage() + "). Change i2.port.");
    }
    Thread reader = new Thread(this::listen, "portal-I2-port");
    reader.setDaemon(true);
    reader.start();
  }

  /**
   * Resolves a peer's address in the background. If that succeeds, {@code then} runs on the
   * supervisor's thread.
   */
  void find(PeerAddress peer, Runnable then) {
    var unused =
        CompletableFuture.runAsync(
            () ->
                Optional.of(peer.resolve())
                    .filter(found -> !found.isUnresolved())
                    .ifPresent(
                        found -> {
                          addresses.put(peer, found);
                          game.later(0, then);
                        }));
  }

  int nextId() {
    return ++lastId;
  }

  /** Sends a message. A failure is only logged, since UDP may lose any datagram anyway. */
  void send(PeerAddress peer, I2Message fields) {
    InetSocketAddress address = addresses.get(peer);
    try {
      for (byte[] datagram :
          I2Fragments.cut(
              fields.with("NAME", plan.name()).with("UDP", String.valueOf(plan.port())).bytes(),
              plan.name(),
              nextId())) {
        if (address != null) {
          socket.send(new DatagramPacket(datagram, datagram.length, address));
        }
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(I2Socket.class).debug("Could not send to {}", peer.name(), e);
    }
  }

  @Override
  public void close() {
    socket.close();
  }

  private void listen() {
    byte[] buffer = new byte[LONGEST_DATAGRAM];
    try {
      while (true) {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        socket.receive(packet);
        InetAddress from = packet.getAddress();
        if (at(from).findAny().isPresent()) {
          byte[] datagram = Arrays.copyOf(buffer, packet.getLength());
          game.later(datagram.length, () -> take(from, datagram));
        }
      }
    } catch (IOException e) {
      game.fail(GameAccess.outage("The UDP port has closed."));
    }
  }

  private void take(InetAddress from, byte[] datagram) {
    fragments
        .computeIfAbsent(from, same -> new I2Fragments())
        .add(datagram, Instant.now())
        .map(I2Message::parse)
        .ifPresent(
            fields ->
                at(from)
                    .filter(peer -> peer.name().equalsIgnoreCase(fields.get("NAME")))
                    .findFirst()
                    .ifPresent(peer -> received.accept(peer, fields)));
  }

  private Stream<PeerAddress> at(InetAddress address) {
    return addresses.entrySet().stream()
        .filter(each -> each.getValue().getAddress().equals(address))
        .map(Map.Entry::getKey);
  }
}
