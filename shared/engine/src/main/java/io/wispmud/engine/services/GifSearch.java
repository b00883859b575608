package io.wispmud.engine.services;

import java.time.Duration;
import java.util.List;

/** Finds GIFs. It throws {@link ServiceFailure}. */
@FunctionalInterface
public interface GifSearch {
  /** From the mildest. */
  enum Rating {
    G,
    PG,
    PG13,
    R
  }

  /** The addresses of some that are within the rating, best first. */
  List<String> find(String words, Rating most, Duration patience);
}
