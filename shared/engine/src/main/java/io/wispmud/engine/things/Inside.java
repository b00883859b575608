package io.wispmud.engine.things;

import io.wispmud.engine.settings.Limits;
import java.util.List;
import java.util.stream.Stream;

/** What a container or an NPC holds. A change here rewrites the row of the outermost thing. */
final class Inside extends Holder {
  private final Portable shell;

  Inside(Portable shell) {
    super(shell.holder().world());
    this.shell = shell;
  }

  @Override
  List<Stored> stored() {
    return current().contents();
  }

  @Override
  void put(Stored thing) {
    shell.holder().put(current().holding(Stored.put(stored(), thing)));
  }

  @Override
  void remove(String id) {
    shell.holder().put(current().holding(Stored.without(stored(), id)));
  }

  @Override
  int load() {
    return shell.holder() instanceof Floor ? Stored.count(stored()) : shell.holder().load();
  }

  @Override
  String full() {
    return shell.holder() instanceof Floor
        ? shell.mention().capitalised().plain() + " holds at most " + Limits.THINGS + " things."
        : shell.holder().full();
  }

  @Override
  List<String> enclosing() {
    return Stream.concat(shell.holder().enclosing().stream(), Stream.of(shell.id())).toList();
  }

  private Stored current() {
    return shell.holder().stored(shell.id());
  }
}
