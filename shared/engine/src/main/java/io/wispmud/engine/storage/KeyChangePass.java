package io.wispmud.engine.storage;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.turn.Turns;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link KeyChange} by reading the whole table, a page at a time. Each row moves in a
 * commit of its own, and the position is stored after each page, so the game may be running and a
 * pass that is cut off goes on where it stopped.
 *
 * @param progress is told after each page how far the pass has come
 */
public record KeyChangePass(WholeStore store, Turns turns, Consumer<Position> progress) {
  private static final RowType<Position> POSITION = RowType.of("key-change", Position.class);
  private static final int ROWS_PER_PAGE = 500;

  /**
   * How far one pass has come.
   *
   * @param after the last key that it has read; null at the start and at the end
   */
  public record Position(String name, @Nullable Key after, long read, long moved, boolean done) {}

  /**
   * Makes the change, or what is left of it. Returns false if it had been made already.
   *
   * @param again whether to repeat a finished pass, for rows that an earlier version has written
   *     since
   */
  public boolean run(KeyChange<?> change, boolean again) {
    Ref<Position> saved = POSITION.at(change.name());
    Position at =
        turns
            .call(turn -> turn.rows().get(saved))
            .filter(found -> !(again && found.done()))
            .orElse(new Position(change.name(), null, 0, 0, false));
    if (at.done()) {
      return false;
    }
    while (!at.done()) {
      Position next = advance(change, at);
      turns.run(turn -> turn.rows().put(saved, next));
      progress.accept(next);
      at = next;
    }
    return true;
  }

  private Position advance(KeyChange<?> change, Position at) {
    WholeStore.ScanPage page = store.scan(at.after(), ROWS_PER_PAGE);
    long moved = at.moved();
    for (Row row : page.rows()) {
      if (change.from().owns(row.key())
          && turns.call(turn -> change.move(turn.rows(), row.key()))) {
        moved++;
      }
    }
    return new Position(
        at.name(), page.next(), at.read() + page.rows().size(), moved, page.next() == null);
  }
}
