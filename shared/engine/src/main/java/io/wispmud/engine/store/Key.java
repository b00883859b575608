package io.wispmud.engine.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.api.PluginApi;

/**
 * The primary key of a stored row. Rows of one partition can be listed together, in order of {@code
 * sort}.
 */
@PluginApi
public record Key(String partition, String sort) {
  /** DynamoDB's limit on a sort key. It applies to every store, so that they behave alike. */
  private static final int MAX_BYTES = 1024;

  public Key {
    if (isTooLong(partition) || isTooLong(sort)) {
      throw new IllegalArgumentException("a key is longer than " + MAX_BYTES + " bytes");
    }
  }

  @Override
  public String toString() {
    return partition + "/" + sort;
  }

  /** The order of sort keys, which is that of their UTF-8 bytes. */
  public static int compareSorts(String one, String other) {
    int shared = Math.min(one.length(), other.length());
    for (int at = 0; at < shared; at++) {
      if (one.charAt(at) != other.charAt(at)) {
        return Integer.compare(one.codePointAt(at), other.codePointAt(at));
      }
    }
    return one.length() - other.length();
  }

  private static boolean isTooLong(String text) {
    return text.length() > MAX_BYTES / 3 && text.getBytes(UTF_8).length > MAX_BYTES;
  }
}
