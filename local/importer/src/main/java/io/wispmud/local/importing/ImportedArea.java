package io.wispmud.local.importing;

import io.wispmud.local.diku.AreaRecord;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An area that the import is building, and the records that belong to it. */
final class ImportedArea {
  final String id;
  final String name;
  final SourceFile source;
  final DefinitionYaml head;
  final List<PlacedRecord<?>> members = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  ImportedArea(String id, String name, SourceFile source, DefinitionYaml head) {
    this.id = id;
    this.name = name;
    this.source = source;
    this.head = head;
  }

  <T extends AreaRecord> Stream<PlacedRecord<T>> all(Class<T> type) {
    return members.stream().flatMap(member -> member.as(type).stream());
  }

  /**
   * Reserves an unused id in this area. Rooms have one namespace, and NPCs and items share another.
   */
  String claim(boolean room, String wanted) {
    return UniqueIds.unused(wanted, each -> taken.add(room + each));
  }
}
