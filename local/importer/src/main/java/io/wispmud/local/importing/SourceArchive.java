package io.wispmud.local.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.wispmud.local.diku.AreaFile;
import io.wispmud.local.diku.AreaRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of every area file that has been imported into a world folder. Each import converts
 * them all again, so that exits, keys and resets can refer to files from other imports.
 */
final class SourceArchive {
  static final String FOLDER = ".imported";

  private final Path root;
  private final List<Kept> kept = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<Path, Integer> families = new HashMap<>();

  /**
   * One archived file. {@code bytes} is its content as Latin-1, or null if an earlier import has
   * already saved it.
   */
  private record Kept(Path copy, SourceFile source, @Nullable String bytes) {}

  SourceArchive(Path world) throws IOException {
    root = world.resolve(FOLDER);
    if (Files.isDirectory(root)) {
      try (Stream<Path> copies =
          Files.find(
              root,
              3,
              (path, attributes) ->
                  attributes.isRegularFile()
                      && root.relativize(path).toString().matches("\\d{4}.\\d{6}..+"))) {
        for (Path copy :
            copies
                .sorted(Comparator.comparing(path -> root.relativize(path).getName(1)))
                .toList()) {
          int family = Integer.parseInt(root.relativize(copy).getName(0).toString());
          AreaFile.read(copy, Files.readAllBytes(copy))
              .ifPresent(file -> kept.add(new Kept(copy, new SourceFile(file, family), null)));
        }
      }
    }
  }

  /** Returns a message for each earlier file that this import has replaced with a different one. */
  List<String> notes() {
    return notes;
  }

  /**
   * Adds a file. It replaces an earlier file that has the same name if it has at least half of that
   * file's records.
   */
  void add(AreaFile file, byte[] bytes) throws IOException {
    Path name = requireNonNull(file.path().getFileName());
    Path home = homeOf(file.path());
    for (int i = 0; i < kept.size(); i++) {
      Kept old = kept.get(i);
      if (old.bytes == null
          && name.equals(old.copy.getFileName())
          && overlap(old.source.file(), file)) {
        if (!Arrays.equals(bytes, Files.readAllBytes(old.copy))) {
          notes.add(file.path() + " takes the place of the " + name + " that was imported before.");
        }
        families.putIfAbsent(home, old.source.family());
        kept.set(
            i,
            new Kept(
                old.copy,
                new SourceFile(file, old.source.family()),
                new String(bytes, ISO_8859_1)));
        return;
      }
    }
    int family =
        families.computeIfAbsent(
            home,
            first -> 1 + kept.stream().mapToInt(each -> each.source.family()).max().orElse(0));
    Path copy =
        root.resolve("%04d".formatted(family)).resolve("%06d".formatted(kept.size())).resolve(name);
    kept.add(new Kept(copy, new SourceFile(file, family), new String(bytes, ISO_8859_1)));
  }

  List<SourceFile> sources() {
    return kept.stream().map(Kept::source).toList();
  }

  void save() throws IOException {
    for (Kept each : kept) {
      if (each.bytes != null) {
        Files.createDirectories(requireNonNull(each.copy.getParent()));
        Files.writeString(each.copy, each.bytes, ISO_8859_1);
      }
    }
  }

  /**
   * Returns the folder of the world that a file came from. CircleMUD has a subfolder for each kind
   * of file, so there it is one level up.
   */
  private static Path homeOf(Path file) {
    Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
    return String.valueOf(folder.getFileName()).matches("(?i)wld|mob|obj|zon|shp|trg|qst")
        ? requireNonNull(folder.getParent())
        : folder;
  }

  private static boolean overlap(AreaFile one, AreaFile other) {
    Set<String> old = keys(one);
    return keys(other).stream().filter(old::contains).count() * 2 >= old.size();
  }

  private static Set<String> keys(AreaFile file) {
    return file.entries().stream()
        .map(
            entry ->
                entry instanceof AreaRecord.Help help
                    ? help.keywords() + help.text()
                    : entry instanceof AreaRecord.Social social
                        ? social.name()
                        : String.valueOf(entry.origin().vnum()))
        .filter(key -> !key.equals("-1"))
        .collect(Collectors.toSet());
  }
}
