package io.wispmud.engine.fields;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One or more {@link Action}s that run together, such as one entry in a list from which the game
 * picks at random. It is written as one text, with {@code ;;} between the actions.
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

  /**
   * The format of a list of at most {@code most} cues. When the list is typed, each line is one
   * cue.
   */
  public static Format<List<Cue>> list(Action.Style style, int most) {
    return format(style).list(most, "\n");
  }

  /** The cue as a builder would type it. */
  public String source(Action.Style style, Vocabulary vocabulary) {
    return format(style)
        .write(this, new Writing(vocabulary, "", (type, id) -> true))
        .map(Object::toString)
        .orElse("");
  }
}
