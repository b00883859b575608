package io.wispmud.engine.storage;

import io.wispmud.engine.events.AccountDeleted;
import io.wispmud.engine.events.CharacterDeleted;
import io.wispmud.engine.events.ListenerOrder;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Listeners;
import io.wispmud.engine.turn.Sweeper;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;

/**
 * Deletes the rows that features have declared, when the account or character that owns them is
 * deleted.
 */
public final class OwnedRowErasure {
  /** Goes on with an erasure that did not fit into one commit. */
  public static final TimerType<Remainder> TIMER = TimerType.of("erase-rows", Remainder.class);

  /**
   * The part of a commit that is left for the rest of the deletion, and for the timers that go on
   * with it.
   */
  private static final int RESERVED_ROWS = 60;

  /** What is still to be deleted. */
  public record Remainder(List<Key> rows, List<String> partitions) {}

  /**
   * The name of the one timer that takes all that a turn puts off, for any feature or character.
   */
  private record TimerName(String name) {}

  private OwnedRowErasure() {}

  /**
   * Adds a late listener for each feature that keeps such rows, so that other listeners can still
   * read them. It is added in the feature's name, so that {@code Registry.deafen} keeps that
   * feature's rows.
   */
  public static void listen(StorageCatalog catalog, Listeners listeners, String feature) {
    if (catalog.features(Holding.Owner.ACCOUNT).contains(feature)) {
      listeners.add(
          feature,
          AccountDeleted.class,
          ListenerOrder.LATE,
          (turn, event) ->
              erase(
                  turn, catalog.keys(turn, feature, Holding.Owner.ACCOUNT, event.account().id())));
    }
    if (catalog.features(Holding.Owner.CHARACTER).contains(feature)) {
      listeners.add(
          feature,
          CharacterDeleted.class,
          ListenerOrder.LATE,
          (turn, event) ->
              erase(turn, catalog.keys(turn, feature, Holding.Owner.CHARACTER, event.character())));
    }
  }

  /** Deletes what features that are no longer installed kept about an owner. */
  public static void eraseAbandoned(
      Turn turn, StorageCatalog catalog, Holding.Owner owner, String id) {
    erase(turn, catalog.abandonedKeys(turn, owner, id));
  }

  /** The handler of {@link #TIMER}. */
  public static void resume(Turn turn, Remainder left) {
    erase(turn, new OwnedKeys(left.rows(), List.of(), left.partitions()));
  }

  private static void erase(Turn turn, OwnedKeys keys) {
    Rows rows = turn.rows();
    List<Key> rowsLeft = new ArrayList<>();
    List<String> partitionsLeft = new ArrayList<>();
    for (Row row : rows.stored(keys.rows())) {
      if (rows.spare() > RESERVED_ROWS) {
        rows.erase(row.key());
      } else {
        rowsLeft.add(row.key());
      }
    }
    for (String partition : keys.partitions()) {
      if (rows.spare() <= RESERVED_ROWS) {
        partitionsLeft.add(partition);
      } else if (!rows.loadIfShort(partition, 1) || !rows.storedIn(partition).isEmpty()) {
        Sweeper.sweep(turn, partition);
      }
    }
    if (!rowsLeft.isEmpty() || !partitionsLeft.isEmpty()) {
      String name = turn.scratch(TimerName.class, own -> new TimerName(own.newId())).name();
      turn.timers()
          .payload(TIMER, name)
          .ifPresent(
              earlier -> {
                rowsLeft.addAll(earlier.rows());
                partitionsLeft.addAll(earlier.partitions());
              });
      turn.timers().set(TIMER, name, turn.now(), new Remainder(rowsLeft, partitionsLeft));
    }
  }
}
