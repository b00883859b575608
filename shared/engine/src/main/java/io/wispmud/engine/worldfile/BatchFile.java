package io.wispmud.engine.worldfile;

import io.wispmud.engine.text.Literals;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a file of building commands. A comment ends a command, and a line that starts with @ begins
 * one. Other lines are joined with spaces, and an empty one is a line break. A file with neither
 * has a command on each line.
 */
public final class BatchFile {
  private static final Pattern INSERT = Pattern.compile("#(?:INSERT|IMPORT)\\s+(\\S.*)");
  private static final int MOST_LINES = 1_000_000;
  private static final int DEEPEST = 20;

  private final List<Line> commands = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();
  private final Consumer<WorldProblem> warnings;
  private int linesRead;

  /** A command, and where it starts. */
  public record Line(Path file, int number, String text) {
    @Override
    public String toString() {
      return Literals.oneLine(file + ":" + number);
    }
  }

  private BatchFile(Consumer<WorldProblem> warnings) {
    this.warnings = warnings;
  }

  /** Reads it all, with what it inserts, or throws {@link BrokenWorld}. */
  public static List<Line> read(Path file, Consumer<WorldProblem> warnings) {
    BatchFile batch = new BatchFile(warnings);
    try {
      batch.include(file);
    } catch (UnreadableFile e) {
      throw new BrokenWorld(e.problem().toString());
    }
    return List.copyOf(batch.commands);
  }

  private void include(Path file) {
    open.push(file.toAbsolutePath().normalize());
    List<String> lines =
        (TextFile.read(file, warnings) + "\n#").lines().map(String::strip).toList();
    linesRead += lines.size() + DEEPEST;
    boolean lineByLine =
        lines.stream().filter(line -> line.startsWith("#") || line.startsWith("@")).count() == 1;
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (lineByLine || line.startsWith("#") || line.startsWith("@")) {
        add(file, lines, start, i);
        start = line.startsWith("#") ? i + 1 : i;
      }
      Matcher insert = INSERT.matcher(line);
      if (insert.matches()) {
        include(inserted(file, i + 1, insert.group(1)));
      }
    }
    open.pop();
  }

  private void add(Path file, List<String> lines, int from, int to) {
    IntStream.range(from, to)
        .filter(i -> !lines.get(i).isEmpty())
        .findFirst()
        .ifPresent(
            first ->
                commands.add(
                    new Line(
                        file,
                        first + 1,
                        String.join("\n", lines.subList(first, to))
                            .strip()
                            .replaceAll("(?<!\n)\n(?!\n)", " ")
                            .replaceAll("\n(\n+)", "$1")
                            .replace("\n", "|/"))));
  }

  /** A name is a path from the inserting file, or from the first one, with slashes or with dots. */
  private Path inserted(Path from, int line, String name) {
    String bare = Literals.oneLine(name).replaceFirst("(?i)\\.ev$", "").replace('\\', '/');
    Path found =
        Stream.of(from, open.getLast())
            .flatMap(
                base ->
                    Stream.of(bare, bare.replace('.', '/'))
                        .map(path -> base.resolveSibling(path + ".ev")))
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () ->
                    new UnreadableFile(
                        from,
                        line,
                        "There is no file " + Literals.quote(bare + ".ev") + " beside this one."));
    if (open.contains(found.toAbsolutePath().normalize())
        || open.size() == DEEPEST
        || linesRead > MOST_LINES) {
      throw new UnreadableFile(
          from, line, "These files insert each other in a circle, or too often. Remove this line.");
    }
    return found;
  }
}
