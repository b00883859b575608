package io.wispmud.engine.upgrade;

import io.wispmud.engine.Registry;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.storage.KeyChange;
import io.wispmud.engine.storage.KeyChangePass;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.engine.worldfile.BrokenWorld;
import io.wispmud.engine.worldfile.WorldContent;
import io.wispmud.engine.worldfile.WorldSnapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Does all that a stored game needs when a new version or new plugins take it over. Each part notes
 * that it is done, so an upgrade costs a few reads when there is nothing to do, and one that is cut
 * off can be run again. The game may be running.
 *
 * @param common the folder of this version's common definitions
 * @param operator is told what has changed, and of the progress, a line at a time
 */
public record GameUpgrade(
    Registry registry, WholeStore store, Turns turns, Path common, Consumer<String> operator) {
  private static final Ref<CheckedNames> CHECKED =
      RowType.of("checked-commands", CheckedNames.class).at("game");
  private static final int ROWS_BETWEEN_REPORTS = 10_000;

  /** The later names of built-in commands that the game's definitions have been checked against. */
  record CheckedNames(List<String> names) {}

  /**
   * Upgrades a game that has a world.
   *
   * @param again whether to repeat the parts that are done, as after a rollback
   */
  public void run(boolean again) {
    for (KeyChange<?> change : registry.storage().keyChanges()) {
      changeKeys(change, again);
    }
    turns.run(registry.storage()::remember);
    try {
      commonUpgrade().run(again).forEach(operator);
    } catch (BrokenWorld | Refusal unusable) {
      // The game ran on the content that it has, so this is no reason to keep it shut.
      operator.accept(
          "This version's worlds/common has not been brought to the game. "
              + unusable.getMessage());
    }
    reportClashes(again);
  }

  /** Follows a load of world files. It tells of those of their words that hide a command. */
  public void noteLoaded(WorldContent world) {
    commonUpgrade().noteLoaded(world);
    registry.clashes().in(world.definitions()).forEach(operator);
  }

  /** Gives a game that has no world its first one. */
  public void begin(WorldContent world) {
    world.load(turns);
    noteLoaded(world);
    turns.run(this::noteNamesChecked);
  }

  private CommonUpgrade commonUpgrade() {
    return new CommonUpgrade(turns, registry.lexicon(), common);
  }

  private void changeKeys(KeyChange<?> change, boolean again) {
    AtomicLong reports = new AtomicLong(-1);
    new KeyChangePass(
            store,
            turns,
            at -> {
              long report = at.read() / ROWS_BETWEEN_REPORTS;
              if (at.done() || reports.getAndSet(report) < report) {
                operator.accept(
                    "Changing keys (%s): %d rows read, %d moved%s"
                        .formatted(
                            at.name(), at.read(), at.moved(), at.done() ? "; done." : " so far."));
              }
            })
        .run(change, again);
  }

  /**
   * Reading every definition takes a while in a large world, so that is done only when there are
   * new commands.
   */
  private void reportClashes(boolean again) {
    registry.clashes().ofPlugins().forEach(operator);
    List<String> checked =
        again
            ? List.of()
            : turns.call(
                turn -> turn.rows().get(CHECKED).map(CheckedNames::names).orElse(List.of()));
    if (!checked.containsAll(registry.commands().laterNames())) {
      registry.clashes().in(WorldSnapshot.of(turns).definitions().values()).forEach(operator);
      turns.run(this::noteNamesChecked);
    }
  }

  private void noteNamesChecked(Turn turn) {
    turn.rows().put(CHECKED, new CheckedNames(registry.commands().laterNames()));
  }
}
