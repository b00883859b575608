package io.wispmud.infrastructure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Copies jars into a folder of the cloud assembly, from which a CDK asset is built. */
final class AssetJars {
  private AssetJars() {}

  /** Copies the jars into {@code to}, after deleting what an earlier run left there. */
  static void copy(List<Path> jars, Path to) {
    try (Stream<Path> stale = Files.list(Files.createDirectories(to))) {
      for (Path jar : stale.toList()) {
        Files.delete(jar);
      }
      for (Path jar : jars) {
        Files.copy(jar, to.resolve(jar.getFileName()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
