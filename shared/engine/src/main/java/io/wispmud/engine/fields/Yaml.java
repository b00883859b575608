package io.wispmud.engine.fields;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One value that a builder has written, with its position. Reading it as the wrong shape reports a
 * problem to its {@link Source} and returns empty, so that one pass finds every error. Scalars are
 * text until a format says otherwise: an exit called {@code no} stays a word.
 *
 * @param area the area that ids without an area refer to
 * @param label its key
 */
@PluginApi
public record Yaml(Source source, String area, String label, int line, Node node) {
  /** A value that was typed as part of a command. */
  public static Yaml typed(Source source, String area, String label, String text) {
    return new Yaml(source, area, label, 1, new Node.Scalar(1, text, true));
  }

  public boolean isBlank() {
    return node instanceof Node.Scalar scalar && scalar.text().isBlank();
  }

  public boolean isMapping() {
    return node instanceof Node.Mapping;
  }

  /** A mapping's keys and values, in the file's order. */
  public Map<String, Yaml> entries() {
    Map<String, Yaml> entries = new LinkedHashMap<>();
    if (node instanceof Node.Mapping mapping) {
      for (Node.Pair pair : mapping.pairs()) {
        Yaml value = new Yaml(source, area, pair.key(), pair.line(), pair.value());
        if (entries.putIfAbsent(pair.key(), value) != null) {
          value.problem(value.quoted() + " appears twice. Remove one, or rename it.");
        }
      }
    } else if (!isBlank()) {
      problem(
          quoted()
              + " should hold keys and values. Put each \"key: value\" on an indented line below"
              + " it.");
    }
    return entries;
  }

  /**
   * A list's items. A typed value is split at {@code mark}. In a file a single value is a list of
   * one, unless the mark is {@link Action#BETWEEN}, which splits there too.
   */
  public List<Yaml> list(String mark) {
    if (node instanceof Node.Sequence sequence) {
      return sequence.items().stream()
          .map(item -> new Yaml(source, area, label, item.line(), item))
          .filter(item -> !item.isBlank())
          .toList();
    }
    return node instanceof Node.Scalar scalar
            && (source.author() != null || mark.equals(Action.BETWEEN))
        ? Stream.of(scalar.text().split(Pattern.quote(mark)))
            .filter(part -> !part.isBlank())
            .map(part -> saying(part.strip()))
            .toList()
        : List.of(this);
  }

  /** Its text, with any line breaks. */
  public Optional<String> text() {
    if (node instanceof Node.Scalar scalar) {
      return Optional.of(tidy(scalar.text()));
    }
    problem(
        quoted() + " should be text. Put it in quotes if it has a colon or starts with a bracket.");
    return Optional.empty();
  }

  /**
   * Cleans text for storing: it removes control characters, spaces at the ends of lines, and blank
   * lines at either end.
   */
  public static String tidy(String text) {
    return text.lines()
        .map(line -> Literals.clean(line).stripTrailing())
        .dropWhile(String::isEmpty)
        .collect(joining("\n"))
        .stripTrailing();
  }

  /** Returns a value with other text and the same position, for parsing a part of this one. */
  public Yaml saying(String text) {
    return new Yaml(source, area, label, line, new Node.Scalar(line, text, true));
  }

  /**
   * Runs a check that may throw {@link Refusal}. If it does, this reports the message as a problem
   * and returns empty.
   */
  public <T> Optional<T> checked(Supplier<T> rule) {
    try {
      return Optional.of(rule.get());
    } catch (Refusal refusal) {
      problem(refusal.getMessage());
      return Optional.empty();
    }
  }

  /**
   * Passes the arguments of a condition that may be ids to {@link Source#mention}, and returns the
   * condition.
   */
  public Condition mentioning(Condition condition) {
    condition
        .calls()
        .filter(call -> call.function().matches("holds|wears|present|inside"))
        .flatMap(call -> call.arguments().stream())
        .forEach(argument -> source.mention(line, argument));
    return condition;
  }

  /** Reports a problem at this value's line. The message should also say how to fix it. */
  public void problem(String fault) {
    source.problem(line, fault);
  }

  public String quoted() {
    return Literals.quote(label);
  }
}
