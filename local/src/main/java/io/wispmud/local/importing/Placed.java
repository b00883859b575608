package io.wispmud.local.importing;

import io.wispmud.local.diku.Dialect;
import io.wispmud.local.diku.Entry;
import java.util.Optional;

/** A record with its area, and the id that it has there. Each is equal only to itself. */
final class Placed<T extends Entry> {
  final T entry;
  final Source source;
  final Region region;
  final String id;

  Placed(T entry, Source source, Region region, String id) {
    this.entry = entry;
    this.source = source;
    this.region = region;
    this.id = id;
  }

  @SuppressWarnings("unchecked") // The entry has been checked, and is all that has the type.
  <R extends Entry> Optional<Placed<R>> as(Class<R> type) {
    return type.isInstance(entry) ? Optional.of((Placed<R>) this) : Optional.empty();
  }

  /** Its id, as another area's file or its own writes it. */
  String from(Region other) {
    return other.equals(region) ? id : whole();
  }

  String whole() {
    return region.id + ":" + id;
  }

  Entry.Origin origin() {
    return entry.origin();
  }

  int vnum() {
    return entry.origin().vnum();
  }

  Dialect dialect() {
    return entry.origin().dialect();
  }

  Wording wording() {
    return source.wording(entry);
  }
}
