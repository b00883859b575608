package io.wispmud.game.guilds;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.vitals.Ladder;
import java.util.List;

/**
 * The definition of a guild, which gives its members skills and bonuses as they rise through its
 * levels.
 */
record Guild(String id, Traits traits) {
  static final DefinitionType<Guild> TYPE = DefinitionType.of("guild", Guild.class);
  static final Field<String> SUMMARY =
      Field.of("summary", Formats.NAME, "", "A few words for the list of guilds.");
  static final Field<String> ADMITS =
      Field.of(
          "admits",
          Formats.CONDITION,
          "all()",
          "A condition for joining, such as being in its hall.");
  static final Section<Guild> SECTION =
      Section.of(
          "guilds",
          TYPE,
          List.of(
              Fields.NAME.required(),
              SUMMARY,
              Fields.DESCRIPTION,
              ADMITS,
              Fields.FAILURE,
              Ladder.FIELD),
          Guild::new,
          Guild::id,
          Guild::traits);
  static final Arg<Guild> ARG = Choices.of(TYPE, Guild::name, "guilds");

  String name() {
    return traits.get(Fields.NAME);
  }
}
