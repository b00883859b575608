package io.wispmud.local.importing;

import io.wispmud.local.diku.Entry;
import io.wispmud.local.diku.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Stores the source text of triggers and mobile programs as attributes of the records that use
 * them. Unused ones are stored on their areas.
 */
final class Programs {
  private final Atlas atlas;
  private final Set<Placed<?>> attached = new HashSet<>();

  Programs(Atlas atlas) {
    this.atlas = atlas;
  }

  /**
   * Stores a record's unconverted values as attributes, adding the source text to each reference to
   * a trigger or program.
   */
  void keep(Tree tree, Placed<?> owner, Map<String, Object> others) {
    others.forEach(
        (key, value) ->
            tree.keep(
                key,
                key.matches("triggers|programs") && value instanceof List<?> list
                    ? list.stream().map(each -> withText(key, each.toString(), owner)).toList()
                    : value));
  }

  void keepTheRest() {
    atlas.all(Entry.Verbatim.class).stream()
        .filter(each -> !attached.contains(each))
        .forEach(
            each ->
                each.region.head.keep(
                    each.entry.kind(),
                    List.of(
                        (each.vnum() < 0 ? "" : "#" + each.vnum() + "\n") + each.entry.text())));
  }

  private String withText(String kind, String reference, Placed<?> owner) {
    Optional<Placed<Entry.Verbatim>> found =
        Stream.of(reference.split(" ", -1))
            .filter(word -> word.matches("\\d+"))
            .findFirst()
            .flatMap(vnum -> atlas.verbatim(kind, Numbers.of(vnum), owner));
    found.ifPresent(attached::add);
    return reference + found.map(each -> "\n" + each.entry.text()).orElse("");
  }
}
