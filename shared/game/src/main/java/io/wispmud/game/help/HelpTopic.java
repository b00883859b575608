package io.wispmud.game.help;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/**
 * A page of help that is not about one command.
 *
 * @param summary its heading; empty for its name
 */
record HelpTopic(
    String id,
    String name,
    List<String> aliases,
    String category,
    Locks locks,
    String summary,
    Prose text) {
  static final DefinitionType<HelpTopic> TYPE = DefinitionType.of("help", HelpTopic.class);
  static final String USUAL_CATEGORY = "General";
  static final String EDIT = "edit";

  /** {@code view} and {@code read} both keep readers out. */
  static final List<String> LOCKS = List.of("view", "read", EDIT);

  private static final Field<String> CATEGORY =
      Field.of("category", Formats.NAME, USUAL_CATEGORY, "Its heading in the list of help.");
  private static final Field<String> SUMMARY = Field.of("summary", Formats.TEXT, "", "Its title.");
  private static final Field<Prose> TEXT = Field.prose("text", "What it says.").required();

  static final Section<HelpTopic> SECTION =
      Section.of(
              "help",
              TYPE,
              List.of(Fields.NAME, Fields.ALIASES, CATEGORY, Fields.locks(LOCKS), SUMMARY, TEXT),
              (id, traits) ->
                  new HelpTopic(
                      id,
                      traits.find(Fields.NAME).orElse(id),
                      traits.get(Fields.ALIASES),
                      traits.get(CATEGORY),
                      traits.get(Fields.LOCKS),
                      traits.get(SUMMARY),
                      traits.get(TEXT)),
              HelpTopic::id,
              topic ->
                  (topic.name.equals(topic.id)
                          ? Traits.NONE
                          : Traits.NONE.with(Fields.NAME, topic.name))
                      .noting(Fields.ALIASES, topic.aliases)
                      .noting(CATEGORY, topic.category)
                      .noting(Fields.LOCKS, topic.locks)
                      .noting(SUMMARY, topic.summary)
                      .with(TEXT, topic.text))
          .in(Section.Scope.GAME);

  /** A topic with a lock is closed to anyone who has not logged in. */
  boolean isOpenTo(Turn turn) {
    return Stream.of("view", "read")
        .flatMap(type -> locks.get(type).stream())
        .allMatch(
            lock ->
                lock.equals(Condition.always())
                    || (turn.caller().login().isPresent()
                        && turn.access().passes(turn.caller().subject(), lock)));
  }

  List<String> words() {
    return Stream.concat(Stream.of(name), aliases.stream()).map(Literals::fold).toList();
  }

  HelpTopic saying(Prose other) {
    return new HelpTopic(id, name, aliases, category, locks, summary, other);
  }
}
