package io.wispmud.local.cost;

import io.wispmud.engine.Engine;
import io.wispmud.engine.Registry;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.turn.Ports;
import io.wispmud.engine.worldfile.WorldContent;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Simulates an hour of play by ten players, in groups of two and three, to measure AWS usage. It
 * runs the real engine on a {@link UsageMeter} and a fake clock.
 */
public final class CostScenario {
  public static final String MIX =
      "10 commands a minute each: 3 say, 2 look, 2 steps, get, drop and inventory";

  static final int COMMANDS_A_MINUTE = 10;

  private static final List<Integer> PARTIES = List.of(2, 2, 3, 3);
  private static final int MINUTES = 60;
  private static final String SAY = "say I think that we should try the door at the far end.";

  /** What is billed for a minute of one player's time, and for a minute with nobody there. */
  record Usage(Map<BilledUnit, Double> playerMinute, Map<BilledUnit, Double> idleMinute) {}

  private final UsageMeter meter = new UsageMeter();
  private final Engine engine;
  private final Map<String, Integer> lines = new HashMap<>();

  /**
   * The commands that each player types every minute. Each group walks between two rooms of its
   * own.
   */
  private final Map<String, List<String>> scripts = new LinkedHashMap<>();

  private Instant now = Instant.parse("2030-01-01T00:00:00Z");

  private CostScenario(Registry registry) {
    engine =
        new Engine(registry, new Ports(meter, meter, meter, () -> now, new SplittableRandom(1)));
  }

  static Usage measure(Registry registry, WorldContent world) {
    CostScenario costScenario = new CostScenario(registry);
    world.load(costScenario.engine.turns());
    costScenario.play(1);
    Map<BilledUnit, Double> idle = costScenario.play(1);
    costScenario.seat(world);
    costScenario.play(2);
    Map<BilledUnit, Double> playing = costScenario.play(MINUTES);
    if (costScenario.meter.refusals() > 0) {
      throw new IllegalStateException("the metered game refused some of its commands");
    }
    playing.replaceAll(
        (unit, count) ->
            Math.max(0, count / MINUTES - idle.getOrDefault(unit, 0.0))
                / costScenario.scripts.size());
    return new Usage(playing, idle);
  }

  private void seat(WorldContent world) {
    Map<String, Room> rooms = new TreeMap<>();
    String town = Ids.area(world.all(Setup.class).get(0).start());
    world.all(Room.class).stream()
        .filter(
            room ->
                Ids.area(room.id()).equals(town) && room.traits().get(Room.LIGHT) == Room.Light.LIT)
        .forEach(room -> rooms.put(room.id(), room));
    for (int size : PARTIES) {
      Beat beat =
          rooms.values().stream().flatMap(room -> beats(room, rooms)).findFirst().orElseThrow();
      Room home = beat.home();
      Exit out = beat.out();
      Exit back = beat.back();
      rooms.keySet().removeAll(List.of(home.id(), out.to()));
      for (int i = 0; i < size; i++) {
        String name = "Player" + scripts.size();
        join(name, home);
        scripts.put(
            name,
            List.of(
                SAY,
                "drop token",
                "look",
                SAY,
                "get token",
                out.name(),
                SAY,
                "inventory",
                "look",
                back.name()));
      }
    }
  }

  private record Beat(Room home, Exit out, Exit back) {}

  private static Stream<Beat> beats(Room home, Map<String, Room> free) {
    return plainExits(home)
        .flatMap(
            out ->
                Stream.ofNullable(free.get(out.to()))
                    .flatMap(CostScenario::plainExits)
                    .filter(back -> back.to().equals(home.id()))
                    .map(back -> new Beat(home, out, back)));
  }

  private static Stream<Exit> plainExits(Room room) {
    return room.exits().stream()
        .filter(
            exit ->
                exit.traits()
                    .without(List.of(Exit.TO, Fields.ALIASES, Fields.DESCRIPTION))
                    .equals(Traits.NONE));
  }

  private void join(String name, Room home) {
    engine.receive(peer(name), ClientFrame.Hello.write());
    type(name, "create " + name + " not-a-secret");
    type(name, "tutorial skip");
    engine
        .turns()
        .run(
            turn -> {
              Player player =
                  turn.world()
                      .player(
                          turn.presence()
                              .sessionOn(name)
                              .map(Session::login)
                              .map(Login::character)
                              .orElseThrow());
              turn.world()
                  .relocate(player, turn.world().place(home.id()))
                  .inventory()
                  .create(Design.named("token"));
            });
  }

  private Map<BilledUnit, Double> play(int minutes) {
    meter.take();
    int gap = 60 / COMMANDS_A_MINUTE;
    for (int second = 0; second < minutes * 60; second++) {
      now = now.plusSeconds(1);
      if (second % 60 == 0) {
        meter.invocation();
        meter.add(BilledUnit.CONNECTION_MINUTE, scripts.size());
        engine.tick();
      }
      for (Alarm alarm : meter.takeDue(now)) {
        meter.invocation();
        engine.wake(alarm);
      }
      int step = second % 60 / gap;
      if (second % gap == 0) {
        scripts.forEach((name, script) -> type(name, script.get(step)));
      }
    }
    return meter.take();
  }

  private void type(String name, String line) {
    meter.invocation();
    meter.add(BilledUnit.MESSAGE, 1);
    engine.receive(
        peer(name), ClientFrame.Input.write(lines.merge(name, 1, Integer::sum), List.of(line)));
  }

  private Peer peer(String name) {
    return new Peer(name, name, now);
  }
}
