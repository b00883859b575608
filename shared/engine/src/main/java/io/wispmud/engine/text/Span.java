package io.wispmud.engine.text;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.api.PluginApi;
import org.jspecify.annotations.Nullable;

/** A run of text in one style. A click on it sends {@code command}. */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
@PluginApi
public record Span(
    @JsonInclude String text,
    @Nullable Colour fg,
    @Nullable Colour bg,
    boolean bold,
    boolean italic,
    boolean underline,
    boolean inverse,
    boolean mono,
    @Nullable String command) {
  static final Span PLAIN = new Span("", null, null, false, false, false, false, false, null);

  public Span withText(String other) {
    return new Span(other, fg, bg, bold, italic, underline, inverse, mono, command);
  }

  Span coloured(@Nullable Colour front, @Nullable Colour back) {
    return new Span(text, front, back, bold, italic, underline, inverse, mono, command);
  }

  Span bold(boolean on) {
    return new Span(text, fg, bg, on, italic, underline, inverse, mono, command);
  }

  Span italic(boolean on) {
    return new Span(text, fg, bg, bold, on, underline, inverse, mono, command);
  }

  Span underline(boolean on) {
    return new Span(text, fg, bg, bold, italic, on, inverse, mono, command);
  }

  Span inverse(boolean on) {
    return new Span(text, fg, bg, bold, italic, underline, on, mono, command);
  }

  Span mono(boolean on) {
    return new Span(text, fg, bg, bold, italic, underline, inverse, on, command);
  }

  Span sending(@Nullable String other) {
    return new Span(text, fg, bg, bold, italic, underline, inverse, mono, other);
  }

  /** A copy that takes from an enclosing style whatever this does not set itself. */
  Span within(Span outer) {
    return new Span(
        text,
        fg == null ? outer.fg : fg,
        bg == null ? outer.bg : bg,
        bold || outer.bold,
        italic || outer.italic,
        underline || outer.underline,
        inverse || outer.inverse,
        mono || outer.mono,
        outer.command == null ? command : outer.command);
  }
}
