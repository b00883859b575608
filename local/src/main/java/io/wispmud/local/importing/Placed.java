package io.wispmud.local.importing;

import io.wispmud.local.diku.Dialect;
import io.wispmud.local.diku.Entry;
import java.util.Optional;

/** A record with the area and id that {@link Atlas} assigned to it. Equality is by identity. */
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

  @SuppressWarnings("unchecked") // Safe: the record is the only field of type T, and is checked.
  <R extends Entry> Optional<Placed<R>> as(Class<R> type) {
    return type.isInstance(entry) ? Optional.of((Placed<R>) this) : Optional.empty();
  }

  /** Returns its id as the given area must write it: short in its own area, and full elsewhere. */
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
