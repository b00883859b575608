package io.wispmud.engine.text;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Immutable styled text, which is what players are sent. Strings enter as literals: nothing in them
 * is ever read as markup.
 */
@PluginApi
public record Text(List<Span> spans) {
  public static final Text EMPTY = new Text(List.of());

  public Text {
    spans = List.copyOf(spans);
  }

  public static Text of(String literal) {
    return literal.isEmpty() ? EMPTY : new Text(List.of(Span.PLAIN.withText(literal)));
  }

  /** A command that the reader can click to send. */
  public static Text link(String command) {
    return of(command).in(Colour.GREEN).sending(command);
  }

  public static Text join(String separator, List<Text> parts) {
    List<Span> joined = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        append(joined, of(separator));
      }
      append(joined, parts.get(i));
    }
    return new Text(joined);
  }

  /** Gives "a, b and c" or "a, b or c". */
  public static Text series(List<Text> parts, String conjunction) {
    int last = parts.size() - 1;
    return last < 1
        ? join("", parts)
        : join(", ", parts.subList(0, last)).and(" " + conjunction + " ").and(parts.get(last));
  }

  public Text and(String literal) {
    return and(of(literal));
  }

  public Text and(Text more) {
    List<Span> joined = new ArrayList<>(spans);
    append(joined, more);
    return new Text(joined);
  }

  public Text in(Colour colour) {
    return restyle(s -> s.coloured(colour, s.bg()));
  }

  public Text bold() {
    return restyle(s -> s.bold(true));
  }

  /** Asks for a fixed-width font, for columns. */
  public Text mono() {
    return restyle(s -> s.mono(true));
  }

  /** The same words, with nothing to click. */
  public Text inert() {
    return restyle(s -> s.sending(null));
  }

  public Text sending(String command) {
    return restyle(s -> s.sending(command));
  }

  public Text capitalised() {
    if (spans.isEmpty()) {
      return this;
    }
    List<Span> changed = new ArrayList<>(spans);
    changed.set(0, spans.get(0).withText(English.capitalise(spans.get(0).text())));
    return new Text(changed);
  }

  public boolean isEmpty() {
    return spans.isEmpty();
  }

  Text colourless() {
    return join("", List.of(restyle(s -> s.coloured(null, null).inverse(false))));
  }

  public String plain() {
    return spans.stream().map(Span::text).collect(joining());
  }

  private Text restyle(UnaryOperator<Span> style) {
    return new Text(spans.stream().map(style).toList());
  }

  /** Merges neighbours of one style, which keeps frames and stored replies small. */
  private static void append(List<Span> spans, Text more) {
    for (Span span : more.spans) {
      int last = spans.size() - 1;
      if (last >= 0 && spans.get(last).withText(span.text()).equals(span)) {
        spans.set(last, span.withText(spans.get(last).text() + span.text()));
      } else {
        spans.add(span);
      }
    }
  }
}
