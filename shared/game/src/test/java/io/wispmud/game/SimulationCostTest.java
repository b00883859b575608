package io.wispmud.game;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.schedule.RoomTicker;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.WatchedStore;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Roster;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.worldfile.WorldReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the living world costs, counted through the store. */
class SimulationCostTest {
  private static final String LIVELY =
      """
      area: town
      noises: [Creak.]
      noise-chance: 100%
      noise-delay: 5m
      schedule: {dawn: The cock crows.}
      items:
        bun: {name: bun}
      npcs:
        rat: {name: rat, wanders: 100%}
        baker: {name: baker, routine: {day: r30, night: r1}}
        warden: {name: warden, patrol: [r0, r39]}
      populace:
        rats: {npc: rat, count: 12, rooms: [r?]}
        baker: {npc: baker, rooms: [r1]}
        warden: {npc: warden, rooms: [r0]}
      chatter:
        wind: {every: 15s, where: outdoors(), lines: [It blows.]}
      vehicles:
        tram: {name: tram, room: tram, wait: 10s, route: [r0, r1, r2]}
      rooms:
        tram: {name: Tram}
      """;

  @TempDir Path folder;

  /** A street of a hundred rooms, and so many more elsewhere. */
  private Rig town(int elsewhere) throws IOException {
    Files.writeString(folder.resolve("world.yaml"), "name: Town\nstart: town:r0\n");
    Files.writeString(
        folder.resolve("town.yaml"),
        LIVELY
            + IntStream.range(0, 100)
                .mapToObj(
                    i ->
                        "  r%d: {name: Street, keeps: [bun], exits: {east: r%d, west: r%d}}\n"
                            .formatted(i, (i + 1) % 100, (i + 99) % 100))
                .collect(joining()));
    Store store = new MemoryStore();
    Rig game = new Rig(store, Features.standard());
    WorldReader.read(folder, Rig.home().resolve("worlds/common"), game.registry().lexicon())
        .load(game.engine().turns());
    for (int i = 0; i < elsewhere; i++) {
      Room room = Room.of("town:x" + i, "Elsewhere");
      store.commit(
          List.of(
              new Change.Put(
                  new Row(
                      Room.TYPE.row().in("definitions#room", room.id()).key(),
                      1,
                      1,
                      Json.write(room),
                      null),
                  Row.ABSENT)));
    }
    return game;
  }

  private static List<Rig.Chair> spread(Rig game, String prefix, int players) {
    return IntStream.range(0, players)
        .mapToObj(
            i -> {
              Rig.Chair chair = game.join("P" + i);
              game.run(
                  turn ->
                      turn.world()
                          .relocate(
                              turn.world()
                                  .player(
                                      turn.accounts().require("P" + i).lastPlayed().orElseThrow()),
                              turn.world().place(prefix + i)));
              return chair;
            })
        .toList();
  }

  private static WatchedStore.Cost fiveMinutes(Rig game) {
    game.pass(Duration.ofMinutes(5));
    return game.store().measure(() -> game.pass(Duration.ofMinutes(5)));
  }

  @Test
  void theWorkIsTheSameInAHundredRoomsAndInFiftyThousand() throws IOException {
    Rig small = town(0);
    Rig large = town(49_900);
    Stream.of(small, large).forEach(game -> spread(game, "town:r", 3));

    assertThat(large.<Optional<Place>>call(turn -> turn.world().findPlace("town:x49899")))
        .isPresent();
    assertThat(small.<Optional<Place>>call(turn -> turn.world().findPlace("town:x49899")))
        .isEmpty();
    assertThat(fiveMinutes(large)).isEqualTo(fiveMinutes(small));
  }

  @Test
  void theWorkFollowsTheNumberOfOccupiedRooms() throws IOException {
    List<Integer> trips = new ArrayList<>();
    for (int players : List.of(5, 10, 20)) {
      Rig game = town(20);
      spread(game, "town:x", players);
      trips.add(fiveMinutes(game).roundTrips());
    }

    assertThat(trips.get(1) - trips.get(0)).isPositive();
    assertThat((double) (trips.get(2) - trips.get(1)) / (trips.get(1) - trips.get(0)))
        .isBetween(1.8, 2.2);
  }

  @Test
  void aTickWithTwoThousandOccupiedRoomsIsSplitAcrossInvocations() throws IOException {
    Rig game = town(2000);
    List<Rig.Chair> players = spread(game, "town:x", 2000);
    game.ring();
    game.forgetOutput();

    assertThat(game.store().measure(game.engine()::tick).roundTrips()).isLessThan(15);
    List<Alarm> shares =
        game.alarms().stream()
            .filter(alarm -> alarm.timer().startsWith(RoomTicker.SHARE.name()))
            .toList();
    assertThat(shares).hasSize(81);
    for (Alarm share : shares) {
      assertThat(game.store().measure(() -> game.engine().wake(share)).roundTrips())
          .isLessThan(250);
    }
    game.skip(Duration.ofSeconds(15));
    List.copyOf(game.alarms()).forEach(alarm -> game.engine().wake(alarm));
    players.forEach(player -> player.saw("It blows."));
  }

  @Test
  void tenMinutesAfterTheLastPlayerLeavesNoTimerIsPending() throws IOException {
    Rig game = town(0);
    Rig.Chair ann = game.join("Ann");
    game.pass(Duration.ofMinutes(19));
    ann.types("say Goodbye.");
    assertThat(game.<List<Timer>>call(turn -> turn.timers().all()))
        .extracting(Timer::type)
        .contains("chatter", "noise", "journey", "vehicle");

    ann.types("quit");
    game.pass(Duration.ofMinutes(10));

    assertThat(game.<List<Timer>>call(turn -> turn.timers().all())).isEmpty();
    assertThat(game.store().measure(game.engine()::tick))
        .isEqualTo(new WatchedStore.Cost(2, 0, 0, 0));
  }

  @Test
  void anAreaLeftForAMonthCatchesUpWithTheWorkOfOneLeftForADay() throws IOException {
    List<WatchedStore.Cost> costs = new ArrayList<>();
    for (int days : List.of(1, 30)) {
      Rig game = town(0);
      Rig.Chair ann = game.join("Ann");
      game.pass(Duration.ofMinutes(3));
      ann.types("get bun", "quit");
      game.pass(Duration.ofMinutes(10));
      game.run(
          turn ->
              turn.world().roster().of("town").stream()
                  .filter(entry -> "town:rats".equals(entry.belonging().group()))
                  .forEach(entry -> turn.world().roster().find(entry).orElseThrow().destroy()));
      game.skip(Duration.ofDays(days).plusMinutes(15));

      costs.add(
          game.store()
              .measure(
                  () -> {
                    game.join("Ann").sawSomewhere("a bun");
                    game.ring();
                  }));

      List<Roster.Entry> roster = game.call(turn -> turn.world().roster().of("town"));
      assertThat(roster)
          .hasSize(14)
          .filteredOn(entry -> "town:baker".equals(entry.belonging().group()))
          .extracting(Roster.Entry::room)
          .containsExactly("town:r30");
    }

    assertThat(costs.get(1)).isEqualTo(costs.get(0));
    assertThat(costs.get(1).rowsWritten()).isLessThan(80);
  }
}
