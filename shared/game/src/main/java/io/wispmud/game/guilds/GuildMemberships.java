package io.wispmud.game.guilds;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Ladder;
import io.wispmud.engine.vitals.Progress;
import io.wispmud.engine.vitals.Prowess;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A character's progress in each of their guilds. */
record GuildMemberships(Map<String, Progress> guilds) {
  private static final Field<GuildMemberships> FIELD =
      Field.memory("guilds", GuildMemberships.class, new GuildMemberships(Map.of()));

  static GuildMemberships of(Being being) {
    return being.get(FIELD);
  }

  /** Sets a character's progress in a guild. Null removes them from it. */
  static void set(Turn turn, Player player, Guild guild, @Nullable Progress progress) {
    player.set(
        FIELD,
        new GuildMemberships(
            Field.entry(guild.id(), progress).apply(new TreeMap<>(of(player).guilds))));
    turn.world().stirrings().inVitalsOf(player);
  }

  /**
   * Divides experience among a character's guilds. No guild level rises above the character's own
   * level.
   */
  static void train(Turn turn, Player player, int points) {
    int count = of(player).count(turn);
    of(player)
        .each(
            turn,
            (guild, before) -> {
              Progress after = before.plus((points + count - 1) / count, Prowess.levelOf(player));
              set(turn, player, guild, after);
              for (int level = before.level() + 1; level <= after.level(); level++) {
                announce(turn, player, guild, level);
              }
            });
  }

  static void announce(Turn turn, Player player, Guild guild, int level) {
    turn.tell(
        player,
        Kind.INFO,
        Text.of(
            "You are of level "
                + level
                + " in the "
                + English.withoutArticle(guild.name())
                + Optional.ofNullable(Ladder.rungs(guild.traits()).get(level))
                    .map(rung -> ", and gain " + Ladder.show(turn, rung))
                    .orElse("")
                + "."));
  }

  /** Visits each membership, skipping guilds whose definitions have been removed. */
  void each(Turn turn, BiConsumer<Guild, Progress> visit) {
    guilds.forEach(
        (id, progress) ->
            turn.definitions()
                .find(Guild.TYPE, id)
                .ifPresent(guild -> visit.accept(guild, progress)));
  }

  int count(Turn turn) {
    return (int)
        guilds.keySet().stream()
            .filter(id -> turn.definitions().find(Guild.TYPE, id).isPresent())
            .count();
  }
}
