package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One step of a behaviour that a builder writes for a room, a thing or an NPC: an optional
 * condition, a verb and its argument, such as {@code if holds(key): open north}.
 *
 * @param condition in the lock language
 * @param author the account that wrote it; null for a world file
 */
@PluginApi
public record Action(
    @Nullable String condition, String verb, String argument, @Nullable String author) {
  /** The verb that shows the room a text. */
  public static final String ECHO = "echo";

  /** The verb that has an NPC type a command. */
  public static final String DO = "do";

  public static final int MOST = 20;

  /** Separates several actions on one typed line. */
  public static final String BETWEEN = ";;";

  public static final Format<List<Action>> LIST = Style.ACTIONS.format().list(MOST, BETWEEN);

  private static final Pattern VERB = Pattern.compile("(?s)(@?)([a-z]+)(?: +(.*))?");
  private static final Pattern CONDITION = Pattern.compile("(?s)if (?:not |[ (])*\\w+\\(.*");

  /**
   * How to read an action that starts with a lower-case word. With an @ before it, that word is a
   * verb in every style.
   */
  public enum Style {
    /** The word is a verb. */
    ACTIONS,
    /** The line is text to echo, like a line that starts with anything else. */
    TEXT,
    /**
     * The line is a command for an NPC to type, unless the word is a verb and is not also a
     * command.
     */
    COMMANDS;

    public Format<Action> format() {
      return new Format<>(
          Format.typeOf(Action.class),
          yaml ->
              line(yaml)
                  .flatMap(
                      line ->
                          yaml.checked(() -> read(yaml, line.strip(), this)).flatMap(read -> read)),
          (action, writing) -> action.write(writing, this),
          vocabulary -> Map.of("type", List.of("string", "object")));
    }

    private Deed split(String text, Vocabulary vocabulary) {
      Matcher words = VERB.matcher(text);
      if (words.matches()
          && (!words.group(1).isEmpty()
              || this == ACTIONS
              || (this == COMMANDS
                  && vocabulary.verbs().containsKey(words.group(2))
                  && !vocabulary.isCommand(words.group(2))))) {
        return new Deed(words.group(2), Objects.requireNonNullElse(words.group(3), ""));
      }
      return new Deed(this == COMMANDS && text.matches("(?s)[a-z':\"].*") ? DO : ECHO, text);
    }
  }

  private record Deed(String verb, String argument) {}

  public static Field<List<Action>> field(String key, String help) {
    return Field.of(key, LIST, List.of(), help);
  }

  public Prose prose() {
    return new Prose(argument, author);
  }

  /**
   * Returns an action's text. YAML parses an unquoted line with a colon as a mapping of one key, so
   * this joins such a mapping back into a line.
   */
  static Optional<String> line(Yaml yaml) {
    if (yaml.node() instanceof Node.Mapping mapping && mapping.pairs().size() == 1) {
      Yaml only = yaml.entries().values().iterator().next();
      return only.text()
          .map(
              rest ->
                  only.label()
                      + (yaml.source().vocabulary().verbs().containsKey(only.label()) ? " " : ": ")
                      + rest);
    }
    return yaml.text();
  }

  private static Optional<Action> read(Yaml yaml, String line, Style style) {
    Vocabulary vocabulary = yaml.source().vocabulary();
    int colon =
        (style == Style.TEXT ? CONDITION.matcher(line).matches() : line.startsWith("if "))
            ? endOfCondition(line)
            : -1;
    String condition =
        colon < 0 ? null : yaml.mentioning(vocabulary.condition(line.substring(3, colon))).source();
    Deed deed = style.split(line.substring(colon + 1).strip(), vocabulary);
    Format<String> format = vocabulary.verbs().get(deed.verb);
    if (format == null) {
      throw new Refusal(
          "There is no action "
              + Literals.quote(deed.verb)
              + ". "
              + Spelling.suggest(
                  deed.verb,
                  vocabulary.verbs().keySet(),
                  "Begin a text with a capital or with echo. The actions are: "
                      + String.join(", ", vocabulary.verbs().keySet())
                      + "."));
    } else if (deed.argument.isEmpty()) {
      throw new Refusal("The action " + deed.verb + " needs something after it.");
    }
    return format
        .read(yaml.saying(deed.argument))
        .map(read -> new Action(condition, deed.verb, read, yaml.source().author()));
  }

  private static int endOfCondition(String line) {
    int depth = 0;
    for (int at = 0; at < line.length(); at++) {
      depth += line.charAt(at) == '(' ? 1 : line.charAt(at) == ')' ? -1 : 0;
      if (depth == 0 && line.charAt(at) == ':') {
        return at;
      }
    }
    throw new Refusal("Put a colon after the condition: if holds(key): open north");
  }

  /** Writes the action in the shortest form that reads back as the same action. */
  private Optional<Object> write(Writing writing, Style style) {
    return Optional.ofNullable(writing.vocabulary().verbs().get(verb))
        .flatMap(format -> format.write(argument, writing))
        .map(Object::toString)
        .flatMap(
            written ->
                Stream.of(written, verb + " " + written, "@" + verb + " " + written)
                    .filter(
                        form ->
                            !form.startsWith("if ")
                                && style
                                    .split(form, writing.vocabulary())
                                    .equals(new Deed(verb, written)))
                    .findFirst())
        .map(form -> (condition == null ? "" : "if " + condition + ": ") + form);
  }
}
