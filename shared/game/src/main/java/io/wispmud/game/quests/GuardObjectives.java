package io.wispmud.game.quests;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.combat.Assailing;
import io.wispmud.game.combat.Attacked;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Runs the {@code protect} and {@code guard} objectives, called watches: the player stays with an
 * NPC or an item for a time, while foes come in waves.
 */
final class GuardObjectives {
  static final TimerType<String> TIMER = new TimerType<>("quest.watch", String.class);
  private static final Duration FIRST_WAVE = Duration.ofSeconds(5);
  private static final Duration BETWEEN_WAVES = Duration.ofSeconds(20);
  private static final int MOST_IN_A_WAVE = 5;

  /** When a foe from a wave goes away again. */
  private static final Field<Instant> RAIDS_UNTIL =
      Field.memory("raids-until", Instant.class, Instant.MAX);

  private GuardObjectives() {}

  static void check(
      QuestLifecycle questLifecycle, Quest quest, ActiveQuest task, QuestObjective part) {
    Turn turn = questLifecycle.turn();
    Player player = questLifecycle.player();
    Instant since = task.watches().get(part.path());
    String ward = turn.world().prototypes().definite(part.target());
    if (!QuestStateChecks.isIn(turn, player, part.get(QuestObjective.ROOM))) {
      if (since != null) {
        questLifecycle.save(task.watching(part, null));
        questLifecycle.tell(
            Text.of("You have left your post. The watch will start again when you are back."));
      }
    } else if (since == null) {
      if (ward(player, part).isPresent()) {
        questLifecycle.save(task.watching(part, turn.now()));
        questLifecycle.tell(
            Text.of(
                "Your watch over "
                    + ward
                    + " begins. Stay here for "
                    + turn.durations().format(part.get(QuestObjective.LASTS))
                    + ", and fight whatever comes."));
        turn.timers().set(TIMER, player.id(), turn.now().plus(FIRST_WAVE), player.id());
      }
    } else if (ward(player, part).isEmpty()) {
      questLifecycle.lose(task, part, English.capitalise(ward) + " is gone.");
    } else if (!since.plus(part.get(QuestObjective.LASTS)).isAfter(turn.now())) {
      disperse(turn, player.place(), true);
      questLifecycle.credit(quest, task, part, 1);
    }
  }

  static void wake(Turn turn, String character) {
    QuestLifecycle.of(turn, character)
        .ifPresent(
            questLifecycle -> {
              questLifecycle.review();
              questLifecycle.eachOpenPart(
                  (quest, task, part) ->
                      Optional.ofNullable(task.watches().get(part.path()))
                          .map(since -> since.plus(part.get(QuestObjective.LASTS)))
                          .ifPresent(
                              end -> {
                                if (end.isAfter(turn.now().plus(FIRST_WAVE))) {
                                  wave(turn, questLifecycle.player(), part, end);
                                }
                                turn.timers()
                                    .set(
                                        TIMER,
                                        character,
                                        Collections.min(
                                            List.of(end, turn.now().plus(BETWEEN_WAVES))),
                                        character);
                              }));
            });
  }

  /** Cancels the watches of a player who leaves the world, so that the time away does not count. */
  static void breakOff(Turn turn, Player player) {
    QuestLifecycle questLifecycle = new QuestLifecycle(turn, player.id());
    questLifecycle.journal().tasks().stream()
        .filter(task -> !task.watches().isEmpty())
        .forEach(task -> questLifecycle.save(task.unwatched()));
  }

  /**
   * Removes the foes whose watch is over. With {@code early}, that includes those whose watch ends
   * within {@link #FIRST_WAVE}.
   */
  static void disperse(Turn turn, Place place, boolean early) {
    for (Npc raider : place.npcs()) {
      if (raider.get(RAIDS_UNTIL).isBefore(turn.now().plus(early ? FIRST_WAVE : Duration.ZERO))
          && raider.principal().isEmpty()
          && turn.rows().spare() > 8 * MOST_IN_A_WAVE) {
        turn.tell(
            place, Kind.COMBAT, new Definite(raider).mention().capitalised().and(" makes off."));
        raider.inventory().items().stream()
            .filter(item -> item.design().original())
            .forEach(item -> turn.attempt(() -> turn.move(item, place.floor())));
        raider.destroy();
      }
    }
  }

  private static Optional<Portable> ward(Player player, QuestObjective part) {
    return player.place().floor().things().stream()
        .filter(thing -> thing.isA(part.target()))
        .findFirst();
  }

  /**
   * Spawns a wave of foes. The room is never filled beyond two waves' worth, however many players
   * keep the watch.
   */
  private static void wave(Turn turn, Player player, QuestObjective part, Instant end) {
    Place place = player.place();
    List<Design> foes =
        part.get(QuestObjective.FOES).stream()
            .filter(stock -> turn.world().prototypes().exists(stock.prototype(), Sort.NPC))
            .flatMap(stock -> Making.designs(turn.world(), stock).stream())
            .limit(MOST_IN_A_WAVE)
            .toList();
    long standing =
        place.npcs().stream().filter(npc -> npc.traits().find(RAIDS_UNTIL).isPresent()).count();
    for (Design design : foes.stream().limit(Math.max(0, 2L * foes.size() - standing)).toList()) {
      turn.attempt(
          () -> {
            Npc raider = (Npc) place.floor().create(design.with(RAIDS_UNTIL, end));
            turn.tell(place, Kind.COMBAT, raider.mention().capitalised().and(" rushes in."));
            ward(player, part)
                .filter(Npc.class::isInstance)
                .ifPresent(
                    ward ->
                        turn.publish(new Assailing(raider, (Npc) ward, Attacked.Cause.REVENGE)));
            turn.publish(new Assailing(raider, player, Attacked.Cause.REVENGE));
            turn.publish(new Assailing(player, raider, Attacked.Cause.HELP));
          });
    }
  }
}
