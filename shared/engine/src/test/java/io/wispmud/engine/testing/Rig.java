package io.wispmud.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.Engine;
import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.turn.Ports;
import io.wispmud.engine.turn.Turn;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A game for tests, with a fake clock, seeded dice and no sockets. Its calls alternate between two
 * engines on one store, so every test also shows that no state lives only in one process.
 */
public class Rig {
  private final Registry registry;
  private final WatchedStore store;
  private final List<Engine> engines;
  private final AtomicInteger calls = new AtomicInteger();
  private final AtomicInteger connections = new AtomicInteger();
  private final Map<String, Chair> open = new ConcurrentHashMap<>();
  private final List<Alarm> alarms = new CopyOnWriteArrayList<>();
  private final Random random = new Random(42);
  private volatile Instant now = Instant.parse("2030-01-01T00:00:01Z");

  public Rig(Store backing, List<Feature> features) {
    registry =
        Registry.of(Stream.concat(features.stream(), Stream.of(new PasswordlessLogin())).toList());
    store = new WatchedStore(backing);
    Ports ports = new Ports(store, new Wires(), alarms::addAll, () -> now, random);
    engines = List.of(new Engine(registry, ports), new Engine(registry, ports));
  }

  /** A game of one room, test:hall, with only these features. */
  public static Rig bare(Store store, Feature... features) {
    Rig rig = new Rig(store, List.of(features));
    rig.run(
        turn -> {
          turn.definitions().put(Room.TYPE, "test:hall", Room.of("test:hall", "Hall"));
          turn.definitions().put(Setup.TYPE, Setup.ID, Setup.of("Test", "test:hall"));
        });
    return rig;
  }

  public static Path home() {
    return Path.of(System.getProperty("wispmud.home"));
  }

  public final Engine engine() {
    return engines.get(calls.getAndIncrement() % engines.size());
  }

  public final Registry registry() {
    return registry;
  }

  public final WatchedStore store() {
    return store;
  }

  public final Instant now() {
    return now;
  }

  /** The alarms that have not rung. A test may lose or repeat them. */
  public final List<Alarm> alarms() {
    return alarms;
  }

  public final void run(Consumer<Turn> rules) {
    engine().turns().run(rules);
  }

  public final <T> T call(Function<Turn, T> rules) {
    return engine().turns().call(rules);
  }

  public final void set(String key, Object value) {
    run(turn -> turn.settings().set(registry.settings().named(key), value.toString()));
  }

  /**
   * Takes over another rig's time and alarms, for a game whose store is a copy of that one's. New
   * ids and connections differ from the other's.
   */
  public final void carryOnFrom(Rig other) {
    now = other.now;
    connections.set(other.connections.get());
    alarms.addAll(other.alarms);
    random.setSeed(43);
  }

  /** Opens a connection, and sends no hello. */
  public final Chair connect(String address) {
    return new Chair(address);
  }

  /** Connects and says hello. */
  public final Chair visit() {
    Chair chair = connect("192.0.2.1");
    chair.hello();
    return chair;
  }

  public final Chair join(String name) {
    return join(name, Rank.PLAYER);
  }

  /** Logs a new account in, without the cost of a password. */
  public final Chair join(String name, Rank rank) {
    Chair chair = visit();
    chair.types("backdoor " + name + " " + rank);
    return chair;
  }

  /** Lets time pass, with alarms when they are due and a tick on each minute. */
  public final void pass(Duration time) {
    for (long second = 0; second < time.toSeconds(); second++) {
      skip(Duration.ofSeconds(1));
      if (now.getEpochSecond() % 60 == 0) {
        engine().tick();
      }
      ring();
    }
  }

  /** Advances the clock without ringing alarms or running ticks. */
  public final void skip(Duration time) {
    now = now.plus(time);
  }

  /** Rings the alarms that are due, including any that come due because of those. */
  public final void ring() {
    for (int rung = 0; ; rung++) {
      assertThat(rung).as("alarms at one moment").isLessThan(1000);
      Optional<Alarm> due = alarms.stream().filter(alarm -> !alarm.due().isAfter(now)).findFirst();
      if (due.isEmpty()) {
        return;
      }
      alarms.remove(due.get());
      engine().wake(due.get());
    }
  }

  public final void forgetOutput() {
    open.values().forEach(Seat::forget);
  }

  /** A test client whose frames go straight to an engine, with no socket. */
  public final class Chair extends Seat {
    private final String address;
    private String connection;

    private Chair(String address) {
      this.address = address;
      reconnect();
    }

    /** Takes a new connection, and leaves the old one as it is. */
    public void reconnect() {
      connection = "connection-" + connections.incrementAndGet();
      open.put(connection, this);
    }

    public void resumes() {
      reconnect();
      hello();
    }

    /** Loses the connection, and the server is not told. */
    public void vanishes() {
      open.remove(connection);
    }

    public void drops() {
      vanishes();
      engine().disconnected(connection);
    }

    public boolean isOpen() {
      return open.containsKey(connection);
    }

    public String connection() {
      return connection;
    }

    @Override
    public void send(String frame) {
      engine().receive(new Peer(connection, address, now), frame);
    }

    @Override
    protected void eventually(Runnable assertion) {
      assertion.run();
    }

    /** Advances the clock a little before each line, which keeps tests under the rate limit. */
    @Override
    protected void beforeTyping() {
      skip(Duration.ofMillis(100));
      forgetOutput();
    }
  }

  private final class Wires implements Sockets {
    @Override
    public Set<String> post(List<Parcel> parcels) {
      Set<String> gone = gone(parcels.stream().map(Parcel::connection).toList());
      for (Parcel parcel : parcels) {
        Chair chair =
            parcel.closing() ? open.remove(parcel.connection()) : open.get(parcel.connection());
        if (chair != null) {
          parcel.frames().forEach(chair::receive);
        }
      }
      return gone;
    }

    @Override
    public Set<String> gone(Collection<String> asked) {
      return asked.stream()
          .filter(connection -> !open.containsKey(connection))
          .collect(Collectors.toSet());
    }
  }
}
