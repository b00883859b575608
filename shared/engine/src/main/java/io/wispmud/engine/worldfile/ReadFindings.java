package io.wispmud.engine.worldfile;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Source;
import io.wispmud.engine.fields.Vocabulary;
import io.wispmud.engine.fields.Yaml;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import io.wispmud.engine.turn.Blueprint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the ids, references, problems and warnings that are found while a world is read. */
final class ReadFindings {
  /** Each suggestion looks through every id, so a world with thousands of faults gets only some. */
  private static final int MOST_SUGGESTIONS = 100;

  private static final String ANY_AREA = "*";

  private final Vocabulary vocabulary;
  private final Set<WorldProblem> problems = new LinkedHashSet<>();
  private final List<WorldProblem> warnings = new ArrayList<>();
  private final Map<DefinitionType<?>, Set<String>> ids = new HashMap<>();
  private final Map<String, List<String>> references = new HashMap<>();
  private final Set<String> unread = new HashSet<>();

  ReadFindings(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  void add(WorldProblem problem) {
    problems.add(problem);
  }

  void warn(WorldProblem warning) {
    warnings.add(warning);
  }

  /**
   * Notes a file that could not be read at all. Missing ids of its areas, or of any area if it
   * names none, are then not reported, since they may be in it.
   */
  void addUnreadable(WorldProblem problem, List<String> areas) {
    add(problem);
    unread.addAll(areas.isEmpty() ? List.of(ANY_AREA) : areas);
  }

  boolean isIncomplete() {
    return !unread.isEmpty();
  }

  void declare(DefinitionType<?> type, String id) {
    ids(type).add(id);
  }

  /** The keys of the definitions that one definition refers to. */
  List<String> namedBy(String key) {
    return references.getOrDefault(key, List.of());
  }

  /** The source for reading one definition, which records its problems and references here. */
  Source source(Path file, String key) {
    return new FileSource(file, key);
  }

  /** Returns the warnings, or throws if there are problems. */
  List<WorldProblem> finish() {
    if (!problems.isEmpty()) {
      throw new BrokenWorld(problems, warnings);
    }
    return List.copyOf(warnings);
  }

  private boolean mayBeUnread(String id) {
    return unread.contains(ANY_AREA)
        || unread.contains(Ids.COMMON)
        || unread.contains(Ids.area(id));
  }

  private Set<String> ids(DefinitionType<?> type) {
    return ids.computeIfAbsent(type, first -> new LinkedHashSet<>());
  }

  private final class FileSource implements Source {
    private final Path file;
    private final String key;

    FileSource(Path file, String key) {
      this.file = file;
      this.key = key;
    }

    @Override
    public Vocabulary vocabulary() {
      return vocabulary;
    }

    @Override
    public @Nullable String author() {
      return null;
    }

    @Override
    public void problem(int line, String fault) {
      add(new WorldProblem(file, line, fault));
    }

    @Override
    public void mention(int line, String id) {
      if (id.matches("[a-z0-9_-]+:[a-z0-9_-]+")
          && !mayBeUnread(id)
          && ids.values().stream().noneMatch(known -> known.contains(id))) {
        warn(
            new WorldProblem(
                file,
                line,
                "Warning: nothing has the id "
                    + Literals.quote(id)
                    + ". Correct it, or remove it."));
      }
    }

    @Override
    public Yaml include(String area, String name) {
      Path included = file.resolveSibling(name).normalize();
      if (Path.of(name).isAbsolute() || name.contains("..") || !Files.isRegularFile(included)) {
        throw new Refusal(
            "There is no file " + Literals.quote(name) + " beside or below this one.");
      }
      try {
        return Yaml.typed(
            new FileSource(included, key),
            area,
            name,
            TextFile.read(included, ReadFindings.this::warn));
      } catch (UnreadableFile unreadable) {
        add(unreadable.problem());
        throw new Refusal("The file " + Literals.quote(name) + " cannot be read.");
      }
    }

    @Override
    public void doubt(int line, String warning) {
      warn(new WorldProblem(file, line, "Warning: " + warning));
    }

    @Override
    public boolean mayMark(String category) {
      return true;
    }

    @Override
    public String resolve(DefinitionType<?> type, String area, String name) {
      String own = Ids.within(area, name);
      String id =
          Stream.of(own, Ids.within(Ids.COMMON, name))
              .filter(ids(type)::contains)
              .findFirst()
              .orElse(own);
      if (!mayBeUnread(id) && !ids(type).contains(id)) {
        String remedy = "Define it, or write area:id for one in another area.";
        throw new Refusal(
            "There is no "
                + type.name()
                + " "
                + Literals.quote(id)
                + ". "
                + (problems.size() < MOST_SUGGESTIONS
                    ? Spelling.suggest(id, ids(type), remedy)
                    : remedy));
      }
      references.computeIfAbsent(key, first -> new ArrayList<>()).add(Blueprint.key(type, id));
      return id;
    }
  }
}
