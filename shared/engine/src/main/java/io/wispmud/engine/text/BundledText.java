package io.wispmud.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the small text files that are packed beside the engine's classes. */
public final class BundledText {
  private BundledText() {}

  /** The lines of the file beside a class, without those that start with "# ". */
  public static List<String> lines(Class<?> beside, String name) {
    try (InputStream file = requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(file.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("# "))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
