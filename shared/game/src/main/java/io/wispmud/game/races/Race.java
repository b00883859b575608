package io.wispmud.game.races;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Ladder;
import java.util.List;
import java.util.Optional;

/** A playable race, with the bonuses and abilities that it gives at each level. */
record Race(String id, Traits traits) {
  static final DefinitionType<Race> TYPE = DefinitionType.of("race", Race.class);
  static final Field<String> CHOSEN = Field.memory("race", String.class, "");
  static final Field<Boolean> NIGHT_SIGHT =
      Field.flag("night-sight", "Whether they see in the dark.");
  private static final Field<Boolean> USUAL =
      Field.flag("usual", "Whether it is the race of those who have not chosen.");
  static final Section<Race> SECTION =
      Section.of(
          "races",
          TYPE,
          List.of(Fields.NAME.required(), Fields.DESCRIPTION, USUAL, NIGHT_SIGHT, Ladder.FIELD),
          Race::new,
          Race::id,
          Race::traits);
  static final Arg<Race> ARG = Choices.of(TYPE, Race::name, "races");

  static Optional<Race> of(Definitions definitions, Being being) {
    return being.sort() != Sort.CHARACTER
        ? Optional.empty()
        : being
            .traits()
            .find(CHOSEN)
            .flatMap(id -> definitions.find(TYPE, id))
            .or(
                () ->
                    definitions.all(TYPE).stream()
                        .filter(race -> race.traits.get(USUAL))
                        .findFirst());
  }

  /** Whether a player has chosen a race that still exists. If not, they may choose again. */
  static boolean hasChosen(Turn turn, Player player) {
    return player
        .traits()
        .find(CHOSEN)
        .flatMap(id -> turn.definitions().find(TYPE, id))
        .isPresent();
  }

  String name() {
    return traits.get(Fields.NAME);
  }

  void lendSight(Player player) {
    if (!player.get(Sight.NIGHT_SIGHT).equals(traits.get(NIGHT_SIGHT))) {
      player.set(Sight.NIGHT_SIGHT, traits.get(NIGHT_SIGHT));
    }
  }
}
