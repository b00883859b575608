package io.wispmud.compatibility;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Engine;
import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.upgrade.GameUpgrade;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One store, served by the release, by today's code, or by both in turn as during a deploy. It has
 * a fake clock and seeded dice.
 */
final class MixedGame {
  /** The versions that take the game's frames, alarms and ticks, one after another. */
  enum Serving {
    TODAY,
    RELEASE,
    BOTH
  }

  private final WholeStore store;
  private final Random random = new Random(42);
  private final Map<String, Seat> seats = new HashMap<>();
  private final List<Alarm> alarms = new ArrayList<>();
  private final Registry registry;
  private final Engine today;
  private Object release;
  private Serving serving = Serving.TODAY;
  private int calls;
  private Instant now;

  MixedGame(WholeStore store, Instant now, Feature... more) {
    this(store, now, Map.of(), more);
  }

  /** Only today's code gets the environment and the extra features. */
  MixedGame(WholeStore store, Instant now, Map<String, String> environment, Feature... more) {
    this.store = store;
    this.now = now;
    registry =
        Registry.of(
            Stream.concat(
                    BridgedGame.builtIn(environment, OutsideServices.NONE).stream(),
                    Stream.of(more))
                .toList());
    today = (Engine) engine(registry);
  }

  MixedGame servedBy(Serving versions) {
    serving = versions;
    if (versions != Serving.TODAY && release == null) {
      release = engine(Release.registry(Map.of()));
    }
    return this;
  }

  /**
   * Does what today's code does to a game that it takes over, and returns what it tells the
   * operator.
   */
  List<String> upgrade(Path common) {
    List<String> told = new ArrayList<>();
    new GameUpgrade(registry, store, today.turns(), common, told::add).run(false);
    return told;
  }

  Instant now() {
    return now;
  }

  void set(String key, String value) {
    run(turn -> turn.settings().set(registry.settings().named(key), value));
  }

  /** Runs a turn in today's code. */
  void run(Consumer<Turn> rules) {
    today.turns().run(rules);
  }

  /** Does what a host does when it starts. */
  void recover() {
    Reflect.call(next(), "recover");
  }

  Seat connect() {
    String connection = "connection-" + (seats.size() + 1);
    Seat seat =
        new Seat() {
          @Override
          public void send(String frame) {
            now = now.plusSeconds(1);
            Object engine = next();
            Reflect.call(
                engine,
                "receive",
                create(engine, "protocol.Peer", connection, "192.0.2.1", now),
                frame);
          }

          @Override
          protected void eventually(Runnable assertion) {
            assertion.run();
          }
        };
    seats.put(connection, seat);
    return seat;
  }

  /** Logs in to an account of the saved game that has every kind of row. */
  Seat logIn(String name) {
    Seat seat = connect();
    seat.hello();
    return seat.types("connect " + name + " four quiet herons", "ic " + name);
  }

  /** Lets time pass, with alarms when they are due and a tick on each minute. */
  void pass(int seconds) {
    for (int second = 0; second < seconds; second++) {
      now = now.plusSeconds(1);
      if (now.getEpochSecond() % 60 == 0) {
        Reflect.call(next(), "tick");
      }
      for (Optional<Alarm> due = due(); due.isPresent(); due = due()) {
        alarms.remove(due.get());
        Object engine = next();
        Reflect.call(
            engine, "wake", create(engine, "timers.Alarm", due.get().timer(), due.get().due()));
      }
    }
  }

  private Optional<Alarm> due() {
    return alarms.stream().filter(alarm -> !alarm.due().isAfter(now)).findFirst();
  }

  private Object next() {
    return serving == Serving.RELEASE || (serving == Serving.BOTH && calls++ % 2 == 0)
        ? release
        : today;
  }

  private Object engine(Object ofRegistry) {
    InstantSource clock = () -> now;
    Object sockets =
        port(
            ofRegistry,
            "protocol.Sockets",
            (proxy, method, arguments) ->
                method.getName().equals("post")
                    ? post((List<?>) arguments[0])
                    : gone((Collection<?>) arguments[0]));
    Object queue =
        port(
            ofRegistry,
            "timers.Alarms",
            (proxy, method, arguments) -> {
              ((List<?>) arguments[0])
                  .forEach(
                      alarm ->
                          alarms.add(
                              new Alarm(
                                  (String) Reflect.call(alarm, "timer"),
                                  (Instant) Reflect.call(alarm, "due"))));
              return null;
            });
    return create(
        ofRegistry,
        "Engine",
        ofRegistry,
        create(ofRegistry, "turn.Ports", store, sockets, queue, clock, random));
  }

  private Set<?> post(List<?> parcels) {
    for (Object parcel : parcels) {
      Optional.ofNullable(seats.get((String) Reflect.call(parcel, "connection")))
          .ifPresent(
              seat ->
                  ((List<?>) Reflect.call(parcel, "frames"))
                      .forEach(frame -> seat.receive((String) frame)));
    }
    return gone(parcels.stream().map(parcel -> Reflect.call(parcel, "connection")).toList());
  }

  private Set<?> gone(Collection<?> connections) {
    return connections.stream()
        .filter(connection -> !seats.containsKey(connection.toString()))
        .collect(Collectors.toSet());
  }

  /** Makes an object of one of the engine's classes, in the same version as {@code like}. */
  private static Object create(Object like, String name, Object... arguments) {
    return Reflect.create(engineClass(like, name), arguments);
  }

  private static Object port(Object like, String name, InvocationHandler handler) {
    Class<?> type = engineClass(like, name);
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  private static Class<?> engineClass(Object like, String name) {
    return Reflect.load(like.getClass().getClassLoader(), "io.wispmud.engine." + name);
  }
}
