package io.wispmud.game.friendship;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.access.Trial;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Prototypes;
import io.wispmud.engine.turn.Turn;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The regard that NPCs have for one character, keyed by their prototypes. It is stored on the
 * character, so it survives an NPC's death.
 */
record Regard(Map<String, Standing> standings) {
  static final Field<Integer> RESERVE =
      Field.of("reserve", Formats.whole(1, 100), 5, "The regard at which it is a player's friend.");
  private static final Field<Regard> FIELD =
      Field.memory("regard", Regard.class, new Regard(Map.of()));

  /** The most NPCs that are recorded. Beyond that, the one with the least regard is forgotten. */
  private static final int MOST = 100;

  /**
   * One NPC's regard. {@code counted} lists the once-only sources that have given points, and is
   * cleared when they become friends.
   */
  record Standing(int points, List<String> counted) {}

  static Map<String, Standing> of(Being being) {
    return being.get(FIELD).standings;
  }

  static int points(Being being, Npc npc) {
    return standing(being, npc).points;
  }

  static boolean isFriend(Being being, Npc npc) {
    return points(being, npc) >= npc.get(RESERVE);
  }

  /** The condition friend(), for the NPC that it belongs to, or friend(NPC). */
  static boolean holds(Trial trial) {
    Prototypes prototypes = trial.world().prototypes();
    return trial.arguments().isEmpty()
        ? trial
            .thing()
            .filter(thing -> thing instanceof Npc npc && isFriend(trial.character(), npc))
            .isPresent()
        : of(trial.character()).entrySet().stream()
            .anyMatch(
                each ->
                    each.getValue().points >= prototypes.traits(each.getKey()).get(RESERVE)
                        && prototypes.lineage(each.getKey()).stream()
                            .anyMatch(
                                prototype ->
                                    trial.namesDefinition(
                                        prototype.id(),
                                        prototypes.traits(prototype.id()).get(Fields.NAME))));
  }

  /**
   * Adds points of regard. If {@code once} is not empty, it names a source that counts only the
   * first time, and not at all for a friend.
   */
  static void add(Turn turn, Player player, Npc npc, int points, String once) {
    Standing before = standing(player, npc);
    boolean wasFriend = isFriend(player, npc);
    if (player.sort() != Sort.CHARACTER
        || (!once.isEmpty() && (wasFriend || before.counted.contains(once)))) {
      return;
    }
    int after = Math.max(0, Math.min(100, before.points + points));
    boolean friends = after >= npc.get(RESERVE);
    save(
        player,
        npc,
        new Standing(
            after,
            friends
                ? List.of()
                : Stream.concat(
                        before.counted.stream(), Stream.of(once).filter(word -> !word.isEmpty()))
                    .toList()));
    if (friends != wasFriend) {
      announce(turn, player, npc, friends);
    }
  }

  /**
   * Clears an NPC's regard. The once-only sources can then count again, so the friendship can be
   * rebuilt.
   */
  static void lose(Turn turn, Player player, Npc npc) {
    if (isFriend(player, npc)) {
      announce(turn, player, npc, false);
    }
    if (points(player, npc) > 0) {
      save(player, npc, null);
    }
  }

  private static void announce(Turn turn, Player player, Npc npc, boolean friends) {
    turn.tell(
        player,
        Kind.INFO,
        new Definite(npc)
            .mention()
            .capitalised()
            .and(friends ? " now counts you as a friend." : " is no longer your friend."));
  }

  private static void save(Player player, Npc npc, @Nullable Standing standing) {
    SortedMap<String, Standing> all = new TreeMap<>(of(player));
    if (all.size() >= MOST && !all.containsKey(key(npc))) {
      all.remove(
          Collections.min(all.entrySet(), Comparator.comparingInt(each -> each.getValue().points))
              .getKey());
    }
    player.set(FIELD, new Regard(Field.entry(key(npc), standing).apply(all)));
  }

  private static Standing standing(Being being, Npc npc) {
    return of(being).getOrDefault(key(npc), new Standing(0, List.of()));
  }

  private static String key(Npc npc) {
    return requireNonNull(npc.design().prototype());
  }
}
