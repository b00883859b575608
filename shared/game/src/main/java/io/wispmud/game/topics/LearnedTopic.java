package io.wispmud.game.topics;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/** Something that a character can learn, and recall. */
record LearnedTopic(String id, Traits traits) {
  static final DefinitionType<LearnedTopic> TYPE = DefinitionType.of("topic", LearnedTopic.class);
  static final Field<Prose> TEXT = Field.prose("text", "What recall shows.");
  static final Section<LearnedTopic> SECTION =
      Section.of(
          "topics",
          TYPE,
          List.of(Fields.NAME.required(), TEXT),
          LearnedTopic::new,
          LearnedTopic::id,
          LearnedTopic::traits);
  private static final Field<Learning> LEARNED =
      Field.memory("learned", Learning.class, new Learning(List.of()));

  record Learning(List<String> topics) {}

  static List<LearnedTopic> known(Definitions definitions, Being being) {
    List<String> ids = being.get(LEARNED).topics();
    definitions.warm(TYPE, ids.stream());
    return ids.stream().flatMap(id -> definitions.find(TYPE, id).stream()).toList();
  }

  static void learn(Turn turn, Player player, String id) {
    List<String> before = player.get(LEARNED).topics();
    turn.definitions()
        .find(TYPE, id)
        .filter(topic -> !before.contains(id))
        .ifPresent(
            topic -> {
              player.set(
                  LEARNED, new Learning(Stream.concat(before.stream(), Stream.of(id)).toList()));
              turn.tell(
                  player, Kind.INFO, Text.of("You have learned about ").and(topic.link()).and("."));
            });
  }

  String name() {
    return traits.get(Fields.NAME);
  }

  Text link() {
    return Text.of(name()).in(Colour.GREEN).sending("recall " + name());
  }
}
