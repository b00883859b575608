package io.wispmud.engine.plugins;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.version.ThisBuild;
import io.wispmud.engine.version.Version;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The jars in one folder. They share a class loader, so some may be libraries of the others. */
public record Plugins(List<Path> jars) {
  public static final String VARIABLE = "WISPMUD_PLUGINS";

  /**
   * The attribute of a jar's manifest that names the earliest version of WispMUD that it runs on.
   */
  static final String REQUIRES = "WispMUD-Requires";

  /**
   * The folder that {@link #VARIABLE} names, or else {@code plugins} in the checkout or the
   * package. Empty is none.
   */
  public static Optional<Path> folder() {
    String named = System.getenv(VARIABLE);
    if (named == null) {
      return Optional.ofNullable(System.getProperty("wispmud.home"))
          .map(home -> Path.of(home, "plugins").toAbsolutePath())
          .filter(Files::isDirectory);
    }
    return Optional.of(named)
        .filter(name -> !name.isEmpty())
        .map(name -> Path.of(name).toAbsolutePath());
  }

  public static Plugins installed() {
    return folder().map(Plugins::in).orElseGet(() -> new Plugins(List.of()));
  }

  /** In the order of their names. */
  public static Plugins in(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return new Plugins(
          files
              .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
              .sorted()
              .toList());
    } catch (IOException e) {
      throw new Refusal(
          "The plugins' folder " + folder + " cannot be read. Check it, and " + VARIABLE + ".");
    }
  }

  /** Refuses if one cannot be loaded: a game that ran without it might lose what it keeps. */
  public List<Feature> features() {
    if (jars.isEmpty()) {
      return List.of();
    }
    ClassLoader loader =
        new URLClassLoader(
            "plugins",
            jars.stream().map(Plugins::address).toArray(URL[]::new),
            Feature.class.getClassLoader());
    List<Feature> found;
    try {
      found =
          ServiceLoader.load(Feature.class, loader).stream()
              .<Feature>map(provider -> new Plugin(provider.get()))
              .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new Refusal(
          "A plugin cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
              + ". Rebuild it for Java 17 and this version, or remove it.");
    }
    if (found.isEmpty()) {
      throw new Refusal(
          jars.get(0)
              + " is no plugin. Name its feature's class in META-INF/services/"
              + Feature.class.getName()
              + ".");
    }
    return found;
  }

  /**
   * Checks a jar before any of its code runs. A class loader would pass over a damaged one without
   * a word.
   */
  private static URL address(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      Optional.ofNullable(file.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue(REQUIRES))
          .ifPresent(required -> checkVersion(jar, required));
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new Refusal(jar + " is not a jar that can be read. Replace it, or remove it.");
    }
  }

  private static void checkVersion(Path jar, String required) {
    Version needed =
        Version.parse(required)
            .orElseThrow(
                () ->
                    new Refusal(
                        "The plugin "
                            + jar
                            + " gives "
                            + Literals.quote(required)
                            + " as its "
                            + REQUIRES
                            + ". That must be a version, such as 0.2."));
    if (needed.isLaterThan(ThisBuild.version())) {
      throw new Refusal(
          "The plugin "
              + jar
              + " needs WispMUD "
              + needed
              + " or later, and this is "
              + ThisBuild.description()
              + ". Upgrade WispMUD, or use an earlier version of the plugin.");
    }
  }

  /** Puts a plugin's name to what goes wrong as it registers. */
  private record Plugin(Feature feature) implements Feature {
    @Override
    public String title() {
      return feature.title();
    }

    @Override
    public String name() {
      return feature.name();
    }

    @Override
    public List<String> replaces() {
      return feature.replaces();
    }

    @Override
    public List<String> switches() {
      return feature.switches();
    }

    @Override
    public void register(Registry registry) {
      naming(() -> feature.register(registry));
    }

    @Override
    public void declare(StoredData data) {
      naming(() -> feature.declare(data));
    }

    private void naming(Runnable work) {
      try {
        work.run();
      } catch (RuntimeException | LinkageError e) {
        throw new Refusal(
            "The plugin "
                + feature.getClass().getName()
                + " cannot be added: "
                + (e instanceof IllegalArgumentException ? e.getMessage() : e)
                + ".");
      }
    }
  }
}
