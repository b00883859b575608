package io.wispmud.engine.services;

import java.time.Duration;
import java.util.Optional;

/** What the operator has set up. A game with none of it is complete. */
public record Services(
    Optional<LanguageModel> model, Optional<Painter> painter, Optional<GifSearch> gifs) {
  public static final Services NONE =
      new Services(Optional.empty(), Optional.empty(), Optional.empty());

  /** Has an image model make a picture, and keeps it. Returns its file's name. */
  @FunctionalInterface
  public interface Painter {
    String paint(String stem, String prompt, Duration patience);
  }
}
