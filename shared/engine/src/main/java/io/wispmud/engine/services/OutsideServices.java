package io.wispmud.engine.services;

import java.time.Duration;
import java.util.Optional;

/**
 * The optional outside services that the operator has set up: a language model, an image model and
 * a GIF search. The game works without any of them.
 */
public record OutsideServices(
    Optional<LanguageModel> model, Optional<Painter> painter, Optional<GifSearch> gifs) {
  public static final OutsideServices NONE =
      new OutsideServices(Optional.empty(), Optional.empty(), Optional.empty());

  /** Generates a picture with an image model and stores it. Returns the file's name. */
  @FunctionalInterface
  public interface Painter {
    String paint(String stem, String prompt, Duration patience);
  }
}
