package io.wispmud.local.importing;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.worldfile.WorldProblem;
import io.wispmud.local.diku.AreaFile;
import io.wispmud.local.diku.AreaSyntaxError;
import io.wispmud.local.process.CliFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs one import: finds the area files under some paths, converts them, and writes the result to a
 * world folder.
 */
public final class Importer {
  public static final String REPORT = "import-report.txt";
  private static final int MOST_BYTES = 64_000_000;
  private static final String FORMATS =
      "a ROM or Merc .are file, or a DikuMUD, CircleMUD or tbaMUD file of rooms, mobiles, objects,"
          + " zones or shops";

  private final Path out;
  private final List<WorldProblem> faults = new ArrayList<>();
  private final List<Path> passedOver = new ArrayList<>();
  private int read;

  /**
   * The result of an import.
   *
   * @param faults one for each file that could not be read
   * @param passedOver the files in a folder that were skipped, as backup copies or not area files
   */
  public record Outcome(
      int read,
      List<WorldProblem> faults,
      List<Path> passedOver,
      ImportReport report,
      List<String> notes,
      String summary) {}

  private Importer(Path out) {
    this.out = out;
  }

  /** Writes nothing if no file could be read. */
  public static Outcome run(List<Path> paths, Path out) {
    try {
      return new Importer(out).run(paths);
    } catch (IOException | UncheckedIOException e) {
      throw new CliFailure(
          out + " cannot be written (" + e.getMessage() + "). Name a folder that you may write to.",
          e);
    } catch (AreaSyntaxError e) {
      throw new CliFailure(
          "A copy in "
              + out.resolve(SourceArchive.FOLDER)
              + " is damaged. Import into a new folder.",
          e);
    }
  }

  private Outcome run(List<Path> paths) throws IOException {
    SourceArchive archive = new SourceArchive(out);
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      for (Path file : filesIn(path)) {
        if (seen.add(file.toAbsolutePath().normalize())) {
          take(file, file.equals(path), archive);
        }
      }
    }
    ImportReport report = new ImportReport();
    List<String> notes = List.of();
    String summary = "";
    if (read > 0) {
      ImportWriter importWriter = new ImportWriter(out);
      ConvertedWorld convertedWorld =
          ConvertedWorld.of(archive.sources(), importWriter.otherAreas(), report);
      notes =
          Stream.concat(archive.notes().stream(), importWriter.write(convertedWorld).stream())
              .toList();
      summary = convertedWorld.summary();
      archive.save();
      writeReport(report);
    }
    return new Outcome(read, faults, passedOver, report, notes, summary);
  }

  /**
   * Lists the files under a path, except hidden ones. Index files are ignored, so a file that an
   * index omits is imported too.
   */
  private List<Path> filesIn(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !path.relativize(file).toString().matches("(.*[/\\\\])?\\..*"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      faults.add(new WorldProblem(path, 1, "This folder cannot be read. Check its permissions."));
      return List.of();
    }
  }

  private void take(Path file, boolean named, SourceArchive archive) {
    if (!named && String.valueOf(file.getFileName()).matches("(?i).*(~|\\.(bak|old|orig))")) {
      passedOver.add(file);
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      Optional<AreaFile> area = AreaFile.read(file, bytes);
      if (area.isPresent() && bytes.length <= MOST_BYTES) {
        archive.add(area.get(), bytes);
        read++;
      } else if (area.isPresent() || named) {
        faults.add(new WorldProblem(file, 1, "Expected " + FORMATS + ", of up to 64 MB."));
      } else {
        passedOver.add(file);
      }
    } catch (AreaSyntaxError e) {
      faults.add(new WorldProblem(file, e.line(), String.valueOf(e.getMessage())));
    } catch (IOException e) {
      faults.add(
          new WorldProblem(
              file, 1, "This file cannot be read. Check its name and its permissions."));
    }
  }

  private void writeReport(ImportReport report) throws IOException {
    Map<String, List<String>> parts = new LinkedHashMap<>();
    parts.put("Not imported", faults.stream().map(WorldProblem::toString).toList());
    parts.put(
        "Passed over, as no area files or as spare copies",
        passedOver.stream().map(Path::toString).toList());
    parts.put("Kept as attributes, since the game has no equivalent", report.kept());
    parts.put("Warnings", report.warnings());
    Files.writeString(
        out.resolve(REPORT),
        parts.entrySet().stream()
            .filter(part -> !part.getValue().isEmpty())
            .map(part -> part.getKey() + ":\n" + String.join("\n", part.getValue()) + "\n")
            .collect(joining("\n")));
  }
}
