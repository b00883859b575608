package io.wispmud.engine.editing;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The target of a building command: a thing in the world, or a definition. {@link Workpieces} finds
 * one from what a builder typed.
 */
@PluginApi
public sealed interface Workpiece permits ThingPiece, DefinitionPiece {
  Turn turn();

  Text mention();

  /** The text from which {@link Workpieces#at} finds it again. */
  String address();

  /** Its fields, with all that it inherits. */
  Traits traits();

  List<Field<?>> fields();

  /** The area that an id in its fields refers to when the id has no area of its own. */
  String area();

  /** The definition that an edit changes, if there is one yet. */
  Optional<Blueprint<?>> definition();

  /**
   * Why the caller lacks the {@code edit} or {@code control} right over it; empty if they have it.
   */
  Optional<String> objection(String lock);

  /** Changes its own fields, starting from the stored ones rather than the cached ones. */
  void edit(UnaryOperator<Traits> change);

  /** Reads it again, bypassing the cache. The read is a condition of the commit. */
  Workpiece fresh();

  default Workpiece needing(String lock) {
    objection(lock)
        .ifPresent(
            reason -> {
              throw new Refusal(reason);
            });
    return this;
  }

  /** One of its fields, or a refusal. */
  default Field<?> field(String key) {
    String wanted = Literals.fold(key);
    return fields().stream()
        .filter(field -> field.key().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Text.of("There is no field " + Literals.quote(key) + " for ")
                        .and(mention())
                        .and(
                            ". "
                                + Spelling.suggest(
                                    wanted,
                                    fields().stream().map(Field::key).toList(),
                                    "Type edit and its name to see those that it has."))));
  }

  default <T> void set(Field<T> field, T value) {
    field(field.key());
    edit(traits -> traits.with(field, value));
  }

  /** Changes a field that is a list or a mapping, and returns the new value. */
  default <T> T change(Field<T> field, UnaryOperator<T> change) {
    field(field.key());
    edit(traits -> traits.changing(field, change));
    return fresh().traits().get(field);
  }

  /** Sets a field to what a builder has typed. */
  default <T> void assign(Field<T> field, String typed) {
    set(field, read(field, typed));
  }

  default void describe(Prose text) {
    set(Fields.DESCRIPTION, text);
    turn().reply(Text.of("You describe ").and(mention()).and("."));
  }

  /** Reads what a builder has typed as a value of one of its fields. */
  default <T> T read(Field<T> field, String typed) {
    return new Typed(turn()).read(field.format(), area(), field.key(), typed);
  }
}
