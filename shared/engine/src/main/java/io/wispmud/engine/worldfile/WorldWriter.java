package io.wispmud.engine.worldfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Setup;
import io.wispmud.engine.turn.Blueprint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a game's world as files: one for the world and one for each area, in the order of their
 * ids.
 */
public final class WorldWriter {
  private static final String HEADER =
      "# Written by WispMUD's export. The next export replaces it.\n";

  /** An area is cut into files of about this many characters, well within what can be read. */
  private static final int LONGEST_FILE = 3_000_000;

  /**
   * The file that lists digests of what the last export wrote, so that the next can detect edited
   * files.
   */
  private static final String RECEIPT = ".exported";

  private final WorldSnapshot game;
  private final Map<String, String> files = new TreeMap<>();

  /** Prepares the files. Common definitions that the game has not changed are left out. */
  public WorldWriter(WorldSnapshot game, WorldContent common) {
    this.game = game;
    Map<String, Blueprint<?>> builtIn =
        common.definitions().stream().collect(Collectors.toMap(Blueprint::key, each -> each));
    Map<String, List<Blueprint<?>>> byArea = new TreeMap<>();
    for (Blueprint<?> each : game.definitions().values()) {
      Blueprint<?> usual = builtIn.get(each.key());
      if (each.value() instanceof Setup) {
        files.put(
            "world.yaml",
            text(
                "world.schema.json",
                game.written(each)
                    .orElseThrow(
                        () ->
                            new BrokenWorld(
                                "The game's start room is gone. Give it another: edit world/start ="
                                    + " here"))));
      } else if (usual == null
          || !LoadPlan.differences(game.written(usual), game.written(each)).isEmpty()) {
        byArea.computeIfAbsent(each.area(), first -> new ArrayList<>()).add(each);
      }
    }
    byArea.forEach(this::addArea);
    files.put("world.schema.json", WorldSchemas.world(game.lexicon()));
    files.put("area.schema.json", WorldSchemas.area(game.lexicon()));
  }

  /**
   * Writes the files, and removes those of an earlier export that are no longer needed. One that
   * has been edited since is renamed to end in {@code .old}. A folder with other YAML files is
   * refused, unless {@code force} has those renamed too. Returns the new names.
   */
  public List<Path> write(Path folder, boolean force) {
    List<Path> setAside = new ArrayList<>();
    try {
      Files.createDirectories(folder.resolve("areas"));
      List<Path> existing = WorldReader.filesIn(folder);
      List<Path> foreign = existing.stream().filter(file -> !isExported(file)).toList();
      if (!foreign.isEmpty() && !force) {
        throw new BrokenWorld(
            foreign.get(0)
                + " was not written by an export, and its comments would be lost. Export to another"
                + " folder, or add --force to set such files aside as .old.");
      }
      Path receipt = folder.resolve(RECEIPT);
      Set<String> written =
          new HashSet<>(Files.exists(receipt) ? Files.readAllLines(receipt) : List.of());
      List<String> digests = files.values().stream().map(WorldWriter::digest).sorted().toList();
      written.addAll(digests);
      for (Path file : existing) {
        if (foreign.contains(file)
            || !written.contains(digest(TextFile.read(file, warning -> {})))) {
          setAside.add(
              Files.move(
                  file,
                  Stream.iterate(1, copy -> copy + 1)
                      .map(copy -> Path.of(file + (copy == 1 ? "" : "." + copy) + ".old"))
                      .filter(Files::notExists)
                      .findFirst()
                      .orElseThrow()));
        }
      }
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path part = Files.writeString(folder.resolve(".export-in-progress"), file.getValue());
        Files.move(part, folder.resolve(file.getKey()), StandardCopyOption.ATOMIC_MOVE);
      }
      for (Path file : existing) {
        if (!files.containsKey(
            folder.relativize(file).toString().replace(File.separatorChar, '/'))) {
          Files.deleteIfExists(file);
        }
      }
      Files.write(receipt, digests);
      return setAside;
    } catch (IOException e) {
      throw new BrokenWorld(
          folder
              + " cannot be written ("
              + e.getMessage()
              + "). Name a folder that you may write to.");
    }
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  private static boolean isExported(Path file) {
    try {
      return TextFile.read(file, warning -> {}).startsWith(HEADER);
    } catch (UnreadableFile e) {
      return false;
    }
  }

  private void addArea(String area, List<Blueprint<?>> definitions) {
    Map<Object, Object> head = new LinkedHashMap<>(Map.of("area", area));
    Map<String, Object> trees = new HashMap<>();
    for (Blueprint<?> each : definitions) {
      game.written(each)
          .ifPresent(
              tree -> {
                if (each.value() instanceof Area) {
                  head.putAll((Map<?, ?>) tree);
                } else {
                  trees.put(each.key(), tree);
                }
              });
    }
    List<List<Blueprint<?>>> parts = new ArrayList<>();
    WorldLoader.inBatches(
        definitions.stream().filter(each -> trees.containsKey(each.key())).toList(),
        each -> String.valueOf(trees.get(each.key())).length(),
        LONGEST_FILE,
        parts::add);
    for (int i = 0; i < Math.max(1, parts.size()); i++) {
      Map<Object, Object> file = new LinkedHashMap<>(i == 0 ? head : Map.of("area", area));
      Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
      for (Blueprint<?> each : parts.isEmpty() ? List.<Blueprint<?>>of() : parts.get(i)) {
        sections
            .computeIfAbsent(each.section().key(), first -> new LinkedHashMap<>())
            .put(each.section().nameOf(each.id()), requireNonNull(trees.get(each.key())));
      }
      file.putAll(sections);
      files.put(
          "areas/" + area + (i == 0 ? "" : "." + (i + 1)) + ".yaml",
          text("../area.schema.json", file));
    }
  }

  private static String text(String schema, Object tree) {
    return HEADER + "# yaml-language-server: $schema=" + schema + "\n" + YamlText.of(tree);
  }
}
