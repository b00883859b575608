package io.wispmud.engine.store;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Where a row lives. Rows of one partition can be listed together, in order of {@code sort}. */
public record Key(String partition, String sort) {
  /** DynamoDB's limit on a sort key, held to on every store so that they behave alike. */
  private static final int MAX_BYTES = 1024;

  public Key {
    if (partition.getBytes(UTF_8).length > MAX_BYTES || sort.getBytes(UTF_8).length > MAX_BYTES) {
      throw new IllegalArgumentException("a key is longer than " + MAX_BYTES + " bytes");
    }
  }

  @Override
  public String toString() {
    return partition + "/" + sort;
  }
}
