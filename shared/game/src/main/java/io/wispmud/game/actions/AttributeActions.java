package io.wispmud.game.actions;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Attribute;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Tag;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The action verbs set, add, tag and untag, which change attributes and tags. They change the live
 * state of a room or a thing, never its definition.
 */
final class AttributeActions {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?:([^/=]+)/)?([^/=]+)=(.*)");
  private static final String ACTOR = "actor";

  /** The most tags that a character may have. A character collects them from every area. */
  private static final int MOST_MARKS = 200;

  /**
   * A parsed assignment, such as {@code lamp/oil = 3}. The thing defaults to {@code this}, and an
   * empty value removes the attribute.
   */
  private record Assignment(String thing, String key, String value) {
    static Assignment parse(String text) {
      Matcher parts = ASSIGNMENT.matcher(text);
      if (!parts.matches()) {
        throw new Refusal(
            "Write that action as: set thing/name = value. The thing may be this, here or actor.");
      }
      return new Assignment(
          Literals.fold(Objects.requireNonNullElse(parts.group(1), "this")),
          Attribute.key(parts.group(2).strip()),
          parts.group(3).strip());
    }

    @Override
    public String toString() {
      return (thing + "/" + key + " = " + value).strip();
    }
  }

  private AttributeActions() {}

  static List<Verb> verbs() {
    Format<String> tag =
        Format.scalar(
            String.class, (yaml, text) -> allowed(yaml, Tag.parse(text)).toString(), text -> text);
    return List.of(
        new Verb(
            "set",
            assignment(false),
            (scene, action) ->
                assign(
                    scene,
                    action,
                    (old, value) -> value.isEmpty() ? null : Attribute.parse(value))),
        new Verb(
            "add",
            assignment(true),
            (scene, action) -> assign(scene, action, AttributeActions::sum)),
        new Verb("tag", tag, (scene, action) -> retag(scene, Tag.parse(action.argument()), true)),
        new Verb(
            "untag", tag, (scene, action) -> retag(scene, Tag.parse(action.argument()), false)));
  }

  private static Format<String> assignment(boolean numeric) {
    return Format.scalar(
        String.class,
        (yaml, text) -> {
          Assignment read = Assignment.parse(text);
          if (Attribute.parse(read.value()).type() != Attribute.Type.NUMBER && numeric) {
            throw new Refusal("The action add takes a number: add this/uses = -1");
          } else if (read.thing().equals(ACTOR)) {
            allowed(yaml, Tag.parse(read.key()));
          }
          return read.toString();
        },
        text -> text);
  }

  private static Tag allowed(Yaml yaml, Tag mark) {
    if (!yaml.source().mayMark(mark.category())) {
      throw new Refusal(
          "A builder's action can mark a character only in the category of an area that they have,"
              + " such as "
              + mark.name()
              + ":"
              + yaml.area()
              + ".");
    }
    return mark;
  }

  private static Attribute sum(Optional<Attribute> old, String value) {
    BigDecimal before =
        old.filter(found -> found.type() == Attribute.Type.NUMBER)
            .map(found -> new BigDecimal(found.text()))
            .orElse(BigDecimal.ZERO);
    return Attribute.parse(before.add(new BigDecimal(value)).toPlainString());
  }

  /**
   * Applies an assignment. It does nothing if the attribute's lock keeps the action's author from
   * editing it.
   */
  private static void assign(
      Performance scene,
      Action action,
      BiFunction<Optional<Attribute>, String, @Nullable Attribute> change) {
    Assignment assignment = Assignment.parse(action.argument());
    String key = assignment.key();
    scene
        .target(action, assignment.thing())
        .ifPresent(
            thing -> {
              Optional<Attribute> old = thing.attribute(key);
              Locks locks = old.map(Attribute::locks).orElse(Locks.NONE);
              if (!mayEdit(scene.turn(), action.author(), locks)) {
                return;
              }
              Attribute value =
                  Optional.ofNullable(change.apply(old, assignment.value()))
                      .map(made -> made.with(locks))
                      .orElse(null);
              UnaryOperator<Traits> write =
                  traits -> traits.changing(Fields.ATTRIBUTES, Field.entry(key, value));
              if (value != null && old.isEmpty()) {
                Format.atMost(
                    Fields.MOST_ATTRIBUTES,
                    key,
                    1
                        + (thing instanceof Portable || thing instanceof Player
                                ? thing.get(Fields.ATTRIBUTES)
                                : scene.place().changes().attributes())
                            .size());
              }
              if (thing instanceof Portable portable) {
                portable.alter(write);
              } else if (thing instanceof Player player && assignment.thing().equals(ACTOR)) {
                player.alter(write);
              } else if (thing instanceof Place || thing instanceof Exit || thing instanceof Door) {
                scene.place().change(changes -> changes.with(key, value));
              }
            });
  }

  private static boolean mayEdit(Turn turn, @Nullable String author, Locks locks) {
    return author == null
        || locks.get(Attribute.EDIT).isEmpty()
        || turn.accounts()
            .rightsOf(author)
            .filter(rights -> rights.passes(locks, Attribute.EDIT))
            .isPresent();
  }

  private static void retag(Performance scene, Tag tag, boolean held) {
    scene
        .player()
        .ifPresent(
            player ->
                player.alter(
                    traits ->
                        traits.changing(
                            Fields.TAGS,
                            tags ->
                                Format.atMost(
                                    MOST_MARKS,
                                    tag.in(tags, held),
                                    held && !tags.contains(tag) ? tags.size() + 1 : 0))));
  }
}
