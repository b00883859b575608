package io.wispmud.local.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One thing that a reset makes, with what it is given. */
final class Load {
  final Placed<?> thing;
  final List<Load> wears = new ArrayList<>();
  final List<Load> contents = new ArrayList<>();
  final int depth;

  Load(Placed<?> thing, int depth) {
    this.thing = thing;
    this.depth = depth;
  }

  /** The same for two that are given the same. */
  String gear() {
    return Stream.of(wears, contents)
        .map(all -> all.stream().map(each -> each.thing.whole() + each.gear()).sorted().toList())
        .toList()
        .toString();
  }
}
