package io.wispmud.game.testing;

import io.wispmud.engine.Feature;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.Seat;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.worldfile.WorldReader;
import io.wispmud.game.Features;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A {@link Rig} with the standard features and a small world: a gate, a lawn, a shed and its loft.
 */
public final class TestGame extends Rig {
  /** The rows of the loaded world, which are quicker to copy than to make. */
  private static final List<Row> YARD = yard();

  public TestGame(Feature... more) {
    this(new MemoryStore(), more);
  }

  public TestGame(OutsideServices services, Feature... more) {
    this(new MemoryStore(), services, more);
  }

  public TestGame(Store store, Feature... more) {
    this(store, OutsideServices.NONE, more);
  }

  private TestGame(Store store, OutsideServices services, Feature... more) {
    super(store, Stream.concat(Features.standard(services).stream(), Stream.of(more)).toList());
    if (more.length == 0) {
      List<Change> rows =
          YARD.stream().<Change>map(row -> new Change.Put(row, Row.ABSENT)).toList();
      for (int from = 0; from < rows.size(); from += Store.MAX_CHANGES) {
        store.commit(rows.subList(from, Math.min(rows.size(), from + Store.MAX_CHANGES)));
      }
    } else {
      load(this);
    }
  }

  /**
   * Copies a game's current rows into a new game, which is quicker than replaying it. Nobody is
   * connected to the copy.
   */
  public static Rig copy(Rig game, MemoryStore rows, OutsideServices services) {
    MemoryStore store = new MemoryStore();
    rows.scan(row -> store.commit(List.of(new Change.Put(row, Row.ABSENT))));
    Rig copy = new Rig(store, Features.standard(services));
    copy.carryOnFrom(game);
    return copy;
  }

  private static void load(Rig rig) {
    WorldReader.read(
            home().resolve("shared/game/src/test/worlds/yard"),
            home().resolve("worlds/common"),
            rig.registry().lexicon())
        .load(rig.engine().turns());
  }

  private static List<Row> yard() {
    MemoryStore store = new MemoryStore();
    load(new Rig(store, Features.standard()));
    List<Row> rows = new ArrayList<>();
    store.scan(rows::add);
    return List.copyOf(rows);
  }

  /** The names of what lies in a room. */
  public List<String> lyingIn(String room) {
    return call(
        turn -> turn.world().place(room).floor().things().stream().map(Thing::name).toList());
  }

  /** The names of what a player who is online carries. */
  public List<String> carriedBy(String name) {
    return call(
        turn ->
            turn.presence().everyone().stream()
                .filter(player -> player.name().equals(name))
                .flatMap(
                    player -> turn.world().player(player.character()).inventory().things().stream())
                .map(Thing::name)
                .toList());
  }

  /** Joins a Builder who has been granted no area. */
  public Chair joinWithNoArea(String name) {
    Chair chair = join(name, Rank.BUILDER);
    run(
        turn ->
            turn.accounts().save(turn.accounts().require(name).with(Standing.of(Rank.BUILDER))));
    return chair;
  }

  /** Returns the room of each loose thing that has a name, as an id without its area. */
  public List<String> whereIs(String name) {
    return call(
        turn ->
            turn.definitions().all(Room.TYPE).stream()
                .flatMap(
                    room ->
                        turn.world().place(room.id()).floor().things().stream()
                            .filter(thing -> thing.name().equals(name))
                            .map(thing -> Ids.name(room.id())))
                .toList());
  }

  /** Removes the first NPC of a name, as death would. */
  public void kill(String name) {
    String room = "yard:" + whereIs(name).get(0);
    run(
        turn ->
            turn.world().place(room).npcs().stream()
                .filter(npc -> npc.name().equals(name))
                .findFirst()
                .orElseThrow()
                .destroy());
  }

  /** Finds a character or an NPC in any room, by their whole name. */
  public static Being being(Turn turn, String name) {
    return turn.definitions().all(Room.TYPE).stream()
        .flatMap(room -> turn.world().place(room.id()).beings().stream())
        .filter(being -> being.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public int health(String name) {
    return call(turn -> Fitness.of(turn, being(turn, name)).health());
  }

  public int coins(String name) {
    return call(turn -> Purse.of(being(turn, name)).total());
  }

  public void hurt(String name, int amount) {
    run(turn -> Fitness.of(turn, being(turn, name)).hurt(amount));
  }

  /**
   * Lets time pass until a player has read something, and fails if that takes longer than a limit.
   */
  public void until(Seat reader, String words, int seconds) {
    for (int second = 0;
        second < seconds && reader.texts().stream().noneMatch(text -> text.contains(words));
        second++) {
      pass(Duration.ofSeconds(1));
    }
    reader.sawSomewhere(words);
  }

  /**
   * Types a line that can fail by chance, with a pause between tries, until it is answered with
   * some words.
   */
  public void persist(Seat player, String line, String words) {
    for (int tries = 0;
        tries < 30
            && (tries == 0 || player.texts().stream().noneMatch(text -> text.contains(words)));
        tries++) {
      skip(Duration.ofSeconds(4));
      player.tries(line);
    }
    player.sawSomewhere(words);
  }
}
