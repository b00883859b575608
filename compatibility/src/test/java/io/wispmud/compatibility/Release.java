package io.wispmud.compatibility;

import io.wispmud.engine.testing.Rig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The jars of WispMUD 0.1.0, in a class loader of their own. They share only the store's port and
 * the libraries with today's code.
 */
final class Release {
  static final Path FOLDER = Rig.home().resolve("compatibility/src/test/releases/0.1.0");
  static final List<Path> JARS =
      Stream.of("engine.jar", "game.jar", "bridges.jar").map(FOLDER::resolve).toList();
  static final ClassLoader LOADER =
      new URLClassLoader(JARS.stream().map(Release::url).toArray(URL[]::new), new WithoutTheGame());

  private Release() {}

  /** The binary names of the types that plugins could use. */
  static List<String> publicTypes() throws IOException {
    return Files.readAllLines(FOLDER.resolve("public-types.txt"));
  }

  /** Returns a new registry of the release's, with its features and bridges. */
  static Object registry(Map<String, String> environment) {
    return Reflect.callStatic(
        Reflect.load(LOADER, "io.wispmud.bridges.BridgedGame"), "registry", environment);
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class WithoutTheGame extends ClassLoader {
    WithoutTheGame() {
      super(Release.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("io.wispmud.") && !name.startsWith("io.wispmud.engine.store.")) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }
}
