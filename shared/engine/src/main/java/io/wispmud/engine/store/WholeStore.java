package io.wispmud.engine.store;

import java.util.function.Consumer;

/** A store that can also be read from end to end. Only backup and restore do that. */
public interface WholeStore extends Store {
  /** Hands over every row, in no fixed order, without holding them all in memory. */
  void scan(Consumer<Row> each);
}
