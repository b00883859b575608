package io.wispmud.local.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Engine;
import io.wispmud.engine.Registry;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.turn.Ports;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.sqlite.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Creates a data folder that holds a {@link BenchWorld} with its players already logged in. It
 * hashes one password and copies the hash to every account, to save time.
 */
final class BenchDataFolder implements Sockets {
  private static final RowType<JsonNode> CREDENTIALS = RowType.of("credentials", JsonNode.class);

  private final MemoryStore store = new MemoryStore();
  private final Registry registry = BridgedGame.registry(Map.of());
  private final Engine engine =
      new Engine(
          registry,
          new Ports(store, this, alarms -> {}, InstantSource.system(), new SecureRandom()));
  private final Map<String, String> tokens = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();

  private BenchDataFolder() {}

  /** Returns the token that resumes each player's session. */
  static List<String> fill(InstallFolder home, BenchWorld world, Path folder) throws IOException {
    BenchDataFolder benchDataFolder = new BenchDataFolder();
    benchDataFolder.build(home, world, Files.createDirectories(folder.resolve("world")));
    benchDataFolder.people(world);
    try (DataFolder data = DataFolder.open(folder.resolve("data"))) {
      List<Change> rows = new ArrayList<>();
      benchDataFolder.store.scan(row -> rows.add(new Change.Put(row, Row.ABSENT)));
      for (int from = 0; from < rows.size(); from += Store.MAX_CHANGES) {
        data.store().commit(rows.subList(from, Math.min(rows.size(), from + Store.MAX_CHANGES)));
      }
    }
    return world.guests().stream()
        .map(guest -> requireNonNull(benchDataFolder.tokens.get(guest.name())))
        .toList();
  }

  static String spareName(int index) {
    return "Spare" + index;
  }

  @Override
  public Set<String> post(List<Parcel> parcels) {
    for (Parcel parcel : parcels) {
      for (String frame : parcel.frames()) {
        if (frame.contains("\"kind\":\"error\"")) {
          throw new IllegalStateException("the venue was refused: " + frame);
        }
        if (frame.contains("\"token\"")) {
          tokens.put(parcel.connection(), Json.tree(frame).findPath("token").asText());
        }
      }
    }
    return Set.of();
  }

  @Override
  public Set<String> gone(Collection<String> connections) {
    return Set.of();
  }

  private void build(InstallFolder home, BenchWorld world, Path folder) throws IOException {
    Files.writeString(folder.resolve("world.yaml"), "name: Bench\nstart: bench:lobby\n");
    Files.writeString(
        folder.resolve("bench.yaml"),
        world.spots().stream()
            .map(
                spot ->
                    "  %s: {name: %s, description: %s, exits: {%s: %s}}\n"
                        .formatted(
                            spot.id(), spot.name(), spot.description(), spot.exit(), spot.to()))
            .collect(joining("", "area: bench\nrooms:\n  lobby: {name: Lobby}\n", "")));
    home.readWorld(folder, registry).load(engine.turns());
    engine
        .turns()
        .run(
            turn -> {
              turn.settings().set(Limits.COMMANDS_PER_SECOND, "100000");
              turn.settings().set(registry.settings().named("disconnect.timeoutMinutes"), "60");
            });
  }

  private void people(BenchWorld world) {
    greet("Host");
    type("Host", "create Host " + BenchWorld.PASSWORD);
    JsonNode password =
        engine
            .turns()
            .call(
                turn -> turn.rows().require(CREDENTIALS.at(turn.accounts().require("Host").id())));
    for (int index = 0; index < world.spare(); index++) {
      enrol(
          spareName(index),
          world.spot(world.home(world.size() - 1) + 2 + index / 2 * 2).id(),
          password);
      type("Host", "public An old line, number " + index);
    }
    type("Host", "quit");
    Set<String> channels = new HashSet<>();
    for (BenchWorld.Guest guest : world.guests()) {
      enrol(guest.name(), guest.room(), password);
      greet(guest.name());
      engine
          .turns()
          .run(
              turn -> {
                turn.answer(
                    peer(guest.name()), turn.presence().sessionOn(guest.name()).orElseThrow().id());
                turn.logins().logIn(turn.accounts().require(guest.name()), true);
                turn.actor().inventory().create(Design.named(guest.token()));
              });
      type(
          guest.name(),
          (channels.add(guest.channel()) ? "channel/create " : "channel/sub ") + guest.channel());
      engine.disconnected(guest.name());
    }
  }

  private void enrol(String name, String room, JsonNode password) {
    engine
        .turns()
        .run(
            turn -> {
              Account account = turn.accounts().create(name, Rank.PLAYER, false);
              turn.rows().put(CREDENTIALS.at(account.id()), password);
              turn.world()
                  .relocate(
                      turn.world().player(account.lastPlayed().orElseThrow()),
                      turn.world().place("bench:" + room));
            });
  }

  private void greet(String name) {
    engine.receive(peer(name), ClientFrame.Hello.write());
  }

  private void type(String name, String line) {
    engine.receive(
        peer(name), ClientFrame.Input.write(lines.merge(name, 1, Integer::sum), List.of(line)));
  }

  private static Peer peer(String name) {
    return new Peer(name, name, Instant.now());
  }
}
