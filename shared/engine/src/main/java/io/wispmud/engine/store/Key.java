package io.wispmud.engine.store;

/** Where a row lives. Rows of one partition can be listed together, in order of {@code sort}. */
public record Key(String partition, String sort) {
  @Override
  public String toString() {
    return partition + "/" + sort;
  }
}
