package io.wispmud.local.importing;

import io.wispmud.local.diku.AreaRecord;
import io.wispmud.local.diku.Dialect;
import java.util.Optional;

/** A record with the area and id that {@link VnumIndex} assigned to it. Equality is by identity. */
final class PlacedRecord<T extends AreaRecord> {
  final T entry;
  final SourceFile source;
  final ImportedArea region;
  final String id;

  PlacedRecord(T entry, SourceFile source, ImportedArea region, String id) {
    this.entry = entry;
    this.source = source;
    this.region = region;
    this.id = id;
  }

  @SuppressWarnings("unchecked") // Safe: the record is the only field of type T, and is checked.
  <R extends AreaRecord> Optional<PlacedRecord<R>> as(Class<R> type) {
    return type.isInstance(entry) ? Optional.of((PlacedRecord<R>) this) : Optional.empty();
  }

  /** Returns its id as the given area must write it: short in its own area, and full elsewhere. */
  String from(ImportedArea other) {
    return other.equals(region) ? id : whole();
  }

  String whole() {
    return region.id + ":" + id;
  }

  AreaRecord.Origin origin() {
    return entry.origin();
  }

  int vnum() {
    return entry.origin().vnum();
  }

  Dialect dialect() {
    return entry.origin().dialect();
  }

  TextConverter wording() {
    return source.wording(entry);
  }
}
