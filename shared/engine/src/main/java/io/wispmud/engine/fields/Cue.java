package io.wispmud.engine.fields;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A line, or a few actions that run together. It is written as one text, with {@code ;;} between
 * them.
 */
@PluginApi
public record Cue(List<Action> actions) {
  public static Format<Cue> format(Action.Style style) {
    Format<Action> each = style.format();
    return new Format<>(
        Format.typeOf(Cue.class),
        yaml ->
            Action.line(yaml)
                .map(
                    text ->
                        Stream.of(text.split(Action.BETWEEN))
                            .filter(part -> !part.isBlank())
                            .flatMap(part -> each.read(yaml.saying(part)).stream())
                            .toList())
                .flatMap(
                    actions ->
                        yaml.checked(
                            () -> new Cue(Format.atMost(Action.MOST, actions, actions.size())))),
        (cue, writing) ->
            Optional.<Object>of(
                    cue.actions.stream()
                        .flatMap(action -> each.write(action, writing).stream())
                        .map(Object::toString)
                        .collect(joining(" " + Action.BETWEEN + " ")))
                .filter(text -> !text.equals("")),
        each.schema());
  }

  /** Cues to choose from. One typed line is one of them. */
  public static Format<List<Cue>> list(Action.Style style, int most) {
    return format(style).list(most, "\n");
  }

  /** As it would be typed. */
  public String source(Action.Style style, Vocabulary vocabulary) {
    return format(style)
        .write(this, new Writing(vocabulary, "", (type, id) -> true))
        .map(Object::toString)
        .orElse("");
  }
}
