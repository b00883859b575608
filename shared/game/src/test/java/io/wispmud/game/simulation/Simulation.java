package io.wispmud.game.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.definitions.Index;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.things.Tag;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.game.Features;
import io.wispmud.game.channels.ChannelLog;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Runs players, timers and ticks in one thread, on a {@link FaultyStore} and an unreliable alarm
 * queue. One seed determines the whole run.
 */
final class Simulation {
  private static final List<String> NAMES = List.of("Ann", "Bo", "Cy", "Dee", "Eve", "Root");

  /** The lines that players type. An @ is replaced by a player's name, and a # by a unique word. */
  private static final List<String> LINES =
      List.of(
          ("north|south|south|east|west|west|open flap|close"
               + " flap|look|map|board|disembark|time|mint|mint|juggle|juggle|public #|public #|say"
               + " hello|smile clerk|page @ = #|mail @ = #|channel/create band|channel/sub"
               + " band|band #|ignore @|unignore @|get all|get all|get crown|get casket|drop"
               + " crown|drop casket|drop 3 coins|drop beads|drop pot|put crown in casket|put 2"
               + " coins in pot|put casket in pot|get all from pot|get all from casket|give 2 coins"
               + " to @|give casket to @|give coin to thief|give crown to dog|get all from dog|give"
               + " 2 coins to guard|wield sword|buy 2 ores|sell ore|craft ingot|gather nettles|eat"
               + " nettle|kill rat|kill rat|kill thief|kill @|bash|flee|loot|loot|reclaim|guild"
               + " join wardens|invite @|party accept|party leave|follow @|unfollow|adopt"
               + " dog|stable dog|summon dog|dismiss dog for good|recruit guard|dismiss guard|quest"
               + " accept|quest accept|talk to clerk|talk to clerk|quest abandon errand|ask clerk"
               + " about feud|treat clerk|worship|pray|convert clerk|break"
               + " idol|ooc|ic|ic|ic|brief|desc here = #|tag fair:crown = lucky|tag/del fair:crown"
               + " = lucky|reset|tip @|tip @")
              .split("\\|", -1));

  private final MemoryStore rows = new MemoryStore();
  private final UpgradeInProgress upgrade = new UpgradeInProgress(NAMES);
  private final Random dice;
  private final FaultyStore store;
  private final Rig rig;
  private final List<SimulatedPlayer> clients;
  private final int coins;
  private String typist = NAMES.get(0);
  private String typed = "look";

  /**
   * Sets up the game.
   *
   * @param fault wraps the store, so that a test can plant a bug in it
   */
  Simulation(long seed, UnaryOperator<Store> fault) {
    dice = new Random(seed);
    store = new FaultyStore(fault.apply(rows), dice);
    rig = new Rig(store, Stream.concat(Features.standard().stream(), Stream.of(upgrade)).toList());
    WorldReader.read(
            Rig.home().resolve("shared/game/src/test/worlds/fair"),
            Rig.home().resolve("worlds/common"),
            rig.registry().lexicon())
        .load(rig.engine().turns());
    Map.of(
            "combat.playerKilling",
            true,
            "corpse.npcDecayMinutes",
            0,
            "disconnect.timeoutMinutes",
            1000)
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(setting -> rig.set(setting.getKey(), setting.getValue()));
    rig.join("Zed").types("open flap", "east", "list", "quit");
    clients =
        NAMES.stream()
            .map(
                name ->
                    new SimulatedPlayer(rig, name, name.equals("Root") ? Rank.OWNER : Rank.PLAYER))
            .toList();
    rig.run(turn -> turn.world().start().players().forEach(player -> Purse.of(player).earn(50)));
    upgrade.seed(rig);
    coins = new InvariantCheck(rows).count(Purse.COIN);
  }

  /** Plays until so many turns have committed, checks the rows, and returns them. */
  String run(int turns) {
    long end = store.commits() + turns;
    store.interleave(this::rival);
    while (store.commits() < end) {
      anything();
    }
    store.interleave(null);
    clients.forEach(SimulatedPlayer::settle);
    check();
    return rows.dump();
  }

  /**
   * Runs a competing step in the middle of a turn. Random lines seldom want the same row, so half
   * of these steps are chosen to conflict with the interrupted turn.
   */
  private void rival() {
    if (dice.nextBoolean()) {
      anything();
    } else {
      surviving(
          () ->
              pick(clients).type(pick(List.of(typed, typed, "get all", "give coin to " + typist))));
    }
  }

  private static void surviving(Runnable step) {
    try {
      step.run();
    } catch (FaultyStore.Death | StoreFailure | Conflict expected) {
      // The client, the queue or the next tick tries again.
    }
  }

  private void anything() {
    surviving(this::step);
    rig.skip(Duration.ofMillis(dice.nextInt(600)));
  }

  private void step() {
    SimulatedPlayer client = pick(clients);
    int roll = dice.nextInt(100);
    if (roll < 3 || (roll < 70 && client.isCut())) {
      client.read();
      client.resume();
    } else if (roll < 70) {
      typist = client.name;
      typed = pick(LINES).replace("@", pick(NAMES));
      client.type(typed);
    } else if (roll < 74) {
      client.echo(dice);
    } else if (roll < 76) {
      client.lose(dice.nextBoolean());
    } else if (roll < 78) {
      rig.engine().tick();
    } else if (roll < 79) {
      upgrade.operate(rig, rows, dice);
    } else {
      ring();
    }
  }

  /** Alarms come in any order, and some are early, doubled or lost. */
  private void ring() {
    List<Alarm> ready =
        rig.alarms().stream()
            .filter(alarm -> dice.nextInt(20) == 0 || !alarm.due().isAfter(rig.now()))
            .sorted(Comparator.comparing(Alarm::timer))
            .toList();
    if (!ready.isEmpty()) {
      Alarm alarm = pick(ready);
      if (dice.nextInt(10) > 0) {
        rig.alarms().remove(alarm);
      }
      if (dice.nextInt(20) > 0) {
        rig.engine().wake(alarm);
      }
    }
  }

  private void check() {
    upgrade.check(rig, rows);
    InvariantCheck invariantCheck = new InvariantCheck(rows);
    assertThat(invariantCheck.count(Purse.COIN)).as("coins").isEqualTo(coins);
    assertThat(invariantCheck.count("fair:ore") + 2 * invariantCheck.count("fair:ingot"))
        .as("ore")
        .isEqualTo(50);
    assertThat(invariantCheck.count("fair:bead"))
        .as("beads, one for each mint")
        .isEqualTo(clients.stream().mapToInt(client -> client.minted).sum());
    assertThat(invariantCheck.count("fair:medal"))
        .as("medals, one for each quest")
        .isEqualTo(invariantCheck.questPoints());
    invariantCheck.checkIndexes();
    rig.run(
        turn -> {
          for (String original : List.of("fair:crown", "fair:casket")) {
            assertThat(invariantCheck.count(original)).as(original).isOne();
            assertThat(turn.world().originals().find(original))
                .as("the whereabouts of %s", original)
                .isPresent();
          }
          assertThat(invariantCheck.count("fair:chit"))
              .as("chits, one for each that a script has counted")
              .isEqualTo(
                  turn.rows()
                      .get(RowType.of("script-data", JsonNode.class).at("area fair"))
                      .map(row -> Json.tree(row.path("data").asText()).path("juggled").asInt())
                      .orElse(0));
          Tag lucky = Tag.parse("lucky");
          assertThat(new Index(turn.rows()).exactly(lucky.term(), 9))
              .as("the index of tags")
              .hasSize(
                  turn.definitions()
                          .forEditing(Prototype.TYPE, "fair:crown")
                          .orElseThrow()
                          .traits()
                          .get(Fields.TAGS)
                          .contains(lucky)
                      ? 1
                      : 0);
          List<String> log =
              ChannelLog.after(turn, "public", 0, Integer.MAX_VALUE).stream()
                  .map(post -> post.words().text())
                  .toList();
          clients.forEach(
              client ->
                  assertThat(log)
                      .as("the channel")
                      .filteredOn(text -> text.startsWith(client.name + "-"))
                      .isEqualTo(client.posted));
        });
  }

  private <T> T pick(List<T> options) {
    return options.get(dice.nextInt(options.size()));
  }
}
