package io.wispmud.local.importing;

import io.wispmud.local.diku.AreaNumbers;
import io.wispmud.local.diku.AreaRecord;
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
final class ProgramConverter {
  private final VnumIndex vnums;
  private final Set<PlacedRecord<?>> attached = new HashSet<>();

  ProgramConverter(VnumIndex vnums) {
    this.vnums = vnums;
  }

  /**
   * Stores a record's unconverted values as attributes, adding the source text to each reference to
   * a trigger or program.
   */
  void keep(DefinitionYaml tree, PlacedRecord<?> owner, Map<String, Object> others) {
    others.forEach(
        (key, value) ->
            tree.keep(
                key,
                key.matches("triggers|programs") && value instanceof List<?> list
                    ? list.stream().map(each -> withText(key, each.toString(), owner)).toList()
                    : value));
  }

  void keepTheRest() {
    vnums.all(AreaRecord.Verbatim.class).stream()
        .filter(each -> !attached.contains(each))
        .forEach(
            each ->
                each.region.head.keep(
                    each.entry.kind(),
                    List.of(
                        (each.vnum() < 0 ? "" : "#" + each.vnum() + "\n") + each.entry.text())));
  }

  private String withText(String kind, String reference, PlacedRecord<?> owner) {
    Optional<PlacedRecord<AreaRecord.Verbatim>> found =
        Stream.of(reference.split(" ", -1))
            .filter(word -> word.matches("\\d+"))
            .findFirst()
            .flatMap(vnum -> vnums.verbatim(kind, AreaNumbers.of(vnum), owner));
    found.ifPresent(attached::add);
    return reference + found.map(each -> "\n" + each.entry.text()).orElse("");
  }
}
