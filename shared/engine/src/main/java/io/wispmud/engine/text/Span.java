package io.wispmud.engine.text;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** A run of text in one style. A click on it sends {@code command}. */
public record Span(
    String text,
    @Nullable Colour fg,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean bold,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean mono,
    @Nullable String command) {

  public Span withText(String other) {
    return new Span(other, fg, bold, mono, command);
  }
}
