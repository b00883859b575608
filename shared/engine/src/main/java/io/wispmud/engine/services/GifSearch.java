package io.wispmud.engine.services;

import java.time.Duration;
import java.util.List;

/** Finds GIFs. It throws {@link ServiceFailure}. */
@FunctionalInterface
public interface GifSearch {
  /** Content ratings, mildest first. */
  enum Rating {
    G,
    PG,
    PG13,
    R
  }

  /** The URLs of matching GIFs that are within the rating, best first. */
  List<String> find(String words, Rating most, Duration patience);
}
