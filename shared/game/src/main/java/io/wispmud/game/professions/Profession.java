package io.wispmud.game.professions;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Stat;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A skill, such as cooking or swimming, that anyone can try and that improves with practice. Rank N
 * takes 10 times N squared points of practice.
 */
record Profession(String id, Traits traits) {
  static final DefinitionType<Profession> TYPE = DefinitionType.of("profession", Profession.class);
  static final Field<String> SUMMARY =
      Field.of("summary", Formats.NAME, "", "A few words for the list of professions.");
  static final Section<Profession> SECTION =
      Section.of(
          "professions",
          TYPE,
          List.of(Fields.NAME.required(), SUMMARY),
          Profession::new,
          Profession::id,
          Profession::traits);

  static final Field<String> NEEDED =
      Field.of(
          "profession", Format.reference(TYPE), "", "The profession that it takes, and trains.");
  static final Field<Integer> DIFFICULTY =
      Field.of("difficulty", Formats.whole(0, 100), 0, "The least rank in that profession.");
  private static final Field<Practice> PRACTICE =
      Field.memory("practice", Practice.class, new Practice(Map.of()));
  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(2);

  record Practice(Map<String, Integer> points) {}

  static Optional<Profession> of(Turn turn, Traits work) {
    return work.find(NEEDED).flatMap(id -> turn.definitions().find(TYPE, id));
  }

  static int pointsFor(int rank) {
    return 10 * rank * rank;
  }

  /**
   * Rolls for success at a recipe or a node, or refuses if the actor cannot try now. The chance is
   * 70% at the work's own rank, plus 6 for each rank above it and 1 for each point of wits. Work
   * that needs no profession always succeeds.
   */
  static boolean attempt(Turn turn, Traits work) {
    Player actor = turn.actor();
    Optional<Profession> needed = of(turn, work);
    needed.ifPresent(profession -> profession.mustReach(turn, actor, work));
    Fitness fitness = Fitness.of(turn, actor);
    turn.require(
        !fitness.isShaken() && !fitness.isStunned(),
        "You are too shaken to work. Wait a few seconds, out of harm's way.");
    fitness.pace("work", BETWEEN_TRIES, "You are still at it.");
    return needed
        .map(
            profession ->
                turn.random().nextInt(100)
                    < 70
                        + 6 * (profession.rank(actor) - work.get(DIFFICULTY))
                        + fitness.prowess().get(Stat.WITS))
        .orElse(true);
  }

  String name() {
    return traits.get(Fields.NAME);
  }

  int points(Being being) {
    return being.get(PRACTICE).points().getOrDefault(id, 0);
  }

  int rank(Being being) {
    return (int) Math.sqrt(points(being) / 10.0);
  }

  void mustReach(Turn turn, Player player, Traits work) {
    turn.require(
        rank(player) >= work.get(DIFFICULTY),
        "That takes "
            + name()
            + " at rank "
            + work.get(DIFFICULTY)
            + ", and yours is "
            + rank(player)
            + ". Practise on something easier.");
  }

  /**
   * The practice points that some work earns. Work five or more ranks below the player's earns
   * none.
   */
  int lesson(Player player, Traits work) {
    return Math.max(0, 5 + work.get(DIFFICULTY) - rank(player)) * (1 + work.get(DIFFICULTY) / 3);
  }

  void practise(Turn turn, Player player, int points) {
    int before = rank(player);
    player.set(
        PRACTICE,
        new Practice(
            Field.entry(id, points(player) + points)
                .apply(new TreeMap<>(player.get(PRACTICE).points()))));
    if (rank(player) > before) {
      turn.tell(
          player,
          Kind.INFO,
          Text.of("Your " + name() + " rises to rank " + rank(player) + ".").in(Colour.GREEN));
    }
  }

  /** Awards practice for an attempt. A failure earns a third as much as a success. */
  static void learn(Turn turn, Traits work, boolean succeeded) {
    of(turn, work)
        .ifPresent(
            profession ->
                profession.practise(
                    turn,
                    turn.actor(),
                    profession.lesson(turn.actor(), work) / (succeeded ? 1 : 3)));
  }
}
