package io.wispmud.local.importing;

import java.util.function.Predicate;

/** Makes ids unique by adding a number, for records that have the same name. */
final class UniqueIds {
  private UniqueIds() {}

  /** The first of {@code wanted}, {@code wanted-2} and so on that {@code claim} accepts. */
  static String unused(String wanted, Predicate<String> claim) {
    String id = wanted;
    for (int copy = 2; !claim.test(id); copy++) {
      id = wanted + "-" + copy;
    }
    return id;
  }
}
