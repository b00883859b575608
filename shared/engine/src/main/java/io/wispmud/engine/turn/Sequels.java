package io.wispmud.engine.turn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The rules that a turn has asked to be run after its commit, each in a turn of its own. */
final class Sequels {
  private final List<Consumer<Turn>> undoable = new ArrayList<>();
  private final List<Consumer<Turn>> lasting = new ArrayList<>();

  void add(Consumer<Turn> sequel) {
    undoable.add(sequel);
  }

  /** Adds one that stays even if the part of the turn that added it is undone. */
  void addLasting(Consumer<Turn> sequel) {
    lasting.add(sequel);
  }

  /**
   * Returns an action that drops the sequels that are added after this call, except the lasting
   * ones.
   */
  Runnable mark() {
    int earlier = undoable.size();
    return () -> undoable.subList(earlier, undoable.size()).clear();
  }

  List<Consumer<Turn>> all() {
    return lasting.isEmpty()
        ? undoable
        : Stream.concat(undoable.stream(), lasting.stream()).toList();
  }
}
