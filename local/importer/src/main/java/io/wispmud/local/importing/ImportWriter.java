package io.wispmud.local.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.worldfile.WorldReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;

/** Writes an import's files to a world folder, without losing edits that someone has made there. */
final class ImportWriter {
  private static final Pattern AREA = Pattern.compile("(?m)^area: *[\"']?([\\w-]+)");

  private final Path folder;
  private final Path receipt;

  /** The digest of each file as the last import made it. */
  private final Map<String, String> made = new TreeMap<>();

  ImportWriter(Path folder) throws IOException {
    this.folder = folder;
    receipt = folder.resolve(SourceArchive.FOLDER).resolve("receipt");
    if (Files.exists(receipt)) {
      Files.readAllLines(receipt).stream()
          .map(line -> line.split(" ", 2))
          .filter(halves -> halves.length == 2 && halves[1].matches("(areas/)?[\\w.-]+\\.yaml"))
          .forEach(halves -> made.put(halves[1], halves[0]));
    }
  }

  /** Returns the area ids and file names of the world files that did not come from an import. */
  Set<String> otherAreas() throws IOException {
    Set<String> ids = new HashSet<>();
    for (Path file : Files.isDirectory(folder) ? WorldReader.filesIn(folder) : List.<Path>of()) {
      if (!made.containsKey(folder.relativize(file).toString().replace('\\', '/'))) {
        ids.add(String.valueOf(file.getFileName()).replaceFirst("\\..*", ""));
        AREA.matcher(read(file)).results().forEach(found -> ids.add(found.group(1)));
      }
    }
    return ids;
  }

  /** Writes the files, and returns a message for each edited file that was not replaced. */
  List<String> write(ConvertedWorld convertedWorld) throws IOException {
    List<String> notes = new ArrayList<>();
    Files.createDirectories(folder.resolve("areas"));
    for (String stale : List.copyOf(made.keySet())) {
      if (!convertedWorld.files().containsKey(stale) && isAsMade(stale)) {
        Files.deleteIfExists(folder.resolve(stale));
        made.remove(stale);
      }
    }
    boolean ownSetup =
        !made.containsKey(ConvertedWorld.SETUP)
            && (Files.exists(folder.resolve(ConvertedWorld.SETUP))
                || Files.exists(folder.resolve("world.yml")));
    for (Map.Entry<String, String> file : convertedWorld.files().entrySet()) {
      String name = file.getKey();
      String text = file.getValue();
      if (ownSetup && !name.startsWith("areas/")) {
        continue;
      } else if (isAsMade(name)) {
        replace(name, text);
      } else if (!digest(text).equals(made.get(name)) && name.startsWith("areas/")) {
        join(name, convertedWorld);
        replace(name + ".new", text);
        notes.add(
            folder.resolve(name)
                + " has edits of your own, so only its exits are joined up. The whole import is"
                + " beside it, as .new.");
      }
      made.put(name, digest(text));
    }
    Files.createDirectories(folder.resolve(SourceArchive.FOLDER));
    Files.write(
        receipt,
        made.entrySet().stream().map(each -> each.getValue() + " " + each.getKey()).toList());
    return notes;
  }

  private boolean isAsMade(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.notExists(file) || digest(read(file).replace("\r\n", "\n")).equals(made.get(name));
  }

  private void join(String name, ConvertedWorld convertedWorld) throws IOException {
    Path file = folder.resolve(name);
    // Latin-1 gives every byte back as it was, whatever the file's encoding.
    String joined =
        ConvertedWorld.AWAITED
            .matcher(Files.readString(file, ISO_8859_1))
            .replaceAll(
                found ->
                    Optional.ofNullable(convertedWorld.rooms().get(Integer.valueOf(found.group(1))))
                        .map(room -> "to: " + room)
                        .orElse(found.group()));
    replace(name, joined.getBytes(ISO_8859_1));
  }

  private void replace(String name, String text) throws IOException {
    replace(name, text.getBytes(UTF_8));
  }

  private void replace(String name, byte[] bytes) throws IOException {
    Files.move(
        Files.write(folder.resolve(".import-in-progress"), bytes),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}
