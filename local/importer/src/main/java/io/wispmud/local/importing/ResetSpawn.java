package io.wispmud.local.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One mobile or object that a reset spawns, with what it wears and contains. */
final class ResetSpawn {
  final PlacedRecord<?> thing;
  final List<ResetSpawn> wears = new ArrayList<>();
  final List<ResetSpawn> contents = new ArrayList<>();
  final int depth;

  ResetSpawn(PlacedRecord<?> thing, int depth) {
    this.thing = thing;
    this.depth = depth;
  }

  /** Returns a key that is equal for two spawns with the same equipment and contents. */
  String gear() {
    return Stream.of(wears, contents)
        .map(all -> all.stream().map(each -> each.thing.whole() + each.gear()).sorted().toList())
        .toList()
        .toString();
  }
}
